// Besides the shared server, which has a middling client, there is one whose client can do all that we use.
import test from 'ava';
import {TextDocument} from 'vscode-languageserver-textdocument';
import {CAPABILITIES, Editor} from '../../support/editor.js';

export let capable;
/** What the server has asked of that client, and the settings that it is given. */
export const asked = [];
export const settings = {};

const REFRESHES = {refreshSupport: true};

test.before(async () => {
  capable = Editor.connect();
  capable.connection.onRequest((method, params) => {
    asked.push({method, params});
    return method === 'workspace/configuration' ? [settings] : null;
  });
  await capable.initialize({
    capabilities: {
      textDocument: {
        ...CAPABILITIES.textDocument,
        publishDiagnostics: {relatedInformation: true, tagSupport: {valueSet: [1, 2]}},
        semanticTokens: {tokenTypes: ['label'], tokenModifiers: [], formats: ['relative'], requests: {full: true}},
        signatureHelp: {signatureInformation: {parameterInformation: {labelOffsetSupport: true}}},
        foldingRange: {rangeLimit: 2},
      },
      workspace: {
        workspaceFolders: true,
        configuration: true,
        didChangeWatchedFiles: {dynamicRegistration: true},
        semanticTokens: REFRESHES,
        inlayHint: REFRESHES,
      },
      window: {workDoneProgress: true},
    },
  });
});

test.after.always(() => capable.stop());

export const edited = (text, edits) => TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);

export const lines = (first, last) => ({start: {line: first - 1, character: 0}, end: {line: last, character: 0}});
