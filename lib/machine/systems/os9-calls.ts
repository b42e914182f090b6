// The system calls that a filter needs. A call that fails sets C, and has its error in B.
import type {Machine} from '../machine.js';
import {Flag} from '../registers.js';
import {type Console, CR, END_OF_INPUT, NO_INPUT_YET} from './console.js';

export const PAGE = 256;
export const inPages = (size: number): number => Math.ceil(size / PAGE) * PAGE;

export interface DataArea {
  readonly start: number;
  top: number;
  /** How far it can grow. */
  readonly limit: number;
}

const enum Result {
  Done = 0,
  /** The call is to be made again when there is input. */
  Waiting = -1,
  BadPath = 201,
  BadMode = 203,
  MemoryFull = 207,
  UnknownCall = 208,
  EndOfFile = 211,
  StackInTheWay = 223,
  NotReady = 246,
}

/** What can be asked about a path. */
const enum Status {
  Options = 0,
  Ready = 1,
  AtEnd = 6,
}

/** The table of a path's options, which starts with its kind of device. */
const OPTIONS = {size: 32, pipe: 2};

class Process {
  /** How much a read that is waiting has got, a byte that has been looked at, and a bit for each closed path. */
  private readonly state: {received: number; ahead: number; closed: number};

  constructor(
    private readonly machine: Machine,
    private readonly console: Console,
    private readonly area: DataArea,
  ) {
    this.state = machine.keep({received: 0, ahead: NO_INPUT_YET, closed: 0});
  }

  exit(): Result {
    this.machine.stop({reason: 'exit', status: this.machine.registers.b});
    return Result.Done;
  }

  /** D is the size wanted, or 0 to ask. Gives the size in D, and the top in Y. */
  resize(): Result {
    const {area} = this;
    const {registers} = this.machine;
    const top = registers.d === 0 ? area.top : area.start + inPages(registers.d);
    if (top > area.limit) return Result.MemoryFull;
    if (top < area.top && top <= registers.s) return Result.StackInTheWay;
    registers.y = area.top = top;
    registers.d = top - area.start;
    return Result.Done;
  }

  printError(): Result {
    for (const byte of Buffer.from(`ERROR #${this.machine.registers.b}\r`)) this.console.write(byte, 2);
    return Result.Done;
  }

  /** A is the path, X the buffer, and Y its size. Gives the count in Y. */
  read(isLine: boolean): Result {
    const {state} = this;
    const {registers, memory} = this.machine;
    if (registers.a !== 0) return Result.BadMode;
    let byte = 0;
    while (state.received < registers.y && !(isLine && byte === CR) && (byte = this.peek()) >= 0) {
      state.ahead = NO_INPUT_YET;
      memory.write((registers.x + state.received++) & 0xffff, byte);
    }
    if (byte === NO_INPUT_YET) return Result.Waiting;
    [registers.y, state.received] = [state.received, 0];
    return byte === END_OF_INPUT && registers.y === 0 ? Result.EndOfFile : Result.Done;
  }

  write(isLine: boolean): Result {
    const {registers, memory} = this.machine;
    const {a: path, x: buffer, y: size} = registers;
    if (path !== 1 && path !== 2) return Result.BadMode;
    let count = 0;
    for (let byte = 0; count < size && !(isLine && byte === CR); count++) {
      this.console.write((byte = memory.read((buffer + count) & 0xffff)), path);
    }
    registers.y = count;
    return Result.Done;
  }

  /** B says what is asked. The paths are pipes, which have no options to speak of. */
  getStatus(): Result {
    const {registers, memory} = this.machine;
    const status: Status = registers.b;
    if (status === Status.Options) {
      for (let i = 0; i < OPTIONS.size; i++) memory.write((registers.x + i) & 0xffff, i === 0 ? OPTIONS.pipe : 0);
      return Result.Done;
    }
    if (registers.a !== 0 || (status !== Status.Ready && status !== Status.AtEnd)) return Result.UnknownCall;
    const next = this.peek();
    if (next === END_OF_INPUT) return Result.EndOfFile;
    if (next === NO_INPUT_YET) return status === Status.Ready ? Result.NotReady : Result.Waiting;
    registers.b = status === Status.Ready ? 1 : 0;
    return Result.Done;
  }

  setStatus(): Result {
    const status: Status = this.machine.registers.b;
    return status === Status.Options ? Result.Done : Result.UnknownCall;
  }

  close(): Result {
    this.state.closed |= 1 << this.machine.registers.a;
    return Result.Done;
  }

  hasPath(path: number): boolean {
    return path <= 2 && (this.state.closed & (1 << path)) === 0;
  }

  private peek(): number {
    if (this.state.ahead < 0) this.state.ahead = this.console.read();
    return this.state.ahead;
  }
}

const FIRST_ON_A_PATH = 0x88;

const CALLS: Readonly<Partial<Record<number, (process: Process) => Result>>> = {
  0x06: /* F$Exit */ (process) => process.exit(),
  0x07: /* F$Mem */ (process) => process.resize(),
  0x09: /* F$Icpt, for signals that never come */ () => Result.Done,
  0x0f: /* F$PErr */ (process) => process.printError(),
  0x89: /* I$Read */ (process) => process.read(false),
  0x8a: /* I$Write */ (process) => process.write(false),
  0x8b: /* I$ReadLn */ (process) => process.read(true),
  0x8c: /* I$WritLn */ (process) => process.write(true),
  0x8d: /* I$GetStt */ (process) => process.getStatus(),
  0x8e: /* I$SetStt */ (process) => process.setStatus(),
  0x8f: /* I$Close */ (process) => process.close(),
};

export function serveSystemCalls(machine: Machine, console: Console, area: DataArea): void {
  const {registers} = machine;
  const process = new Process(machine, console, area);
  function resultOf(code: number): Result {
    const call = CALLS[code];
    if (!call) return Result.UnknownCall;
    return code < FIRST_ON_A_PATH || process.hasPath(registers.a) ? call(process) : Result.BadPath;
  }
  function serve(code: number): void {
    const result = resultOf(code);
    if (result === Result.Waiting) return machine.awaitInput();
    registers.cc = (registers.cc & ~Flag.NZVC) | (result === Result.Done ? Flag.Z : Flag.C);
    if (result !== Result.Done) registers.b = result;
  }
  for (let code = 0; code <= 0xff; code++) machine.onSystemCall(code, () => serve(code));
}
