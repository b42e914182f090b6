import {FLAGS, type RegisterName} from '../../machine/registers.js';
import type {Atlas} from '../../testing/atlas.js';
import {
  type Access,
  ARRIVED,
  type Call,
  type Halt,
  type RegisterValues,
  type Target,
  type Traps,
  wordIn,
} from '../target.js';
import {STOP_REPLY} from './connection.js';
import type {Placing} from './placing.js';
import {callsOnStack} from './stack-scan.js';
import {leave, type Stub} from './stub.js';

const SIGINT = 2;
const SIGTRAP = 5;
const OPCODE_PREFIXES = [0x10, 0x11];

const including = ({addresses, watches}: Traps, ...more: (number | undefined)[]): Traps => ({
  addresses: new Set([...addresses, ...more.filter((address) => address !== undefined)]),
  watches,
});

const isPlainArrival = (halt: Halt): boolean => halt.kind === 'arrived' && halt.touched.length === 0;

/** A machine behind a GDB stub. */
export class GdbTarget implements Target {
  readonly is6309: boolean;
  readonly accesses: readonly Access[];
  private isInterrupted = false;

  constructor(
    private readonly stub: Stub,
    private readonly placing: Placing,
    private readonly atlas: Atlas,
  ) {
    this.is6309 = stub.registers.is6309;
    this.accesses = stub.traps.accesses;
  }

  registers(): Promise<RegisterValues> {
    return this.stub.registers.values();
  }

  setRegister(name: RegisterName, value: number): Promise<void> {
    return this.stub.registers.set(name, value);
  }

  read(address: number, count: number): Promise<Uint8Array> {
    return this.stub.memory.read(address, count);
  }

  write(address: number, bytes: Uint8Array): Promise<void> {
    return this.stub.memory.write(address, bytes);
  }

  async calls(): Promise<Call[]> {
    return callsOnStack(this, (await this.registers()).s, this.placing.exit, this.atlas);
  }

  step(traps: Traps): Promise<Halt> {
    this.isInterrupted = false;
    return this.stepPastInterrupts(traps);
  }

  async run(traps: Traps): Promise<Halt> {
    this.isInterrupted = false;
    for (;;) {
      const isInTrap = traps.addresses.has((await this.registers()).pc);
      const halt = isInTrap ? await this.stepPastInterrupts(traps) : await this.resume(traps);
      if (!isPlainArrival(halt) || this.isInterrupted) return halt;
      const {pc} = await this.registers();
      if (traps.addresses.has(pc) && (await this.placing.isMapped(pc))) return halt;
    }
  }

  interrupt(): void {
    this.isInterrupted = true;
    this.stub.connection.interrupt();
  }

  close(): Promise<void> {
    return leave(this.stub);
  }

  /** XRoar may be interrupted between the two bytes of an opcode. */
  async finishInstruction(traps: Traps): Promise<Halt> {
    const {pc} = await this.registers();
    const line = this.atlas.lineAt(pc);
    const [before] = await this.read((pc - 1) & 0xffff, 1);
    const isAtStart = (line && this.atlas.addressOf(line) === pc) || !OPCODE_PREFIXES.includes(before);
    return isAtStart ? ARRIVED : this.move('s', traps);
  }

  /** A step may land in the handler of an interrupt, which is not where the user is going. */
  private async stepPastInterrupts(traps: Traps): Promise<Halt> {
    const before = await this.registers();
    for (;;) {
      const halt = await this.move('s', {
        ...traps,
        addresses: new Set([...traps.addresses].filter((at) => at !== before.pc)),
      });
      if (!isPlainArrival(halt) || !(await this.hasTakenInterrupt(before))) return halt;
      const back = await this.resume(including(traps, before.pc));
      if (!isPlainArrival(back) || (await this.registers()).pc !== before.pc) return back;
    }
  }

  private async hasTakenInterrupt({cc, s, pc}: RegisterValues): Promise<boolean> {
    const now = await this.registers();
    const hasMasked = (now.cc & ~cc & (FLAGS.i | FLAGS.f)) !== 0;
    return hasMasked && now.s <= s - 3 && wordIn(await this.read(s - 2, 2)) === pc;
  }

  private async resume(traps: Traps): Promise<Halt> {
    const halt = await this.move('c', including(traps, this.placing.exit));
    const wasInterrupted =
      this.isInterrupted && isPlainArrival(halt) && !traps.addresses.has((await this.registers()).pc);
    return wasInterrupted ? this.finishInstruction(traps) : halt;
  }

  private async move(packet: 's' | 'c', traps: Traps): Promise<Halt> {
    const {connection, registers} = this.stub;
    await this.stub.traps.become(traps);
    if (packet === 'c' && this.isInterrupted) return {kind: 'idle'};
    registers.forget();
    const answer = await (packet === 's' ? connection.ask(packet) : connection.continue());
    const [, letter, digits] = STOP_REPLY.exec(answer) ?? [];
    if (!letter) throw connection.refusal(packet === 's' ? 'step' : 'continue', answer);
    const signal = parseInt(digits, 16);
    if ('WX'.includes(letter)) return {kind: 'exited', status: signal};

    const {pc} = await this.registers();
    if (pc === this.placing.exit) return {kind: 'exited', status: 0};
    const wasAsked =
      signal === SIGTRAP ? packet === 's' || traps.addresses.has(pc) : signal === SIGINT && this.isInterrupted;
    const touched = await this.stub.traps.touched(answer, wasAsked || signal !== SIGTRAP);
    if (touched.length > 0) return {kind: 'arrived', touched};
    return wasAsked || this.isInterrupted
      ? ARRIVED
      : {kind: 'stopped', why: `the emulator stopped, with signal ${signal}`};
  }
}
