import fs from 'node:fs';
import {fileURLToPath, pathToFileURL} from 'node:url';
import type {TextDocument} from 'vscode-languageserver-textdocument';
import {isPersonal} from '../cli/caller.js';
import {statIfPresent, within} from '../core/host/paths.js';
import {LARGEST_FILE} from '../core/host/whole-file.js';
import {Decoder} from '../core/text/decoder.js';
import {readable} from '../core/text/text.js';
import {keyOfFile} from './files.js';

const LINE_END = /\r\n?|\n/;

/** The files of a workspace by their keys, open or not. */
export class Documents {
  readonly open = new Map<string, TextDocument>();

  constructor(private readonly root: () => string) {}

  /** A document that is no file is taken to be one in the workspace's root. */
  keyOf(uri: string): string {
    return keyOfFile(uri.startsWith('file:') ? fileURLToPath(uri) : within(this.root(), uri.replace(/[^\w.-]/g, '_')));
  }

  /** An open document keeps the spelling that its editor has for it. */
  uriOf(path: string): string {
    return this.open.get(keyOfFile(path))?.uri ?? pathToFileURL(path).href;
  }

  texts(): Map<string, string> {
    return new Map(Array.from(this.open, ([key, document]) => [key, document.getText()]));
  }

  /** Empty if it cannot be read. */
  textOf(key: string): string {
    const document = this.open.get(key);
    if (document) return document.getText();
    try {
      const decoder = new Decoder();
      const isReadable = statIfPresent(key)?.isFile() && !isPersonal(key) && fs.statSync(key).size < LARGEST_FILE;
      return isReadable ? readable(decoder.write(fs.readFileSync(key)) + decoder.end()) : '';
    } catch {
      return '';
    }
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
}
