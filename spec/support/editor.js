// Drives the language server as an editor would.
import {spawn} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {createMessageConnection, StreamMessageReader, StreamMessageWriter} from 'vscode-languageserver/node';
import {COMMAND, temporaryFolder} from './paths.js';
import {commandEnvironment} from './shell.js';

const CURSOR = '‸';

export const CAPABILITIES = {
  textDocument: {
    hover: {contentFormat: ['markdown']},
    publishDiagnostics: {relatedInformation: true, versionSupport: true, dataSupport: true},
    documentSymbol: {hierarchicalDocumentSymbolSupport: true},
    rename: {prepareSupport: true},
    codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: ['quickfix']}}},
  },
  workspace: {workspaceFolders: true},
};

/** The files of a project in one string. As in a case, what comes before the first `;;; file NAME` is main.asm. */
function filesIn(project) {
  const [main, ...parts] = project.replace(/^\n/, '').split(/^;;; file (.*)\n/m);
  const named = parts.flatMap((name, i) => (i % 2 === 0 ? [[name, parts[i + 1]]] : []));
  return Object.fromEntries(main === '' ? named : [['main.asm', main], ...named]);
}

function positionAfter(text) {
  const lines = text.split(/\r\n?|\n/);
  return {line: lines.length - 1, character: lines.at(-1).length};
}

export class Editor {
  #scratch = temporaryFolder();
  /** Names are relative to this. It is in a folder of its own, so `../NAME` is outside the workspace. */
  root = this.#newRoot();
  #folders = [];
  #texts = new Map();
  #versions = new Map();
  #published = new Map();
  #notifications = [];
  #waiting = new Set();
  #cursor;

  /** A server that is not initialized yet. */
  static connect() {
    const editor = new Editor();
    editor.server = spawn(process.execPath, [COMMAND, '--lsp', '--stdio'], {
      env: commandEnvironment(),
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const {stdout, stdin} = editor.server;
    editor.connection = createMessageConnection(new StreamMessageReader(stdout), new StreamMessageWriter(stdin));
    editor.connection.onNotification((method, params) => {
      if (method === 'textDocument/publishDiagnostics') editor.#published.set(params.uri, params);
      else editor.#notifications.push({method, params});
      for (const check of editor.#waiting) check();
    });
    editor.connection.listen();
    return editor;
  }

  static async start(files = {}, params = {}) {
    const editor = Editor.connect();
    for (const [name, text] of Object.entries(files)) editor.save(name, text);
    await editor.initialize(params);
    return editor;
  }

  async initialize(params = {}) {
    this.#folders = [{uri: this.uri(''), name: ''}];
    const usual = {processId: null, rootUri: this.uri(''), capabilities: CAPABILITIES};
    this.initialized = await this.connection.sendRequest('initialize', {...usual, ...params});
    await this.connection.sendNotification('initialized', {});
    return this.initialized;
  }

  /** Gives the server's exit status. */
  async stop() {
    const ended = new Promise((resolve) => this.server.on('exit', resolve));
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    fs.rmSync(this.#scratch, {recursive: true});
    return ended;
  }

  /**
   * Closes everything, and makes a project the workspace. It is one string, or the contents of each file by its name.
   * The file that has a ‸ is opened, with the cursor there.
   */
  async load(project, folders = ['']) {
    for (const name of this.#versions.keys()) await this.close(name);
    this.root = this.#newRoot();
    this.#notifications = [];
    this.#cursor = undefined;
    for (const [name, text] of Object.entries(typeof project === 'string' ? filesIn(project) : project)) {
      const at = typeof text === 'string' ? text.indexOf(CURSOR) : -1;
      if (at >= 0) this.#cursor = {name, position: positionAfter(text.slice(0, at))};
      this.save(name, at < 0 ? text : text.replace(CURSOR, ''));
    }
    await this.setFolders(folders);
    if (this.#cursor) await this.type(this.#cursor.name);
  }

  setFolders(names) {
    const removed = this.#folders;
    this.#folders = names.map((name) => ({uri: this.uri(name), name}));
    const event = {added: this.#folders, removed};
    return this.connection.sendNotification('workspace/didChangeWorkspaceFolders', {event});
  }

  /** A name may be a URI already. */
  uri(name) {
    return name.startsWith('file:') ? name : pathToFileURL(path.resolve(this.root, name)).href;
  }

  save(name, text) {
    fs.mkdirSync(path.dirname(path.join(this.root, name)), {recursive: true});
    fs.writeFileSync(path.join(this.#scratch, 'saving'), text);
    fs.renameSync(path.join(this.#scratch, 'saving'), path.join(this.root, name));
  }

  /** Opens a file, or changes its text. */
  type(name, text = fs.readFileSync(path.resolve(this.root, name), 'utf8')) {
    const version = (this.#versions.get(name) ?? 0) + 1;
    this.#texts.set(name, text);
    this.#versions.set(name, version);
    const textDocument = {uri: this.uri(name), version};
    if (version > 1) {
      return this.connection.sendNotification('textDocument/didChange', {textDocument, contentChanges: [{text}]});
    }
    this.#published.delete(textDocument.uri);
    return this.connection.sendNotification('textDocument/didOpen', {
      textDocument: {...textDocument, languageId: 'asm', text},
    });
  }

  replaceFirstLine(name, text) {
    const version = this.#versions.set(name, this.#versions.get(name) + 1).get(name);
    const top = {line: 0, character: 0};
    const contentChanges = [{range: {start: top, end: {line: 1, character: 0}}, text}];
    return this.connection.sendNotification('textDocument/didChange', {
      textDocument: {uri: this.uri(name), version},
      contentChanges,
    });
  }

  close(name) {
    this.#versions.delete(name);
    return this.connection.sendNotification('textDocument/didClose', {textDocument: {uri: this.uri(name)}});
  }

  /** The diagnostics of a file's latest version, once they pass the test. */
  diagnostics(name = this.#cursor.name, test = () => true) {
    return this.#when(() => {
      const {version, diagnostics} = this.#published.get(this.uri(name)) ?? {};
      return diagnostics && version === this.#versions.get(name) && test(diagnostics) && diagnostics;
    });
  }

  /** The parameters of such notifications since the project was loaded. */
  notifications(method) {
    return this.#notifications.filter((other) => other.method === method).map(({params}) => params);
  }

  /** The first of them that passes the test, once there is one. */
  notified(method, test = () => true) {
    return this.#when(() => this.notifications(method).find(test));
  }

  /** Asks at the project's cursor. */
  at(method, more = {}) {
    const {name, position} = this.#cursor;
    return this.ask(method, name, '', {position, ...more});
  }

  /** Asks about an open file. `near` is some of its text, with `|` at the cursor. */
  ask(method, name, near, more = {}) {
    const text = this.#texts.get(name);
    const position = positionAfter(text.slice(0, near ? text.indexOf(near.replace('|', '')) + near.indexOf('|') : 0));
    return this.connection.sendRequest(`textDocument/${method}`, {
      textDocument: {uri: this.uri(name)},
      position,
      ...more,
    });
  }

  /** `name:line:from-to`, with lines from 1 and columns from 0. */
  spot({uri, range: {start, end}}) {
    return `${path.relative(this.root, fileURLToPath(uri))}:${start.line + 1}:${start.character}-${end.character}`;
  }

  #newRoot() {
    const root = path.join(fs.mkdtempSync(path.join(this.#scratch, 'test-')), 'project');
    fs.mkdirSync(root);
    return root;
  }

  #when(result) {
    return new Promise((resolve) => {
      const check = () => {
        const found = result();
        if (!found) return;
        this.#waiting.delete(check);
        resolve(found);
      };
      this.#waiting.add(check);
      check();
    });
  }
}
