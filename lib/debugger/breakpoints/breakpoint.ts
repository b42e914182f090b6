import {asFault} from '../../core/diagnostics/fault.js';
import type {Debuggee} from '../debuggee.js';
import type {Expressions} from '../expressions.js';
import type {Statement} from '../statements.js';
import type {Watch} from '../target.js';
import {countIn, Rule, type Terms} from './rule.js';

export type BreakpointKind = 'breakpoint' | 'function breakpoint' | 'instruction breakpoint' | 'data breakpoint';

/** One of the places where a breakpoint takes effect. */
export interface Site {
  readonly trap: number | Watch;
  readonly statement?: Statement;
  /** For the locals in its condition and its message. */
  readonly scope?: number;
}

/** Throws a `Fault` that says why there are none. */
export type Locator = (debuggee: Debuggee, expressions: Expressions) => Site[] | Promise<Site[]>;

/** What a client asks for. */
export interface Wish {
  readonly kind: BreakpointKind;
  readonly terms: Terms;
  readonly locate: Locator;
}

export class Breakpoint {
  sites: readonly (Site & {readonly rule: Rule})[] = [];
  /** Why it has no sites. */
  problem: string | undefined = 'the program has not been assembled yet';
  private hits = 0;
  private isDue: (hits: number) => boolean = () => true;

  constructor(
    readonly id: number,
    readonly wish: Wish,
  ) {}

  async bind(debuggee: Debuggee, expressions: Expressions): Promise<void> {
    const {terms, locate} = this.wish;
    try {
      this.isDue = countIn(terms.hitCondition);
      const sites = await locate(debuggee, expressions);
      this.sites = sites.map((site) => ({...site, rule: new Rule(terms, expressions, site.scope)}));
      this.problem = undefined;
    } catch (thrown) {
      this.problem = asFault(thrown).message;
    }
  }

  /** Counts a hit, and tells whether it is one of those that were asked for. */
  count(): boolean {
    return this.isDue(++this.hits);
  }
}
