import type {KeptFile} from '../read/kept-files.js';
import type {Summary} from './summary.js';

/** A file whose summaries keep missing is not worth more. */
const MOST_TRIALS = 6;
/** Past this many names and lines in all summaries, about 30 MB, they are all forgotten. */
const MOST_ITEMS = 400_000;
const ITEMS_IN_AN_EMPTY_SUMMARY = 20;

let histories = new WeakMap<KeptFile, History>();
let itemsHeld = 0;

/** What this process has learnt of one file. */
export class History {
  readonly summaries: Summary[] = [];
  private trialsLeft = MOST_TRIALS;

  get allowsTrial(): boolean {
    return this.trialsLeft > 0;
  }

  static of(file: KeptFile): History {
    const history = histories.get(file) ?? new History();
    histories.set(file, history);
    return history;
  }

  record(outcome: Summary | 'failed' | 'hopeless'): void {
    this.trialsLeft = outcome === 'hopeless' ? 0 : this.trialsLeft - 1;
    if (typeof outcome === 'string') return;
    this.summaries.push(outcome);
    itemsHeld +=
      ITEMS_IN_AN_EMPTY_SUMMARY + outcome.mentions.length + outcome.assignments.length + outcome.moves.length;
    if (itemsHeld > MOST_ITEMS) [histories, itemsHeld] = [new WeakMap(), 0];
  }
}
