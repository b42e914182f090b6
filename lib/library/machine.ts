import {asFault, Fault, quoted} from '../core/diagnostics/fault.js';
import {diagnosticOf} from '../core/diagnostics/reporter.js';
import {didYouMean} from '../core/diagnostics/suggest.js';
import {ADDRESS_SPACE} from '../core/language/addressing.js';
import {grouped, readable} from '../core/text/text.js';
import {explain} from '../machine/explain.js';
import type {Segment} from '../machine/loading/executable.js';
import {labelsByAddress} from '../machine/loading/labels.js';
import {executableIn, rawExecutable} from '../machine/loading/recognise.js';
import {Machine as Engine} from '../machine/machine.js';
import type {Watcher} from '../machine/memory.js';
import {NO_NAMES} from '../machine/names.js';
import {LINES} from '../machine/processor/interrupts.js';
import type {Registers} from '../machine/registers.js';
import {Host} from '../machine/systems/bare.js';
import {type Console, consoleFor, END_OF_INPUT} from '../machine/systems/console.js';
import {start} from '../machine/systems/start.js';
import {type LoadOptions, MachineError, type MachineOptions, type Outcome} from './machine-types.js';

export type {Registers};

/** An address, or the name of a symbol that has been loaded. */
type Where = number | string;

const DEFAULT_MAX_CYCLES = 100_000_000;

function check(holds: boolean, message: string): void {
  if (!holds) throw new TypeError(message);
}

const isBelow = (value: number, limit: number): boolean => Number.isInteger(value) && value >= 0 && value < limit;

/** A 6809 or 6309 with 64 KiB of RAM, just reset. Each method that sets a hook gives a function that removes it. */
export class Machine {
  /** They can be set. */
  readonly registers: Registers;
  readonly #engine: Engine;
  readonly #options: MachineOptions;
  readonly #symbols = new Map<string, number>();
  readonly #segments: Segment[] = [];
  /** As byte strings, by path. */
  readonly #written = ['', '', ''];
  #isRunning = false;
  #hasCalled = false;

  constructor(options: MachineOptions = {}) {
    const {cpu = '6309', lenient, maxCycles = 1} = options;
    check(['6809', '6309'].includes(String(cpu)), "cpu must be '6809' or '6309'");
    check(maxCycles > 0, 'maxCycles must be a number above 0');
    this.#options = options;
    this.#engine = new Engine(String(cpu) === '6309', lenient);
    this.registers = this.#engine.registers;
  }

  /** Since the reset. */
  get cycles(): number {
    return this.#engine.cycles;
  }

  /** All that the program has printed. */
  get output(): string {
    return this.#text(1);
  }

  /** All that an OS-9 program has written to its path 2. */
  get errorOutput(): string {
    return this.#text(2);
  }

  /**
   * Takes the result of `assemble` or `link`, or the bytes of a program file. The first program also gets its console,
   * stack and PC, as under `lwrun-s`. An OS-9 module goes to address 0, so that its labels are addresses.
   */
  load(
    program: Uint8Array | {code: Uint8Array; symbols?: ReadonlyMap<string, number>},
    {address, args}: LoadOptions = {},
  ): this {
    const {code, symbols = []} = program instanceof Uint8Array ? {code: program} : program;
    check(code instanceof Uint8Array, 'the program must be a Uint8Array, or the result of `assemble` or `link`');
    try {
      const executable =
        address === undefined ? executableIn(code, '<code>') : rawExecutable(code, this.address(address), '<code>');
      if (this.#segments.length > 0) {
        check(executable.kind === 'bare', 'an OS-9 module must be the first program');
        for (const segment of executable.segments) this.write(segment.address, segment.bytes);
      } else {
        start(this.#engine, executable, {console: this.#console(), usim: this.#options.usim, args, moduleAddress: 0});
      }
      for (const segment of executable.segments) this.#segments.push(segment);
    } catch (thrown) {
      throw new MachineError(diagnosticOf(asFault(thrown)));
    }
    for (const [name, value] of symbols) this.#symbols.set(name, value);
    return this;
  }

  address(where: Where): number {
    const address = typeof where === 'string' ? this.#symbols.get(where) : where;
    if (address === undefined && typeof where === 'string') {
      const advice = didYouMean(where, this.#symbols.keys());
      throw new TypeError(`${quoted(where)} is not a symbol of the program${advice ? `; ${advice}` : ''}`);
    }
    check(isBelow(address as number, ADDRESS_SPACE), `${address} is not an address`);
    return address as number;
  }

  byte(where: Where): number {
    return this.#engine.memory.peek(this.address(where));
  }

  word(where: Where): number {
    return this.#engine.memory.peekWord(this.address(where));
  }

  read(where: Where, length: number): Uint8Array {
    const address = this.address(where);
    return new Uint8Array(length).map((_, i) => this.#engine.memory.peek(address + i));
  }

  /** A string is taken as UTF-8. */
  write(where: Where, bytes: ArrayLike<number> | string): void {
    check(typeof bytes?.length === 'number', 'the bytes must be an array or a string');
    this.#engine.memory.load(this.address(where), typeof bytes === 'string' ? Buffer.from(bytes) : bytes);
  }

  /** Sets these registers, and runs a subroutine until it returns. PC is then as it was before. */
  call(routine: Where, registers: Partial<Registers> = {}): Outcome {
    const [address, {pc}] = [this.address(routine), this.registers];
    this.#requireRest();
    for (const name in registers) check(name in this.registers, `${quoted(name)} is not a register`);
    Object.assign(this.registers, registers);
    if (!this.#hasCalled) this.#engine.onAddress(Host.Return, () => this.stop());
    this.#hasCalled = true;
    this.#engine.call(address, Host.Return);
    const outcome = this.run();
    if (outcome.reason === 'returned') this.registers.pc = pc;
    return outcome;
  }

  /** Runs from PC until the program ends or is stopped, or for so many cycles and the rest of the last instruction. */
  run(cycles?: number): Outcome {
    check(cycles === undefined || cycles >= 0, 'the cycles must be a number');
    this.#requireRest();
    const engine = this.#engine;
    const [before, {maxCycles = DEFAULT_MAX_CYCLES}] = [engine.cycles, this.#options];
    this.#isRunning = true;
    try {
      const stop = engine.run(cycles ?? maxCycles + 1);
      const taken = engine.cycles - before;
      if (stop.reason === 'fault' && stop.fault.code === 'endless-wait') return {reason: 'waiting', cycles: taken};
      if (stop.reason === 'fault') throw this.#error(stop.fault, stop.address);
      if (stop.reason === 'exit') return {reason: 'exited', cycles: taken, status: stop.status};
      if (this.#hasCalled && this.registers.pc === Number(Host.Return)) return {reason: 'returned', cycles: taken};
      if (stop.reason !== 'paused') return {reason: 'stopped', cycles: taken};
      if (cycles !== undefined) return {reason: 'paused', cycles: taken};
      const limit = new Fault(
        'limit',
        `the program is still running after ${grouped(maxCycles)} cycles, the limit of maxCycles`,
      );
      throw this.#error(limit, engine.instructionAddress);
    } finally {
      this.#isRunning = false;
    }
  }

  /** One instruction, or the entry into an interrupt. */
  step(): Outcome {
    return this.run(1);
  }

  /** For a hook: ends the `call` or `run`. Another `run` goes on from there. */
  stop(): void {
    this.#engine.stop({reason: 'asked'});
  }

  /** It is pending until the processor takes it. */
  interrupt(line: 'irq' | 'firq' | 'nmi'): void {
    check(Object.hasOwn(LINES, line), "the line must be 'irq', 'firq' or 'nmi'");
    this.#engine.interrupt(line);
  }

  /** The hook runs each time before the instruction there. */
  onAddress(where: Where, hook: (registers: Registers) => void): () => void {
    return this.#engine.onAddress(this.address(where), this.#given(hook));
  }

  /** The hook takes the place of the subroutine there, which need not be loaded. */
  stub(routine: Where, hook: (registers: Registers) => void): () => void {
    return this.#engine.provide(this.address(routine), this.#given(hook));
  }

  /** The hook takes the place of `os9 code`. */
  onSystemCall(code: number | string, hook: (registers: Registers) => void): () => void {
    check(isBelow(this.address(code), 256), `${code} is not the code of a system call`);
    return this.#engine.onSystemCall(this.address(code), this.#given(hook));
  }

  /** Hears of the program's reads and writes of so many bytes. */
  onMemory(where: Where, length: number, hooks: Watcher): () => void {
    const first = this.address(where);
    check(length > 0 && isBelow(first + length - 1, ADDRESS_SPACE), `${length} is not a length that fits there`);
    return this.#engine.memory.watch(first, first + length - 1, hooks);
  }

  #given(hook: (registers: Registers) => void): () => void {
    check(typeof hook === 'function', 'the hook must be a function');
    return () => hook(this.registers);
  }

  #requireRest(): void {
    check(!this.#isRunning, 'a hook cannot run the machine that it has interrupted');
  }

  #console(): Console {
    const input = Buffer.from(this.#options.input ?? '');
    let at = 0;
    const console: Console = {
      read: () => (at < input.length ? input[at++] : END_OF_INPUT),
      write: (byte, path) => (this.#written[path] += String.fromCharCode(byte)),
    };
    return consoleFor(console, this.#options);
  }

  #text(path: 1 | 2): string {
    return this.#options.binary ? this.#written[path] : readable(this.#written[path]);
  }

  #error(fault: Fault, address: number): MachineError {
    const labels = labelsByAddress(this.#symbols, this.#segments);
    return new MachineError(explain(this.#engine, fault, address, {...NO_NAMES, label: (at) => labels[at]}));
  }
}
