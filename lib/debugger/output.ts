import type {DebugProtocol} from '@vscode/debugprotocol';
import {byteString, readable} from '../core/text/text.js';

type Category = 'stdout' | 'stderr' | 'console';

/** What goes to the debug console, in order. A program writes single bytes, which are sent many at a time. */
export class Output {
  private bytes: number[] = [];
  private category: Category = 'stdout';

  constructor(private readonly send: (body: DebugProtocol.OutputEvent['body']) => void) {}

  byte(category: Category, byte: number): void {
    if (category !== this.category) this.flush();
    if (this.bytes.length === 0) setImmediate(() => this.flush());
    this.category = category;
    this.bytes.push(byte);
  }

  text(category: Category, output: string): void {
    this.flush();
    this.send({category, output});
  }

  /** A line of the debugger's own. */
  note(line: string): void {
    this.text('console', `${line}\n`);
  }

  flush(): void {
    const {bytes, category} = this;
    if (bytes.length === 0) return;
    this.bytes = [];
    this.send({category, output: readable(byteString(Uint8Array.from(bytes), 0, bytes.length))});
  }
}
