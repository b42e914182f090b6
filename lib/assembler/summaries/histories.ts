import type {TableChange} from '../../core/values/table-change.js';
import type {KeptFile} from '../read/kept-files.js';
import type {Summary} from './summary.js';

/** A file whose summaries keep missing is not worth more. */
const MOST_TRIALS = 6;
const MOST_PRECEDENTS = 4;
/** Past this many names and lines in all histories, about 30 MB, they are all forgotten. */
const MOST_ITEMS = 400_000;
const ITEMS_IN_AN_EMPTY_SUMMARY = 20;
const ITEMS_IN_AN_EMPTY_CHANGE = 250;

let histories = new WeakMap<KeptFile, History>();
let itemsHeld = 0;

/** What replaying a summary did to the symbols of one job. */
export interface Precedent {
  /** All else that the replay rested on. */
  readonly circumstances: string;
  readonly summary: Summary;
  readonly change: TableChange;
}

/** What this process has learnt of one file. */
export class History {
  readonly summaries: Summary[] = [];
  /** The latest first. */
  private readonly precedents: Precedent[] = [];
  private readonly pragmasMet: number[] = [];
  private trialsLeft = MOST_TRIALS;
  private missesInARow = 0;

  /** A trial costs more than reading the file does, so it waits until the file has come up twice under the same pragmas. */
  isWorthTrying(pragmas: number): boolean {
    if (this.summaries.length === 0 && !this.allowsTrial) return false;
    if (this.pragmasMet.includes(pragmas)) return true;
    if (this.pragmasMet.unshift(pragmas) > MOST_TRIALS) this.pragmasMet.pop();
    return false;
  }

  get allowsTrial(): boolean {
    return this.trialsLeft > 0;
  }

  /** Where jobs all differ, precedents are a waste, so they are made ever more seldom. */
  get wantsPrecedent(): boolean {
    return this.summaries.length > 0 && (this.missesInARow & (this.missesInARow - 1)) === 0;
  }

  static of(file: KeptFile): History {
    let history = histories.get(file);
    if (!history) histories.set(file, (history = new History()));
    return history;
  }

  findPrecedent(fits: (precedent: Precedent) => boolean): Precedent | undefined {
    const precedent = this.precedents.find(fits);
    this.missesInARow = precedent ? 0 : this.missesInARow + 1;
    return precedent;
  }

  addPrecedent(precedent: Precedent, symbols: number): void {
    if (this.precedents.unshift(precedent) > MOST_PRECEDENTS) this.precedents.pop();
    hold(ITEMS_IN_AN_EMPTY_CHANGE + 2 * symbols);
  }

  record(outcome: Summary | 'failed' | 'hopeless'): void {
    this.trialsLeft = outcome === 'hopeless' ? 0 : this.trialsLeft - 1;
    if (typeof outcome === 'string') return;
    this.summaries.push(outcome);
    hold(ITEMS_IN_AN_EMPTY_SUMMARY + outcome.mentions.length + outcome.assignments.length + outcome.moves.length);
  }
}

function hold(items: number): void {
  if ((itemsHeld += items) > MOST_ITEMS) [histories, itemsHeld] = [new WeakMap(), 0];
}
