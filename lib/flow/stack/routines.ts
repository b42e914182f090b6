// Walks each routine once, its callees first. A routine is known by its entry.
import {type Code, NO_NODE} from '../code/code.js';
import type {Mistake} from './mistake.js';
import {Stepper} from './stepper.js';
import type {Summary} from './summary.js';
import {judge} from './verdict.js';
import {Visits} from './visits.js';
import {type Ground, UNDER_WAY, Walk} from './walk.js';

export class Routines implements Ground {
  readonly stepper: Stepper;
  readonly visits: Visits;
  private readonly summaries: Summary[] = [];
  /** By entry, one more than the index of its summary. */
  private readonly numbers: Int32Array;

  constructor(
    readonly code: Code,
    private readonly onMistake: (mistake: Mistake) => void = () => undefined,
  ) {
    this.stepper = new Stepper(code);
    this.visits = new Visits(code.count);
    this.numbers = new Int32Array(code.count);
  }

  summaryOf(entry: number): Summary | undefined {
    return this.numbers[entry] === 0 ? undefined : this.summaries[this.numbers[entry] - 1];
  }

  /** Calls may nest deeper than JavaScript's, so the walks that wait are on a list. */
  walk(entry: number): Summary {
    const waiting: Walk[] = [];
    for (let needed = this.summaryOf(entry) ? NO_NODE : entry; needed !== NO_NODE || waiting.length > 0;) {
      if (needed !== NO_NODE) {
        this.numbers[needed] = this.summaries.push(UNDER_WAY);
        waiting.push(new Walk(this, needed));
      }
      needed = waiting[waiting.length - 1].resume();
      if (needed === NO_NODE) this.finish(waiting.pop() as Walk);
    }
    return this.summaryOf(entry) as Summary;
  }

  /** Once all are walked: tells of the seeming returns to a caller's caller that work from no caller. */
  judgeEscapes(): void {
    for (const {escapes} of this.summaries) {
      for (const {misses, lands, mistake} of escapes) if (misses && !lands && mistake) this.onMistake(mistake);
    }
  }

  private finish(walk: Walk): void {
    if (walk.strays.length + walk.meetings.count > 0) for (const mistake of judge(this, walk)) this.onMistake(mistake);
    this.summaries[this.numbers[walk.entry] - 1] = walk.summary;
    this.visits.dropFrom(walk.firstVisit);
  }
}
