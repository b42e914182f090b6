import {explain} from '../../machine/explain.js';
import type {Machine} from '../../machine/machine.js';
import type {Names} from '../../machine/names.js';
import type {RegisterName} from '../../machine/registers.js';
import type {Stop} from '../../machine/stop.js';
import {type Access, ARRIVED, type Call, type Halt, type RegisterValues, type Target, type Traps} from '../target.js';
import type {ReplayingConsole} from './console.js';
import {CYCLES_BETWEEN_CHECKPOINTS, History} from './history.js';
import {Runner} from './runner.js';

/** The processor of `lwrun-s`. */
export class BuiltInTarget implements Target {
  readonly is6309: boolean;
  readonly accesses: readonly Access[] = ['read', 'write', 'readWrite'];
  readonly history: History;
  private readonly runner: Runner;
  /** The fault that the machine stands at, if any. The machine can go on from a failed `expect`, but from no other. */
  private readonly standing: {at: 'expect' | 'fault' | undefined};
  private hasFailed = false;
  private wake: (() => void) | undefined;

  /** `endOfTest` is the address of `endtest`, if a test is debugged. */
  constructor(
    private readonly machine: Machine,
    private readonly names: Names,
    private readonly console: ReplayingConsole,
    private readonly endOfTest?: number,
  ) {
    this.is6309 = machine.is6309;
    this.runner = new Runner(machine);
    this.history = new History(this.runner, () => console.diverge());
    this.standing = machine.keep({at: undefined});
    console.follow(machine);
  }

  cycles(): number {
    return this.machine.cycles;
  }

  type(text: string | undefined): void {
    this.console.type(text);
    this.wake?.();
  }

  registers(): Promise<RegisterValues> {
    return Promise.resolve(this.machine.registers);
  }

  setRegister(name: RegisterName, value: number): Promise<void> {
    return this.edit(() => (this.machine.registers[name] = value));
  }

  read(address: number, count: number): Promise<Uint8Array> {
    return Promise.resolve(new Uint8Array(count).map((_, i) => this.machine.memory.peek(address + i)));
  }

  write(address: number, bytes: Uint8Array): Promise<void> {
    return this.edit(() => this.machine.memory.load(address, bytes));
  }

  calls(): Promise<Call[]> {
    return Promise.resolve(this.machine.calls.frames());
  }

  begin(): Halt {
    return this.haltFor(this.runner.run(0), true) ?? ARRIVED;
  }

  step(traps: Traps): Promise<Halt> {
    return this.move(traps, true);
  }

  run(traps: Traps): Promise<Halt> {
    return this.move(traps, false);
  }

  interrupt(): void {
    this.runner.isInterrupted = true;
    this.wake?.();
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  private edit(change: () => void): Promise<void> {
    change();
    this.standing.at = undefined;
    this.history.recordEdit();
    return Promise.resolve();
  }

  private async move(traps: Traps, isStep: boolean): Promise<Halt> {
    const {machine, runner, standing} = this;
    if (standing.at === 'fault') return {kind: 'exited', status: 1};
    if (standing.at === undefined && machine.registers.pc === this.endOfTest) return this.exit(0);
    // The line after a failed `expect` is reached by the hooks alone.
    let cycles = standing.at === 'expect' ? 0 : isStep ? 1 : CYCLES_BETWEEN_CHECKPOINTS;
    standing.at = undefined;
    runner.isInterrupted = false;
    runner.setTraps(traps);
    for (; ; cycles = isStep ? 1 : CYCLES_BETWEEN_CHECKPOINTS) {
      await runner.breathe();
      this.history.record();
      const before = machine.cycles;
      const stop = runner.run(cycles);
      const isBlocked = stop.reason === 'input' && machine.cycles === before;
      const halt = isBlocked ? undefined : this.haltFor(stop, isStep);
      if (halt) return halt;
      if (stop.reason === 'input' && !(await this.input())) return {kind: 'idle'};
    }
  }

  /** Undefined if the machine is to go on. */
  private haltFor(stop: Stop, isStep: boolean): Halt | undefined {
    const {machine, runner} = this;
    const {pc} = machine.registers;
    if (stop.reason === 'fault') {
      const {fault, address} = stop;
      this.hasFailed = true;
      this.standing.at = fault.place ? 'expect' : 'fault';
      return {kind: 'fault', diagnostic: explain(machine, fault, address, this.names), address, place: fault.place};
    }
    const isThere = runner.isInTrap || ((isStep || runner.isInterrupted) && !machine.isProvided(pc));
    // The user may look around at `endtest`, before the test is over.
    if (stop.reason === 'exit' && !(isThere && pc === this.endOfTest)) return this.exit(stop.status);
    return isThere ? {kind: 'arrived', touched: runner.touched} : undefined;
  }

  private exit(status: number): Halt {
    const isUnfinished = this.endOfTest !== undefined && this.machine.registers.pc !== this.endOfTest;
    return {kind: 'exited', status: status || Number(this.hasFailed || isUnfinished)};
  }

  /** Waits until something is typed. Gives false if it is interrupted instead. */
  private async input(): Promise<boolean> {
    if (!this.runner.isInterrupted && !this.console.hasInputAhead) {
      this.console.prompt();
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    return !this.runner.isInterrupted;
  }
}
