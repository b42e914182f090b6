import type {Snapshot} from '../../machine/machine.js';
import {type Halt, NO_TRAPS, type Past, type Quest, type Watch} from '../target.js';
import type {Runner} from './runner.js';

/** A step back runs up to this many again. */
export const CYCLES_BETWEEN_CHECKPOINTS = 1_000_000;
/** Each takes 128 KiB. */
const MOST_CHECKPOINTS = 128;

interface Checkpoint {
  readonly cycles: number;
  readonly snapshot: Snapshot;
  /** The user changed the machine, so running up to here does not give this state. */
  readonly isEdit: boolean;
}

interface Moment {
  readonly cycles: number;
  readonly touched: readonly Watch[];
}

/** Goes back by restoring a checkpoint and running forward again, which always gives the same. */
export class History implements Past {
  private readonly checkpoints: Checkpoint[] = [];

  /** `onDivergence` is told when the future is no longer the one that has been seen. */
  constructor(
    private readonly runner: Runner,
    private readonly onDivergence: () => void,
  ) {}

  /** To be called before the machine moves. */
  record(): void {
    const latest = this.checkpoints.at(-1)?.cycles ?? -Infinity;
    if (this.runner.machine.cycles - latest >= CYCLES_BETWEEN_CHECKPOINTS) this.save(false);
  }

  /** To be called when the user has changed the machine. */
  recordEdit(): void {
    const {checkpoints, runner} = this;
    if (checkpoints.at(-1)?.cycles === runner.machine.cycles) checkpoints.pop();
    this.save(true);
    this.onDivergence();
  }

  async rewind(quest: Quest): Promise<Halt> {
    const {checkpoints, runner} = this;
    runner.isInterrupted = false;
    this.record();
    let latest = runner.machine.cycles - 1;
    for (let index = checkpoints.findLastIndex(({cycles}) => cycles <= latest); index >= 0; index--) {
      const found = await this.search(checkpoints[index], latest, quest);
      if (found) return (this.goTo(index, found.cycles), {kind: 'arrived', touched: found.touched});
      latest = checkpoints[index].cycles;
      if (runner.isInterrupted) return (this.goTo(index, latest), {kind: 'idle'});
    }
    this.goTo(0, checkpoints[0].cycles);
    return {kind: 'stopped', why: 'the history goes back no further'};
  }

  /** The last moment that is wanted, from a checkpoint up to `latest`. */
  private async search({snapshot}: Checkpoint, latest: number, quest: Quest): Promise<Moment | undefined> {
    const {runner} = this;
    const {machine} = runner;
    await runner.breathe();
    runner.setTraps(quest.traps);
    machine.restore(snapshot);
    this.replay(0);
    let found: Moment | undefined;
    while (machine.cycles <= latest) {
      const {touched, isInTrap} = runner;
      const isGoal = quest.isGoal?.(machine.registers.pc, machine.calls.depth);
      if (isGoal || (isInTrap && (await quest.accepts(touched)))) found = {cycles: machine.cycles, touched};
      if (machine.cycles === latest || !this.replay(quest.isGoal ? 1 : latest - machine.cycles)) break;
    }
    return found;
  }

  private goTo(index: number, cycles: number): void {
    const {checkpoints, runner} = this;
    const {machine} = runner;
    runner.setTraps(NO_TRAPS);
    machine.restore(checkpoints[index].snapshot);
    while (this.replay(cycles - machine.cycles) && machine.cycles < cycles);
    if (checkpoints.splice(index + 1).some(({isEdit}) => isEdit)) this.onDivergence();
  }

  /** Passes the failed expectations on its way. Tells whether the machine has moved. */
  private replay(cycles: number): boolean {
    const {runner} = this;
    const {machine} = runner;
    const start = machine.cycles;
    for (let stop = runner.run(cycles); stop.reason === 'fault' && stop.fault.place;) stop = runner.run(0);
    return machine.cycles > start;
  }

  private save(isEdit: boolean): void {
    const {checkpoints, runner} = this;
    if (checkpoints.length === MOST_CHECKPOINTS) checkpoints.shift();
    checkpoints.push({cycles: runner.machine.cycles, snapshot: runner.machine.save(), isEdit});
  }
}
