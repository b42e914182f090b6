// Drives the language server as an editor would.
import {spawn} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {createMessageConnection, StreamMessageReader, StreamMessageWriter} from 'vscode-languageserver/node';
import {COMMAND, temporaryFolder} from './paths.js';
import {commandEnvironment} from './shell.js';

export class Editor {
  root = temporaryFolder();
  #texts = new Map();
  #versions = new Map();
  #published = new Map();
  #waiting = new Set();

  static async start(files = {}) {
    const editor = new Editor();
    for (const [name, text] of Object.entries(files)) editor.save(name, text);
    editor.server = spawn(process.execPath, [COMMAND, '--lsp', '--stdio'], {
      env: commandEnvironment(),
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const {stdout, stdin} = editor.server;
    editor.connection = createMessageConnection(new StreamMessageReader(stdout), new StreamMessageWriter(stdin));
    editor.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      editor.#published.set(params.uri, params);
      for (const check of editor.#waiting) check();
    });
    editor.connection.listen();
    await editor.connection.sendRequest('initialize', {processId: null, rootUri: editor.uri(''), capabilities: {}});
    await editor.connection.sendNotification('initialized', {});
    return editor;
  }

  /** Gives the server's exit status. */
  async stop() {
    const ended = new Promise((resolve) => this.server.on('exit', resolve));
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    fs.rmSync(this.root, {recursive: true});
    return ended;
  }

  uri(name) {
    return pathToFileURL(path.join(this.root, name)).href;
  }

  save(name, text) {
    fs.mkdirSync(path.dirname(path.join(this.root, name)), {recursive: true});
    fs.writeFileSync(path.join(this.root, 'saving'), text);
    fs.renameSync(path.join(this.root, 'saving'), path.join(this.root, name));
  }

  /** Opens a file, or changes its text. */
  type(name, text = fs.readFileSync(path.join(this.root, name), 'utf8')) {
    const version = (this.#versions.get(name) ?? 0) + 1;
    this.#texts.set(name, text);
    this.#versions.set(name, version);
    const textDocument = {uri: this.uri(name), version};
    if (version > 1) {
      return this.connection.sendNotification('textDocument/didChange', {textDocument, contentChanges: [{text}]});
    }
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
  diagnostics(name, test = () => true) {
    return new Promise((resolve) => {
      const check = () => {
        const {version, diagnostics} = this.#published.get(this.uri(name)) ?? {};
        if (!diagnostics || version !== this.#versions.get(name) || !test(diagnostics)) return;
        this.#waiting.delete(check);
        resolve(diagnostics);
      };
      this.#waiting.add(check);
      check();
    });
  }

  /** Asks about an open file. `near` is some of its text, with `|` at the cursor. */
  ask(method, name, near, more = {}) {
    const text = this.#texts.get(name);
    const lines = text.slice(0, near ? text.indexOf(near.replace('|', '')) + near.indexOf('|') : 0).split(/\r?\n/);
    const position = {line: lines.length - 1, character: lines.at(-1).length};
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
}
