import fs from 'node:fs';
import {Failure} from '../../core/diagnostics/reporter.js';
import {statIfPresent} from '../../core/host/paths.js';
import type {Caller, Relay} from '../caller.js';
import {Answer, type Call, SHOWN_STATUSES} from './protocol.js';

/** After this long a call starts afresh in a process of its own, where it holds up nobody. */
const PATIENCE_SECONDS = 0.6;
const MOST_HELD = 32 << 20;

/** One call of a stub, as the commands see it. Its output is held until the stub can put it out. */
export class ServedCall implements Relay {
  isHandedOver = false;
  private output: Uint8Array[] = [];
  private messages: Uint8Array[] = [];
  private held = 0;
  private shownLength = 0;
  private readonly due = process.uptime() + PATIENCE_SECONDS;
  private onShown: ((status: string) => void) | undefined = undefined;

  /** `files` is how the names of the slot's files start. `onWait` hears that the call now waits for its stub. */
  constructor(
    readonly pid: number,
    private readonly files: string,
    private readonly answers: number,
    private isHeardByNativeStub: boolean,
    public onWait: () => void,
  ) {}

  caller({folder, environment, terminals}: Call): Caller {
    return {
      folder,
      environment,
      isTerminal: (fd) => terminals.includes(String(fd)),
      columns: () => 0,
      complain: (bytes) => this.hold(this.messages, bytes),
      relay: this,
    };
  }

  get isWaiting(): boolean {
    return this.onShown !== undefined;
  }

  get isAlive(): boolean {
    try {
      return process.kill(this.pid, 0);
    } catch {
      return false;
    }
  }

  outputStats(): fs.BigIntStats | undefined {
    const name = `/proc/${this.pid}/fd/1`;
    return fs.existsSync(name) ? statIfPresent(name) : undefined;
  }

  write(bytes: Uint8Array): void {
    this.hold(this.output, Buffer.from(bytes));
  }

  checkpoint(): void {
    if (this.isHandedOver || this.held > MOST_HELD || process.uptime() > this.due) this.handOver();
  }

  handOver(): never {
    this.isHandedOver = true;
    throw new Failure();
  }

  async deliver(): Promise<void> {
    if (this.isHandedOver || !this.isAlive) this.handOver();
    if (this.output.length === 0) return;
    this.showMessages();
    this.show(this.output.splice(0), 'out', Answer.ShowOutput);
    const status = await new Promise<string>((resolve) => {
      this.onShown = resolve;
      this.onWait();
    });
    // A process of its own meets the same trouble, and can name it.
    if (!SHOWN_STATUSES.includes(status)) this.handOver();
  }

  /** Lets a waiting call go on. */
  shown(status: string): void {
    const {onShown} = this;
    this.onShown = undefined;
    onShown?.(status);
  }

  finish(status: number): void {
    try {
      if (!this.isHandedOver) this.showMessages();
    } finally {
      this.answer(this.isHandedOver ? Answer.RunAlone : String(status));
    }
  }

  private hold(list: Uint8Array[], bytes: Uint8Array): void {
    list.push(bytes);
    this.held += bytes.length;
  }

  private showMessages(): void {
    const messages = this.messages.splice(0);
    for (const {length} of messages) this.shownLength += length;
    if (messages.length > 0) this.show(messages, 'err', `${Answer.ShowMessages}${this.shownLength}`);
  }

  private show(parts: readonly Uint8Array[], ending: string, answer: string): void {
    try {
      fs.writeFileSync(`${this.files}.${ending}`, Buffer.concat(parts), {mode: 0o600});
    } catch {
      this.handOver();
    }
    this.answer(answer);
  }

  private answer(answer: string): void {
    const opening = this.isHeardByNativeStub && answer !== Answer.Success ? `${Answer.CallShell}\n` : '';
    this.isHeardByNativeStub = false;
    fs.writeSync(this.answers, `${opening}${answer}\n`);
  }
}
