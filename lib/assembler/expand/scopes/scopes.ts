import {Fault} from '../../../core/diagnostics/fault.js';
import {type Place, snapshot} from '../../../core/diagnostics/place.js';
import type {Line} from '../../../core/language/line.js';
import {grouped} from '../../../core/text/text.js';
import {MAX_NESTING} from '../../settings.js';
import {type Nest, Nests} from './nests.js';

interface Proc {
  readonly opening: Place;
  readonly scope: number;
  outerScope: number;
  /** How many expansions it is open in. */
  depth: number;
  readonly onClose: () => void;
}

/** Which local symbols and branch points a line sees. */
export class Scopes {
  current = 0;
  /** Branch point 0 is never defined. */
  pointBefore = 0;
  pointAfter = 1;
  readonly procs: Proc[] = [];
  readonly nests = new Nests();
  private scopes = 0;
  private points = 1;
  /** For each open expansion, the scope to go back to. */
  private readonly outside: number[] = [];
  /** For each that has branch points of its own, the two to go back to. */
  private readonly outerPoints: number[] = [];

  /** For a blank line and the like, which do not end the scope of a `proc`. */
  end(): void {
    const {procs, nests, current} = this;
    if (procs.length > 0 && procs[procs.length - 1].scope === current) return;
    this.begin();
    if (nests.open.size > 0) nests.carryOver(current, this.current);
  }

  begin(): void {
    this.current = ++this.scopes;
  }

  /** Tells a line what it sees. */
  place(line: Line): void {
    line.scope = this.current;
    line.pointBefore = this.pointBefore;
    line.pointAfter = this.pointAfter;
  }

  passBranchPoint(line: Line): void {
    line.ownPoint = this.pointBefore = this.pointAfter;
    line.pointAfter = this.pointAfter = ++this.points;
  }

  enterExpansion(hasOwnPoints: boolean): void {
    this.outside.push(this.current);
    this.begin();
    if (!hasOwnPoints) return;
    this.outerPoints.push(this.pointBefore, this.pointAfter);
    this.pointAfter = ++this.points;
  }

  leaveExpansion(hasOwnPoints: boolean): void {
    this.current = this.outside.pop() as number;
    if (this.procs.length > 0) this.carryProcsOut();
    if (!hasOwnPoints) return;
    this.pointAfter = this.outerPoints.pop() as number;
    this.pointBefore = this.outerPoints.pop() as number;
  }

  openProc(line: Line, nest: Nest | undefined, onClose: () => void): void {
    if (this.procs.length === MAX_NESTING) {
      throw new Fault('limit', `procs nest deeper than the limit of ${grouped(MAX_NESTING)}`).fatal();
    }
    const outerScope = this.current;
    this.begin();
    this.procs.push({opening: snapshot(line), scope: this.current, outerScope, depth: this.outside.length, onClose});
    if (nest) this.nests.open.set(this.current, nest);
  }

  /** Returns whether one was open. A macro may close its caller's. */
  closeProc(): boolean {
    const proc = this.procs.pop();
    if (!proc) return false;
    if (this.outside[proc.depth] === proc.scope) this.outside[proc.depth] = proc.outerScope;
    else this.current = proc.outerScope;
    this.nests.open.delete(proc.scope);
    proc.onClose();
    return true;
  }

  /** A `proc` that a macro leaves open goes on in its caller. */
  private carryProcsOut(): void {
    const {procs} = this;
    const depth = this.outside.length;
    let first = procs.length;
    while (first > 0 && procs[first - 1].depth > depth) procs[--first].depth = depth;
    if (first === procs.length) return;
    procs[first].outerScope = this.current;
    this.current = procs[procs.length - 1].scope;
  }
}
