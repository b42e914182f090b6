// Decides whether a path that comes to an instruction has anything new to tell there, within one walk.
import {type Code, Mark} from '../code/code.js';
import {ANY_FLAGS} from '../code/flag-cases.js';
import {isNear, type StackState} from './stack-state.js';
import type {Summary} from './summary.js';
import {NO_VISIT, type Visits} from './visits.js';

/** A way back to an earlier point of the same path, at another depth. */
export interface UnevenLoop {
  readonly head: number;
  /** The last visit before it closes. */
  readonly tail: number;
  readonly gain: number;
}

// These keep the time linear. Past them a path is left alone.
const MOST_VISITS_IN_A_WALK = 6;
const MOST_MEETINGS = 64;
const VISITS_THAT_CROWD = 64;
const STEPS_IN_CROWDED_CODE = 200;

export class Meetings {
  /** How often a path has met another at a different depth. */
  count = 0;
  readonly loops: UnevenLoop[] = [];
  private readonly firstVisit: number;
  private crowdedSteps = 0;

  constructor(
    private readonly code: Code,
    private readonly visits: Visits,
    private readonly summary: Summary,
  ) {
    this.firstVisit = visits.count;
  }

  /** Gives the new visit, or `NO_VISIT` if the path ends here. */
  visit(node: number, state: StackState, from: number): number {
    const {visits} = this;
    const {depth} = state;
    if (visits.counts[node] >= VISITS_THAT_CROWD && ++this.crowdedSteps > STEPS_IN_CROWDED_CODE) {
      return this.giveUp(node);
    }
    let others = 0;
    for (let other = visits.latestAt(node); other >= this.firstVisit; other = visits.earlier(other), others++) {
      const otherDepth = visits.depthOf(other);
      if (otherDepth !== depth && (isNear(depth) || isNear(depth, otherDepth))) continue;
      if ((state.flags & ~visits.flagsOf(other)) === 0) return NO_VISIT;
      // The flags may lead elsewhere this time. One more visit covers all that they can be.
      state.flags = ANY_FLAGS;
      return visits.add(node, state, from);
    }
    if (others > 0 && this.code.marks[node] & (Mark.Joined | Mark.Called)) {
      if (others >= MOST_VISITS_IN_A_WALK || ++this.count > MOST_MEETINGS) return this.giveUp(node);
      if (this.closesLoop(node, depth, from)) return NO_VISIT;
    }
    return visits.add(node, state, from);
  }

  private closesLoop(node: number, depth: number, tail: number): boolean {
    const {visits} = this;
    for (let head = visits.latestAt(node); head >= this.firstVisit; head = visits.earlier(head)) {
      if (!isNear(depth, visits.depthOf(head)) || !visits.leadsTo(head, tail)) continue;
      const gain = depth - visits.depthOf(head);
      this.loops.push({head, tail, gain});
      if (gain > 0) this.summary.obstruct('loop', visits.nodeOf(tail));
      return true;
    }
    return false;
  }

  private giveUp(node: number): number {
    this.summary.leave('paths', node, 0, 0);
    return NO_VISIT;
  }
}
