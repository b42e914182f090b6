import {Fault} from '../../core/diagnostics/fault.js';
import {type Place, snapshot} from '../../core/diagnostics/place.js';
import type {Line} from '../../core/language/line.js';
import {grouped} from '../../core/text/text.js';
import {MAX_NESTING} from '../settings.js';

/** What an expansion must put back when it ends. */
export interface Outside {
  scope: number;
  /** Set if it has branch points of its own. */
  readonly points?: readonly [before: number, after: number];
}

interface Proc {
  readonly opening: Place;
  readonly scope: number;
  outerScope: number;
  /** The expansion that it is open in. */
  within: Outside | undefined;
}

/** Which local symbols and branch points a line sees. */
export class Scopes {
  current = 0;
  /** Branch point 0 is never defined. */
  pointBefore = 0;
  pointAfter = 1;
  readonly procs: Proc[] = [];
  private scopes = 0;
  private points = 1;
  private readonly expansions: Outside[] = [];

  /** For a blank line and the like, which do not end the scope of a `proc`. */
  end(): void {
    if (this.procs.length === 0 || this.procs[this.procs.length - 1].scope !== this.current) this.begin();
  }

  begin(): void {
    this.current = ++this.scopes;
  }

  passBranchPoint(line: Line): void {
    line.ownPoint = this.pointBefore = this.pointAfter;
    line.pointAfter = this.pointAfter = ++this.points;
  }

  enterExpansion(hasOwnPoints: boolean): void {
    this.expansions.push({scope: this.current, points: hasOwnPoints ? [this.pointBefore, this.pointAfter] : undefined});
    if (hasOwnPoints) this.pointAfter = ++this.points;
    this.begin();
  }

  /** A `proc` that a macro leaves open goes on in its caller. */
  leaveExpansion(): void {
    const {procs, expansions} = this;
    const outside = expansions.pop() as Outside;
    if (outside.points) [this.pointBefore, this.pointAfter] = outside.points;
    let first = procs.length;
    while (first > 0 && procs[first - 1].within === outside) procs[--first].within = expansions.at(-1);
    if (first < procs.length) procs[first].outerScope = outside.scope;
    this.current = first < procs.length ? procs[procs.length - 1].scope : outside.scope;
  }

  openProc(line: Line): void {
    if (this.procs.length === MAX_NESTING) {
      throw new Fault('limit', `procs nest deeper than the limit of ${grouped(MAX_NESTING)}`).fatal();
    }
    const outerScope = this.current;
    this.begin();
    this.procs.push({opening: snapshot(line), scope: this.current, outerScope, within: this.expansions.at(-1)});
  }

  /** Returns whether one was open. A macro may close its caller's. */
  closeProc(): boolean {
    const proc = this.procs.pop();
    if (!proc) return false;
    const caller = this.expansions.findLast(({scope}) => scope === proc.scope);
    if (caller) caller.scope = proc.outerScope;
    else this.current = proc.outerScope;
    return true;
  }
}
