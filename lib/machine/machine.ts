// A processor with its memory, and the places where the host can step in.
import {asFault, Fault} from '../core/diagnostics/fault.js';
import type {CallChain, Frame} from './calls.js';
import {Code} from './code.js';
import {Hooks} from './hooks.js';
import {Memory, type Remove} from './memory.js';
import {execute} from './processor/execute.js';
import {type Line, LINES, takeInterrupt} from './processor/interrupts.js';
import {call, returnFromCall} from './processor/jumps.js';
import {Processor, Step, Wait} from './processor/processor.js';
import {registersOf} from './processor/view.js';
import {type Registers, Word} from './registers.js';
import type {Stop} from './stop.js';

/** For an `interrupt` the address is that of the next instruction, and for a `wait` that of the `sync` or `cwai`. */
export type Activity = 'instruction' | 'interrupt' | 'wait';

/** Hears of each step after it has happened. */
export type Observer = (address: number, cycles: number, activity?: Activity) => void;

export interface Snapshot {
  readonly words: Uint16Array;
  readonly cells: Uint16Array;
  readonly frames: readonly Frame[];
  readonly processor: Pick<Processor, 'cycles' | 'at' | 'pending' | 'wait'>;
  readonly kept: readonly object[];
}

/** Small enough to be an integer to V8 on any system. */
const LONGEST_SLICE = 1 << 28;
const RETURN_CYCLES = 5;
const PAUSED: Stop = {reason: 'paused'};

export class Machine {
  readonly memory = new Memory((address) => this.code.forget(address));
  readonly registers: Registers;
  readonly calls: CallChain;
  observer: Observer | undefined = undefined;
  /** If set, IRQ is raised at every multiple of this many cycles. */
  timerPeriod = 0;
  onSync: (() => void) | undefined = undefined;
  private readonly cpu: Processor;
  private readonly code: Code;
  private readonly addressHooks = new Hooks<() => void>();
  private readonly routines = new Hooks<Step>();
  private readonly systemCalls = new Hooks<() => void>();
  private readonly kept: object[] = [];
  /** The addresses whose hooks have run since the last instruction. */
  private readonly arrival = this.keep({cycles: -1, addresses: [] as readonly number[]});
  private stopped: Stop | undefined = undefined;

  /** A lenient 6809 runs indexed postbytes that its data sheet does not define. */
  constructor(
    readonly is6309: boolean,
    isLenient = false,
  ) {
    this.cpu = new Processor(is6309, this.memory, {
      takesSystemCall: () => this.takeSystemCall(),
      onSync: () => this.onSync?.(),
      onModeChange: () => this.code.forgetAll(),
    });
    this.code = new Code(this.cpu, isLenient);
    this.calls = this.cpu.calls;
    this.registers = registersOf(this.cpu);
  }

  get cycles(): number {
    return this.cpu.cycles;
  }

  /** Of the instruction that is running, or ran last. */
  get instructionAddress(): number {
    return this.cpu.at;
  }

  /** Goes on until something stops it, or to the first instruction that starts after so many more cycles. */
  run(cycles = Infinity): Stop {
    const end = this.cycles + cycles;
    this.stopped = undefined;
    try {
      while (!this.isStopped() && this.cycles < end) this.advance(end);
    } catch (thrown) {
      const fault = asFault(thrown);
      if (fault.code !== 'ran-astray' && this.cpu.wait === Wait.None) this.registers.pc = this.cpu.at;
      return {reason: 'fault', fault, address: this.cpu.at};
    }
    return this.stopped ?? PAUSED;
  }

  /** Runs the hooks that are due at PC, and at any address that they move it to, but no instruction. */
  arrive(): Stop {
    this.stopped = undefined;
    while (!this.isStopped() && this.runHooks(this.registers.pc));
    return this.stopped ?? PAUSED;
  }

  /** For a hook. The run ends before the instruction if that has not begun, and else after it. The first reason holds. */
  stop(stop: Stop): void {
    this.stopped ??= stop;
    this.cpu.endSlice();
  }

  /** For a system call that lacks input: the run stops, and the next one makes the call again. */
  awaitInput(): void {
    const {cpu} = this;
    cpu.words[Word.PC] = cpu.at;
    cpu.refund(this.code.stepAt(cpu.at, true).cycles);
    this.stop({reason: 'input'});
  }

  /** It stays pending until it is taken. */
  interrupt(line: Line): void {
    this.cpu.pending |= LINES[line].bit;
    this.cpu.endSlice();
  }

  /** Enters a routine as `jsr` does, but in no time. */
  call(routine: number, returnAddress: number): void {
    this.cpu.at = this.cpu.words[Word.PC] = returnAddress;
    this.cpu.wait = Wait.None;
    this.arrival.cycles = -1;
    call(this.cpu, routine);
  }

  /** The hook runs before the instruction there, once for each arrival. If it sets PC, later hooks are passed over. */
  onAddress(address: number, hook: () => void): Remove {
    this.code.close(address);
    return this.addressHooks.add(address, hook);
  }

  /** Puts a routine of the host's at an address, in place of whatever is there. It costs what its `rts` does. */
  provide(address: number, routine: () => void): Remove {
    const step = new Step((cpu) => (routine(), returnFromCall(cpu)), address, address);
    step.cycles = RETURN_CYCLES;
    this.code.close(address);
    return this.routines.add(address, step);
  }

  isProvided(address: number): boolean {
    return this.routines.latest(address) !== undefined;
  }

  /** Takes the place of a `swi2` that this code follows. The latest hook for a code holds. */
  onSystemCall(code: number, hook: () => void): Remove {
    return this.systemCalls.add(code, hook);
  }

  /** Makes an object's fields part of the state that is saved and restored. Their values must not change in place. */
  keep<State extends object>(state: State): State {
    this.kept.push(state);
    return state;
  }

  save(): Snapshot {
    const {words, cycles, at, pending, wait} = this.cpu;
    return {
      words: words.slice(),
      cells: this.memory.save(),
      frames: this.calls.frames(),
      processor: {cycles, at, pending, wait},
      kept: this.kept.map((state) => ({...state})),
    };
  }

  /** Hooks stay as they are. */
  restore({words, cells, frames, processor, kept}: Snapshot): void {
    this.code.forgetAll();
    this.cpu.words.set(words);
    this.memory.restore(cells);
    this.calls.restore(frames);
    Object.assign(this.cpu, processor);
    kept.forEach((state, i) => Object.assign(this.kept[i], state));
  }

  private isStopped(): boolean {
    return this.stopped !== undefined;
  }

  /** Takes an interrupt, waits, runs the hooks of an address, or executes until one of those is due. */
  private advance(end: number): void {
    const {cpu, timerPeriod} = this;
    const before = cpu.cycles;
    const tick = timerPeriod > 0 ? before - (before % timerPeriod) + timerPeriod : Infinity;
    const until = Math.min(end, tick);
    let activity: Activity = 'instruction';
    if (cpu.pending !== 0 && takeInterrupt(cpu)) {
      activity = 'interrupt';
    } else if (cpu.wait !== Wait.None) {
      if (tick === Infinity) throw new Fault('endless-wait', 'the program waits for an interrupt, and none will come');
      activity = 'wait';
      cpu.cycles = until;
    } else {
      this.execute(this.observer ? 1 : Math.min(until - before, LONGEST_SLICE));
    }
    if (cpu.cycles >= tick) this.interrupt('irq');
    if (cpu.cycles > before) this.observer?.(cpu.at, cpu.cycles - before, activity);
  }

  private execute(cycles: number): void {
    const {cpu, code} = this;
    const pc = cpu.words[Word.PC];
    const known = code.open[pc];
    if (known) return execute(cpu, known, code.open, cycles);
    const isHooked = this.addressHooks.at(pc).length > 0;
    if (isHooked && this.runHooks(pc)) return;
    execute(cpu, this.routines.latest(pc) ?? code.stepAt(pc, isHooked), code.open, cycles);
  }

  /** Tells whether they were still to run. */
  private runHooks(address: number): boolean {
    const {arrival, cycles} = this;
    const done = arrival.cycles === cycles ? arrival.addresses : [];
    if (done.includes(address)) return false;
    arrival.cycles = cycles;
    arrival.addresses = [...done, address];
    for (const {hook} of this.addressHooks.at(address)) if (this.cpu.words[Word.PC] === address) hook();
    return true;
  }

  private takeSystemCall(): boolean {
    const {words} = this.cpu;
    const hook = this.systemCalls.latest(this.memory.peek(words[Word.PC]));
    if (!hook) return false;
    words[Word.PC]++;
    hook();
    return true;
  }
}
