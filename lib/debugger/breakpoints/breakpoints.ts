import {addToGroup} from '../../core/collections/groups.js';
import {asFault} from '../../core/diagnostics/fault.js';
import type {Debuggee} from '../debuggee.js';
import type {Expressions} from '../expressions.js';
import type {Output} from '../output.js';
import type {Statement} from '../statements.js';
import {NO_TRAPS, type Traps, type Watch} from '../target.js';
import {Breakpoint, type Wish} from './breakpoint.js';
import type {Rule} from './rule.js';

export interface Hit {
  readonly breakpoint: Breakpoint;
  readonly statement?: Statement;
  readonly rule: Rule;
}

/** All the breakpoints of a session. They may come before there is a program. */
export class Breakpoints {
  traps: Traps = NO_TRAPS;
  /** A client replaces a whole group at a time. Within it, each is known by the text of its request. */
  private readonly groups = new Map<string, (readonly [text: string, Breakpoint])[]>();
  private readonly byTrap = new Map<number | Watch, Hit[]>();
  private binding: [Debuggee, Expressions] | undefined;
  private lastId = 0;

  constructor(private readonly output: Output) {}

  /** One that has not changed keeps its number and its count. */
  async replace<Request>(
    group: string,
    requests: Request[],
    wishFor: (request: Request) => Wish,
  ): Promise<Breakpoint[]> {
    const earlier = new Map(this.groups.get(group));
    const entries = requests.map((request) => {
      const text = JSON.stringify(request);
      const breakpoint = earlier.get(text) ?? new Breakpoint(++this.lastId, wishFor(request));
      earlier.delete(text);
      return [text, breakpoint] as const;
    });
    this.groups.set(group, entries);
    return this.bound(entries.map(([, breakpoint]) => breakpoint));
  }

  /** Gives those that were waiting for it. */
  bindTo(debuggee: Debuggee, expressions: Expressions): Promise<Breakpoint[]> {
    this.binding = [debuggee, expressions];
    return this.bound(this.all());
  }

  /** Those that stop a program which has come to an address. The others count, or log. */
  async reached(address: number, touched: readonly Watch[]): Promise<Hit[]> {
    const stoppers: Hit[] = [];
    for (const hit of await this.met(address, touched)) {
      if (!hit.breakpoint.count()) continue;
      if (hit.rule.logs) this.output.note(await hit.rule.logLine().catch((fault) => asFault(fault).message));
      else stoppers.push(hit);
    }
    return stoppers;
  }

  /** The same on the way back, where nothing counts or logs. */
  async revisited(address: number, touched: readonly Watch[]): Promise<Hit[]> {
    return (await this.met(address, touched)).filter(({rule}) => !rule.logs);
  }

  /** A condition that cannot be worked out holds, since the user will want to mend it. */
  private async met(address: number, touched: readonly Watch[]): Promise<Hit[]> {
    const met: Hit[] = [];
    for (const hit of [address, ...touched].flatMap((trap) => this.byTrap.get(trap) ?? [])) {
      // A recursive macro may begin many times at one address.
      if (met.some(({breakpoint}) => breakpoint === hit.breakpoint)) continue;
      try {
        if (await hit.rule.holds()) met.push(hit);
      } catch (thrown) {
        this.output.note(`The breakpoint's condition has no value: ${asFault(thrown).message}`);
        met.push(hit);
      }
    }
    return met;
  }

  private all(): Breakpoint[] {
    return [...this.groups.values()].flat().map(([, breakpoint]) => breakpoint);
  }

  private async bound(breakpoints: Breakpoint[]): Promise<Breakpoint[]> {
    if (!this.binding) return breakpoints;
    for (const breakpoint of breakpoints) if (breakpoint.problem) await breakpoint.bind(...this.binding);
    this.byTrap.clear();
    for (const breakpoint of this.all()) {
      for (const {trap, statement, rule} of breakpoint.sites) {
        addToGroup(this.byTrap, trap, {breakpoint, statement, rule});
      }
    }
    const traps = [...this.byTrap.keys()];
    this.traps = {
      addresses: new Set(traps.filter((trap) => typeof trap === 'number')),
      watches: traps.filter((trap) => typeof trap !== 'number'),
    };
    return breakpoints;
  }
}
