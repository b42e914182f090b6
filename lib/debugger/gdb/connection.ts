import net from 'node:net';
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {framed, PacketReader} from './packets.js';
import {PATIENCE_SECONDS, whenOverdue} from './patience.js';

const MOST_REFUSALS = 3;
const LOOPBACK = ['127.0.0.1', '::1'];
const BREAK = '\x03';
/** XRoar locks up if it is interrupted before its machine has got going. */
const HEAD_START_MILLISECONDS = 150;

/** Text for the user, which a stub may send before any answer. */
const CONSOLE_OUTPUT = /^O(?:[\da-f]{2})+$/i;

export const STOP_REPLY = /^([STWX])([\da-fA-F]{2})/;

export interface StubListener {
  print(bytes: Uint8Array): void;
  /** The stub stalled or left. */
  lost(fault: Fault): void;
}

interface Question {
  readonly payload: string;
  refusals: number;
  resolve(answer: string): void;
  reject(fault: Fault): void;
}

function parsed(address: string): {hosts: string[]; port: number} {
  const [, inBrackets, host = inBrackets, port] = /^(?:(?:\[(.+)\]|([^:]*)):)?(\d+)$/.exec(address) ?? [];
  if (!(Number(port) >= 1 && Number(port) <= 0xffff)) {
    throw new Fault('bad-usage', `\`gdb\` must be a port or host:port, such as 65520, not ${quoted(address)}`);
  }
  return {hosts: host ? [host] : LOOPBACK, port: Number(port)};
}

function socketTo(host: string, port: number): Promise<net.Socket> {
  return new Promise((resolve, reject) => {
    const socket = net.connect({host, port, noDelay: true});
    const stopWaiting = whenOverdue(() => socket.destroy(new Error('no answer')));
    socket.once('connect', () => (stopWaiting(), resolve(socket)));
    socket.once('error', (error) => (stopWaiting(), reject(error)));
  });
}

/** A conversation with a GDB stub: one question at a time, and each has one answer. */
export class Connection {
  private question: Question | undefined;
  private stopWaiting: (() => void) | undefined;
  private continuedAt = 0;
  private failure: Fault | undefined;

  private constructor(
    private readonly socket: net.Socket,
    readonly name: string,
    private readonly listener: StubListener,
  ) {
    const reader = new PacketReader();
    socket.setEncoding('latin1').on('data', (text: string) => {
      for (const arrival of reader.read(text)) {
        if (arrival.kind === 'packet') this.receive(arrival.payload);
        else this.askAgain();
      }
    });
    for (const event of ['error', 'close']) socket.on(event, () => this.fail('closed the connection'));
  }

  static async open(address: string, listener: StubListener): Promise<Connection> {
    const {hosts, port} = parsed(address);
    const name = `${hosts[0]}:${port}`;
    let reason: string | undefined;
    for (const host of hosts) {
      try {
        return new Connection(await socketTo(host, port), name, listener);
      } catch (error) {
        reason ??= (error as NodeJS.ErrnoException).code ?? (error as Error).message;
      }
    }
    throw new Fault('gdb-stub', `found no GDB stub at ${name} (${reason})`).note(
      `start the emulator first, as in \`xroar -gdb -gdb-port ${port}\``,
    );
  }

  ask(payload: string): Promise<string> {
    const answer = this.askPatiently(payload);
    this.expectAnswer();
    return answer;
  }

  /** The answer comes when the machine stops. */
  continue(): Promise<string> {
    this.continuedAt = performance.now();
    return this.askPatiently('c');
  }

  /** Sends a packet, and leaves its answer to whatever question is open. */
  tell(payload: string): void {
    if (this.socket.writable) this.socket.write(framed(payload), 'latin1');
  }

  refusal(deed: string, answer: string): Fault {
    const said = answer && `: it answered ${quoted(answer)}`;
    return new Fault('gdb-stub', `the GDB stub at ${this.name} cannot ${deed}${said}`);
  }

  requireOk(answer: string, deed: string): void {
    if (answer !== 'OK') throw this.refusal(deed, answer);
  }

  /** Stops the machine, if it is running. */
  interrupt(): void {
    if (this.question?.payload !== 'c' || this.stopWaiting) return;
    const sendBreak = (): void => (this.socket.write(BREAK), this.expectAnswer());
    const timer = setTimeout(sendBreak, Math.max(this.continuedAt + HEAD_START_MILLISECONDS - performance.now(), 0));
    this.stopWaiting = () => clearTimeout(timer);
  }

  close(): void {
    this.failure ??= new Fault('gdb-stub', `the connection to ${this.name} is closed`);
    this.socket.destroySoon();
  }

  private askPatiently(payload: string): Promise<string> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      this.question = {payload, refusals: 0, resolve, reject};
      this.tell(payload);
    });
  }

  private expectAnswer(): void {
    if (this.failure) return;
    this.stopWaiting = whenOverdue(() => this.fail(`gave no answer in ${PATIENCE_SECONDS} seconds`));
  }

  private receive(payload: string): void {
    this.socket.write('+');
    if (CONSOLE_OUTPUT.test(payload)) return this.listener.print(Buffer.from(payload.slice(1), 'hex'));
    // An interruption may cross a stop, and then be answered too.
    const isStray = STOP_REPLY.test(payload) && !/^[sc?]$/.test(this.question?.payload ?? '');
    if (!isStray) this.settled()?.resolve(payload);
  }

  private askAgain(): void {
    if (!this.question) return;
    if (++this.question.refusals > MOST_REFUSALS) this.fail('refuses every packet');
    else this.tell(this.question.payload);
  }

  private fail(what: string): void {
    if (this.failure) return;
    this.failure = new Fault('gdb-stub', `the GDB stub at ${this.name} ${what}`).fatal();
    // Should the stub wake up, this lets its machine run again.
    this.tell('D');
    this.socket.destroySoon();
    const question = this.settled();
    if (question) question.reject(this.failure);
    else this.listener.lost(this.failure);
  }

  private settled(): Question | undefined {
    const {question} = this;
    this.stopWaiting?.();
    this.question = this.stopWaiting = undefined;
    return question;
  }
}
