// Reads the paths of a walk backwards, to say how a mistake comes about.
import {Control} from '../../core/language/effects.js';
import {type Code, NO_NODE} from '../code/code.js';
import type {UnevenLoop} from './meetings.js';
import type {Mistake, Way} from './mistake.js';
import {NO_VISIT, type Visits} from './visits.js';
import type {StrayReturn, Walk} from './walk.js';

export class Trails {
  constructor(
    private readonly code: Code,
    private readonly visits: Visits,
    private readonly walk: Walk,
  ) {}

  ofReturn({visit, state: {depth, slots, dropper}}: StrayReturn): Mistake {
    const node = this.visits.nodeOf(visit);
    const culprit = depth > 0 ? (slots?.pusher ?? NO_NODE) : dropper;
    const kind = depth > 0 ? 'left' : 'taken';
    return (
      this.ofMeeting(visit, depth, culprit) ?? {
        kind,
        entry: this.walk.entry,
        node,
        ways: [this.wayTo(visit)],
        victim: node,
        error: depth,
        culprit,
      }
    );
  }

  /** Where the path to a visit first met one that lacks its error, if it did. */
  ofMeeting(last: number, error: number, culprit: number = NO_NODE): Mistake | undefined {
    const {visits, walk} = this;
    if (walk.meetings.count === 0) return undefined;
    let [wrong, right] = [NO_VISIT, NO_VISIT];
    for (let visit = last; visit !== NO_VISIT; visit = visits.from(visit)) {
      for (let other = visits.latestAt(visits.nodeOf(visit)); other >= walk.firstVisit; other = visits.earlier(other)) {
        if (visits.depthOf(other) === visits.depthOf(visit) - error) [wrong, right] = [visit, other];
      }
    }
    if (wrong === NO_VISIT) return undefined;
    const ways = [this.wayTo(wrong), this.wayTo(right)];
    return {
      kind: 'meeting',
      entry: walk.entry,
      node: visits.nodeOf(wrong),
      ways,
      victim: visits.nodeOf(last),
      error,
      culprit,
    };
  }

  ofLoop({head, tail, gain}: UnevenLoop): Mistake {
    const {visits} = this;
    const way = {depth: visits.depthOf(head) + gain, turn: visits.nodeOf(tail), mover: this.wayTo(tail).mover};
    const culprit = gain > 0 ? (visits.slotsOf(tail)?.pusher ?? NO_NODE) : way.mover;
    return {
      kind: 'loop',
      entry: this.walk.entry,
      node: visits.nodeOf(head),
      ways: [way],
      victim: way.turn,
      error: gain,
      culprit,
    };
  }

  private wayTo(last: number): Way {
    const {code, visits} = this;
    let turn = NO_NODE;
    let mover = NO_NODE;
    for (
      let visit = last;
      visit > this.walk.firstVisit && (turn === NO_NODE || mover === NO_NODE);
      visit = visits.from(visit)
    ) {
      const from = visits.from(visit);
      const node = visits.nodeOf(from);
      const isTurn = code.controls[node] !== Control.Call && code.nexts[node] !== visits.nodeOf(visit);
      if (turn === NO_NODE && isTurn) turn = node;
      if (mover === NO_NODE && visits.depthOf(from) !== visits.depthOf(visit)) mover = node;
    }
    return {depth: visits.depthOf(last), turn, mover};
  }
}
