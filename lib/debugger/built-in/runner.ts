import {setImmediate} from 'node:timers/promises';
import type {Machine} from '../../machine/machine.js';
import type {Remove} from '../../machine/memory.js';
import type {Stop} from '../../machine/stop.js';
import {NO_TRAPS, type Traps, type Watch} from '../target.js';

const ASKED: Stop = {reason: 'asked'};
const MILLISECONDS_BETWEEN_BREATHS = 10;

/**
 * Runs a machine that has traps. It leaves the machine at an instruction whose hooks have run, so that a count of
 * cycles is all it takes to name a moment.
 */
export class Runner {
  /** By the last instruction of the latest run. */
  touched: Watch[] = [];
  isInterrupted = false;
  private traps = NO_TRAPS;
  private readonly hooks = new Map<number | Watch, Remove>();
  private lastBreath = 0;

  constructor(readonly machine: Machine) {}

  get isInTrap(): boolean {
    return this.touched.length > 0 || this.traps.addresses.has(this.machine.registers.pc);
  }

  setTraps(traps: Traps): void {
    if (traps === this.traps) return;
    this.traps = traps;
    const wanted = new Set([...traps.addresses, ...traps.watches]);
    for (const [trap, remove] of this.hooks) if (!wanted.has(trap) && this.hooks.delete(trap)) remove();
    for (const trap of wanted) if (!this.hooks.has(trap)) this.hooks.set(trap, this.hook(trap));
  }

  run(cycles: number): Stop {
    const {machine} = this;
    if (this.touched.length > 0) this.touched = [];
    const stop = machine.run(cycles);
    if (stop.reason !== 'paused' && stop.reason !== 'asked') return stop;
    let arrival = machine.arrive();
    while (arrival === ASKED) arrival = machine.arrive();
    return arrival.reason === 'paused' ? stop : arrival;
  }

  /** Lets requests in, now and then. */
  async breathe(): Promise<void> {
    if (performance.now() - this.lastBreath < MILLISECONDS_BETWEEN_BREATHS) return;
    await setImmediate();
    this.lastBreath = performance.now();
  }

  private hook(trap: number | Watch): Remove {
    const {machine} = this;
    if (typeof trap === 'number') return machine.onAddress(trap, () => machine.stop(ASKED));
    const touch = (): void => {
      if (!this.touched.includes(trap)) this.touched.push(trap);
      machine.stop(ASKED);
    };
    const watcher = {
      read: trap.access === 'write' ? undefined : touch,
      write: trap.access === 'read' ? undefined : touch,
    };
    return machine.memory.watch(trap.address, trap.address + trap.size - 1, watcher);
  }
}
