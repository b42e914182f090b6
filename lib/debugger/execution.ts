// Moves a target for the stepping commands, and decides which of its halts the user must see.
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import type {Breakpoints, Hit} from './breakpoints/breakpoints.js';
import type {Debuggee} from './debuggee.js';
import type {Statement} from './statements.js';
import type {Halt, Past, Quest, Traps} from './target.js';

/** Why the program stands still. */
export type Stop =
  | {readonly reason: 'entry' | 'step' | 'pause'; readonly statement?: Statement; readonly why?: string}
  | {readonly reason: 'hit'; readonly statement?: Statement; readonly hits: readonly Hit[]}
  | {readonly reason: 'exception'; readonly statement?: Statement; readonly diagnostic: Diagnostic}
  | {readonly reason: 'exit'; readonly status: number};

/** Each move gives undefined if it got where it was going, and else what stopped it. */
export type Outcome = Promise<Stop | undefined>;

export class Execution {
  private isMoving = false;
  private wantsPause = false;
  /** A request that is waiting for the target to stand still. */
  private errand: (() => Promise<void>) | undefined;

  constructor(
    readonly debuggee: Debuggee,
    private readonly breakpoints: Breakpoints,
  ) {}

  get isRunning(): boolean {
    return this.isMoving;
  }

  async pc(): Promise<number> {
    return (await this.debuggee.target.registers()).pc;
  }

  /** Runs a command that is made of the moves below. */
  async journey(command: () => Promise<Stop>): Promise<Stop> {
    this.isMoving = true;
    this.wantsPause = false;
    try {
      return await command();
    } finally {
      while (this.errand) await this.errand();
      this.isMoving = false;
    }
  }

  pause(): void {
    this.wantsPause = true;
    this.debuggee.target.interrupt();
  }

  /** Holds the target for an action, and then lets it go on. One action at a time. */
  whileStill<Result>(action: () => Result | Promise<Result>): Promise<Result> {
    const run = async (): Promise<Result> => action();
    if (!this.isMoving) return run();
    return new Promise((resolve, reject) => {
      this.errand = () => ((this.errand = undefined), run().then(resolve, reject));
      this.debuggee.target.interrupt();
    });
  }

  begin(): Outcome {
    return this.judge(this.debuggee.first);
  }

  async step(): Outcome {
    for (;;) {
      const halt = await this.move(() => this.debuggee.target.step(this.breakpoints.traps));
      if (halt.kind !== 'idle') return this.judge(halt);
    }
  }

  /** With no goals, it runs until something stops it. */
  async runTo(goals: ReadonlySet<number>): Outcome {
    let own: Traps | undefined;
    let all: Traps;
    const traps = (): Traps => {
      if (own === this.breakpoints.traps) return all;
      own = this.breakpoints.traps;
      return (all = {...own, addresses: new Set([...own.addresses, ...goals])});
    };
    for (;;) {
      const halt = await this.move(() => this.debuggee.target.run(traps()));
      if (halt.kind === 'idle') continue;
      const stop = await this.judge(halt);
      if (stop || goals.has(await this.pc())) return stop;
    }
  }

  async rewind(history: Past, isGoal?: Quest['isGoal']): Outcome {
    const hitsHere = async (touched: Parameters<Quest['accepts']>[0]): Promise<Hit[]> =>
      this.breakpoints.revisited(await this.pc(), touched);
    const accepts: Quest['accepts'] = async (touched) => (await hitsHere(touched)).length > 0;
    for (;;) {
      const halt = await this.move(() => history.rewind({traps: this.breakpoints.traps, accepts, isGoal}));
      if (halt.kind === 'arrived') return stopFor(await hitsHere(halt.touched));
      if (halt.kind !== 'idle') return this.judge(halt);
    }
  }

  private async move(start: () => Promise<Halt>): Promise<Halt> {
    while (this.errand) await this.errand();
    return this.wantsPause ? {kind: 'stopped'} : start();
  }

  private async judge(halt: Halt): Outcome {
    const {statements} = this.debuggee;
    switch (halt.kind) {
      case 'idle':
        return undefined;
      case 'arrived':
        return stopFor(await this.breakpoints.reached(await this.pc(), halt.touched));
      case 'stopped':
        return {reason: 'pause', why: halt.why};
      case 'fault': {
        const {diagnostic, place, address} = halt;
        return {
          reason: 'exception',
          diagnostic,
          statement: (place && statements.of(place)) ?? statements.around(address),
        };
      }
      case 'exited':
        return {reason: 'exit', status: halt.status};
    }
  }
}

const stopFor = (hits: readonly Hit[]): Stop | undefined =>
  hits.length === 0 ? undefined : {reason: 'hit', hits, statement: hits.find(({statement}) => statement)?.statement};
