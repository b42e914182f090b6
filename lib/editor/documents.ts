import type {TextDocument} from 'vscode-languageserver-textdocument';
import {within} from '../core/host/paths.js';
import {LINE_END, savedOver, textIn} from './encoding.js';
import {bytesOnDisk, keyOfFile, stampOf} from './files.js';
import {pathOfUri, uriOfPath} from './uris.js';
import type {Workspace} from './workspace/workspace.js';

/** The files of a workspace by their keys, open or not. */
export class Documents {
  /** Of a file that is open under two names, the one that changed last. */
  readonly open = new Map<string, TextDocument>();
  private readonly keys = new Map<TextDocument, string>();
  private readonly encoded = new WeakMap<TextDocument, {readonly version: string; readonly bytes: Buffer}>();

  constructor(private readonly workspace: Workspace) {}

  has(document: TextDocument): boolean {
    return this.keys.has(document);
  }

  /** Gives its key. */
  put(document: TextDocument): string {
    const key = this.keys.get(document) ?? this.keyOf(document.uri);
    this.keys.set(document, key);
    this.open.set(key, document);
    return key;
  }

  remove(document: TextDocument): void {
    const key = this.put(document);
    this.keys.delete(document);
    const twin = this.openAs(key).at(0);
    if (twin) this.open.set(key, twin);
    else this.open.delete(key);
  }

  openAs(key: string): TextDocument[] {
    return [...this.keys].flatMap(([document, other]) => (other === key ? document : []));
  }

  keyOf(uri: string): string {
    return keyOfFile(this.pathOf(uri));
  }

  /** The name that the user knows a file by. An open document keeps the spelling that its editor has for it. */
  spellingOf(key: string): string {
    const document = this.open.get(key);
    return document ? this.pathOf(document.uri) : this.workspace.spellingOf(key);
  }

  uriOf(path: string): string {
    const key = keyOfFile(path);
    return this.open.get(key)?.uri ?? uriOfPath(this.workspace.has(key) ? this.workspace.spellingOf(key) : path);
  }

  /** It changes when the text does. */
  versionOf(key: string): string {
    const document = this.open.get(key);
    return document ? `${document.uri} ${document.version} ${stampOf(key)}` : stampOf(key);
  }

  /** What the build would read if the file were saved. */
  bytesOf(key: string): Buffer {
    const document = this.open.get(key);
    if (!document) return bytesOnDisk(key);
    const version = this.versionOf(key);
    let encoded = this.encoded.get(document);
    if (encoded?.version !== version) {
      this.encoded.set(document, (encoded = {version, bytes: savedOver(bytesOnDisk(key), document.getText())}));
    }
    return encoded.bytes;
  }

  unsaved(): Map<string, Buffer> {
    return new Map(Array.from(this.open.keys(), (key) => [key, this.bytesOf(key)]));
  }

  /** Empty if it cannot be read. */
  textOf(key: string): string {
    return this.open.get(key)?.getText() ?? textIn(bytesOnDisk(key));
  }

  /** Reads each file once, so it is for one request. */
  lineReader(): (key: string, line: number) => string {
    const files = new Map<string, string[]>();
    return (key, line) => {
      const text = this.open.get(key)?.getText({start: {line, character: 0}, end: {line: line + 1, character: 0}});
      if (text !== undefined) return text.split(LINE_END)[0];
      if (!files.has(key)) files.set(key, this.textOf(key).split(LINE_END));
      return files.get(key)?.[line] ?? '';
    };
  }

  /** A document that is no file is taken to be one in the workspace's first folder. */
  private pathOf(uri: string): string {
    return pathOfUri(uri) ?? within(this.workspace.folders.at(0)?.path ?? process.cwd(), uri.replace(/[^\w.-]/g, '_'));
  }
}
