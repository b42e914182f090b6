import path from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import type {DebugProtocol} from '@vscode/debugprotocol';
import {hex} from '../core/text/text.js';
import {keyOfFile} from '../editor/files.js';
import type {Statement} from './statements.js';

export const referenceTo = (address: number): string => `0x${hex(address, 4)}`;

export const addressIn = (reference: string, offset = 0): number =>
  Number(String(reference).replace('$', '0x')) + offset;

export const pathIn = (name: string): string => (name.startsWith('file:') ? fileURLToPath(name) : name);

/** How a client counts lines and names files. Within the debugger, lines count from 1. */
export class Client {
  /** It would open a file a second time under another name. */
  private readonly spellings = new Map<string, string>();

  constructor(readonly abilities: Partial<DebugProtocol.InitializeRequestArguments> = {}) {}

  private get firstLine(): number {
    return this.abilities.linesStartAt1 === false ? 0 : 1;
  }

  lineFrom(line: number): number {
    return line - this.firstLine + 1;
  }

  position(line: number): {line: number; column: number} {
    return {line: line - 1 + this.firstLine, column: this.abilities.columnsStartAt1 === false ? 0 : 1};
  }

  fileFrom(name: string): string {
    const file = pathIn(name);
    this.spellings.set(keyOfFile(file), name);
    return file;
  }

  placeOf({file, line}: Pick<Statement, 'file' | 'line'>): {
    source: DebugProtocol.Source;
    line: number;
    column: number;
  } {
    const own = this.abilities.pathFormat === 'uri' ? pathToFileURL(file).href : file;
    return {
      source: {name: path.basename(file), path: this.spellings.get(keyOfFile(file)) ?? own},
      ...this.position(line),
    };
  }
}
