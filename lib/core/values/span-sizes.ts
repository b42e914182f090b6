import {IntTable} from '../storage/int-table.js';
import {SpanRuns} from './span-runs.js';
import {indexOf, kindOf, Sum, type Terms, Unknown, unknownOf, type Value} from './sum.js';

const enum Column {
  /** Twice the span's run, plus 1 if that reserves data in a module. */
  Run,
  /** Its position in the run; after `complete`, the size of the run up to and including it. */
  Position,
  /** Its size; until it is settled, its least size plus 256 times its greatest. */
  Size,
  /** A later span with no unsettled one in between; the span itself while it is unsettled. */
  Skip,
  Width,
}

export const NO_SPAN = -1;

/** So many settled spans are passed one by one before the tree is asked. */
const SHORT_WALK = 8;

export const spansThrough = (span: number): number => unknownOf(Unknown.Spans, span);

/** What the unsettled spans in a sum allow it to be. */
export class Estimate {
  /** The constant and the spans' part, with every unsettled span at its least size, and at its greatest. */
  least = 0;
  greatest = 0;
  /** How many unsettled spans matter. */
  unsettled = 0;
  /** One of them has no greatest size; it counts as 0 in both figures. */
  unbounded = false;
  /** Each of them is code and is added exactly once, as in the address of a label. */
  plain = true;
  /** The sum has unknowns other than spans. */
  partial = false;
  /** How often the sum counts the span that the estimate was made for. */
  ownFactor = 0;
}

/**
 * The sizes of spans: lines whose size was not known when they were read. The spans that one address has
 * passed form a run, whatever other addresses pass meanwhile, so it needs one term for them all.
 */
export class SpanSizes {
  private readonly spans = new IntTable(Column.Width);
  private readonly runs = new SpanRuns();
  private readonly result = new Estimate();
  /** Of the latest estimate: triples of a run, a position in it, and the change of factor there, the last first. */
  private readonly boundaries: number[] = [];
  /** Of the latest estimate: triples of a run and two positions, between which are unsettled spans that matter. */
  private readonly ranges: number[] = [];
  private rangesLength = 0;
  /** Grows whenever a span settles. */
  version = 0;
  isComplete = false;

  get count(): number {
    return this.spans.count;
  }

  /** The span whose run a new one at this address can continue, or `NO_SPAN`. */
  tipOf(address: Terms, reservesData: boolean): number {
    for (let i = address.length - 2; i >= 0; i -= 2) {
      if (kindOf(address[i]) !== Unknown.Spans || address[i + 1] !== 1) continue;
      const span = indexOf(address[i]);
      const run = this.cell(span, Column.Run);
      const isLast = this.cell(span, Column.Position) === this.runs.lengthOf(run >> 1) - 1;
      if (isLast && (run & 1) === Number(reservesData)) return span;
    }
    return NO_SPAN;
  }

  /** A `greatest` of 0 means that there is no bound. `tip` is from `tipOf`. */
  add(least: number, greatest: number, tip: number, reservesData: boolean): number {
    const run = tip === NO_SPAN ? this.runs.begin() : this.runOf(tip);
    const span = this.spans.add();
    const position = this.runs.append(run, span);
    const {cells} = this.spans;
    const row = span * Column.Width;
    cells[row + Column.Run] = run * 2 + Number(reservesData);
    cells[row + Column.Position] = position;
    cells[row + Column.Size] = least | (greatest << 8);
    cells[row + Column.Skip] = span;
    this.runs.adjust(run, position, 1, Number(greatest === 0), least, greatest);
    return span;
  }

  /** The size of one span, as a value. */
  sizeValue(span: number): Sum {
    const previous = this.previous(span);
    return new Sum(
      0,
      previous === NO_SPAN ? [spansThrough(span), 1] : [spansThrough(span), 1, spansThrough(previous), -1],
    );
  }

  /** The terms of the address that `span` was added at, once they have passed it. */
  passed(address: Terms, span: number): Terms {
    const previous = this.previous(span);
    if (previous === NO_SPAN) return [...address, spansThrough(span), 1];
    const terms = address.slice();
    for (let i = 0; i < terms.length; i += 2) if (terms[i] === spansThrough(previous)) terms[i] = spansThrough(span);
    return terms;
  }

  settle(span: number, size: number): void {
    const {cells} = this.spans;
    const row = span * Column.Width;
    const least = cells[row + Column.Size] & 0xff;
    const greatest = cells[row + Column.Size] >> 8;
    const position = cells[row + Column.Position];
    this.runs.adjust(this.runOf(span), position, -1, -Number(greatest === 0), size - least, size - greatest);
    cells[row + Column.Size] = size;
    cells[row + Column.Skip] = span + 1;
    this.version++;
  }

  /** Once every span is settled and no more will come, the total of each run needs no tree. */
  complete(): void {
    const {cells, count} = this.spans;
    for (let span = 0; span < count; span++) {
      const previous = this.previous(span);
      const before = previous === NO_SPAN ? 0 : this.cell(previous, Column.Position);
      cells[span * Column.Width + Column.Position] = before + this.cell(span, Column.Size);
    }
    this.isComplete = true;
  }

  /** The sum with the sizes of its spans filled in, after `complete`. */
  finalValue({constant, terms}: Sum): Value {
    let others: number[] | undefined;
    for (let i = 0; i < terms.length; i += 2) {
      if (kindOf(terms[i]) === Unknown.Spans) {
        constant = (constant + Math.imul(this.cell(indexOf(terms[i]), Column.Position), terms[i + 1])) | 0;
      } else {
        (others ??= []).push(terms[i], terms[i + 1]);
      }
    }
    return others === undefined ? constant : new Sum(constant, others);
  }

  isSettled(span: number): boolean {
    return this.cell(span, Column.Skip) !== span;
  }

  /** The first unsettled span from `span` on, or `count`. */
  nextUnsettled(span: number): number {
    const {cells, count} = this.spans;
    let found = span;
    while (found < count && this.isSettled(found)) found = cells[found * Column.Width + Column.Skip];
    for (let passed = span; passed < found;) {
      const cell = passed * Column.Width + Column.Skip;
      passed = cells[cell];
      cells[cell] = found;
    }
    return found;
  }

  /** Estimates a sum, taking the unsettled span `own` to have `ownSize`. The result is reused. */
  estimate(sum: Sum, own: number = NO_SPAN, ownSize = 0): Estimate {
    const {result, boundaries} = this;
    result.least = result.greatest = sum.constant;
    result.unsettled = result.ownFactor = this.rangesLength = 0;
    result.unbounded = result.partial = false;
    result.plain = true;
    const length = this.findBoundaries(sum);
    for (let i = 0, factor = 0; i + 3 < length; i += 3) {
      factor = (factor + boundaries[i + 2]) | 0;
      if (factor !== 0) this.include(boundaries[i], boundaries[i + 4], boundaries[i + 1], factor, own, ownSize);
    }
    return result;
  }

  /**
   * The unsettled spans that matter to a sum, apart from `own`. If they are more than `most`, it gives
   * one from their middle: to wait for that one and ask again takes few rounds, in whatever order they settle.
   */
  awaitedBy(sum: Sum, own: number, most: number): number[] {
    const {ranges, runs} = this;
    const areMany = this.estimate(sum).unsettled > most;
    const awaited: number[] = [];
    for (let i = this.rangesLength - 3; i >= 0; i -= 3) {
      const [run, from, to] = [ranges[i], ranges[i + 1], ranges[i + 2]];
      const middle = areMany ? this.unsettledFrom(run, (from + to) >> 1, to) : to;
      if (middle < to && runs.spanAt(run, middle) !== own) return [runs.spanAt(run, middle)];
      for (let at = this.unsettledFrom(run, from, to); at < to; at = this.unsettledFrom(run, at + 1, to)) {
        if (runs.spanAt(run, at) !== own && awaited.push(runs.spanAt(run, at)) && areMany) return awaited;
      }
    }
    return awaited;
  }

  private unsettledFrom(run: number, from: number, to: number): number {
    for (let at = from; at < to; at++) {
      if (at === from + SHORT_WALK) return this.runs.nextUnsettled(run, at);
      if (!this.isSettled(this.runs.spanAt(run, at))) return at;
    }
    return to;
  }

  private cell(span: number, column: Column): number {
    return this.spans.cells[span * Column.Width + column];
  }

  private runOf(span: number): number {
    return this.cell(span, Column.Run) >> 1;
  }

  private previous(span: number): number {
    const position = this.cell(span, Column.Position);
    return position === 0 ? NO_SPAN : this.runs.spanAt(this.runOf(span), position - 1);
  }

  private findBoundaries({terms}: Sum): number {
    let length = 0;
    for (let i = 0; i < terms.length; i += 2) {
      if (kindOf(terms[i]) !== Unknown.Spans) {
        this.result.partial = true;
        continue;
      }
      const span = indexOf(terms[i]);
      const run = this.cell(span, Column.Run);
      this.insertBoundary(length, run, this.cell(span, Column.Position) + 1, terms[i + 1]);
      this.insertBoundary(length + 3, run, 0, -terms[i + 1]);
      length += 6;
    }
    return length;
  }

  private insertBoundary(length: number, run: number, position: number, change: number): void {
    const {boundaries} = this;
    let at = length;
    for (; at > 0 && (boundaries[at - 3] - run || boundaries[at - 2] - position) < 0; at -= 3) {
      boundaries[at] = boundaries[at - 3];
      boundaries[at + 1] = boundaries[at - 2];
      boundaries[at + 2] = boundaries[at - 1];
    }
    boundaries[at] = run;
    boundaries[at + 1] = position;
    boundaries[at + 2] = change;
  }

  /** `markedRun` is as `Column.Run` has it. */
  private include(markedRun: number, from: number, to: number, factor: number, own: number, ownSize: number): void {
    const {result, ranges} = this;
    const totals = this.runs.total(markedRun >> 1, from, to);
    const ownPosition =
      own !== NO_SPAN && this.cell(own, Column.Run) === markedRun ? this.cell(own, Column.Position) : -1;
    if (ownPosition >= from && ownPosition < to) {
      const bounds = this.cell(own, Column.Size);
      totals.unsettled--;
      totals.unbounded -= Number(bounds >> 8 === 0);
      totals.least += ownSize - (bounds & 0xff);
      totals.greatest += ownSize - (bounds >> 8);
      result.ownFactor = factor;
    }
    result.least = (result.least + Math.imul(totals.least, factor)) | 0;
    result.greatest = (result.greatest + Math.imul(totals.greatest, factor)) | 0;
    if (totals.unsettled === 0) return;
    ranges[this.rangesLength++] = markedRun >> 1;
    ranges[this.rangesLength++] = from;
    ranges[this.rangesLength++] = to;
    result.unsettled += totals.unsettled;
    if (totals.unbounded > 0) result.unbounded = true;
    if (factor !== 1 || markedRun & 1) result.plain = false;
  }
}
