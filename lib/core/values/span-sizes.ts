import {IntTable} from '../storage/int-table.js';
import {indexOf, kindOf, NO_TERMS, type Sum, Unknown, type Value, valueOf} from './sum.js';

/** Columns of the Fenwick tree, each summed over a range of spans. */
const enum Total {
  Unsettled,
  Unbounded,
  Least,
  Greatest,
  Width,
}

const enum Column {
  RunStart,
  Least,
  Greatest,
  /** A later span with no unsettled one in between; the span itself while it is unsettled. */
  Skip,
  ReservesData,
  Width,
}

export const NO_SPAN = -1;

/** What the unsettled spans in a sum allow it to be. */
export class Estimate {
  /** The constant and the spans' part, with every unsettled span at its least size, and at its greatest. */
  least = 0;
  greatest = 0;
  /** How many unsettled spans matter, and the range [from, to) that holds them. */
  unsettled = 0;
  from = 0;
  to = 0;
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
 * The sizes of spans: lines whose size was not known when they were read. Consecutive spans under
 * one location counter form a run, so an address needs one term however many spans precede it.
 */
export class SpanSizes {
  private readonly spans = new IntTable(Column.Width);
  private readonly tree = new IntTable(Total.Width);
  private readonly result = new Estimate();
  private readonly totals = new Int32Array(Total.Width);
  /** Pairs of a span boundary and the change of factor there, the last boundary first. */
  private readonly boundaries: number[] = [];
  private finalTotals: Int32Array | undefined = undefined;
  /** Grows whenever a span settles. */
  version = 0;

  get count(): number {
    return this.spans.count;
  }

  /** A `greatest` of 0 means that there is no bound. */
  add(least: number, greatest: number, continuesRun: boolean, reservesData: boolean): number {
    const span = this.spans.add();
    const {cells} = this.spans;
    const row = span * Column.Width;
    cells[row + Column.RunStart] = continuesRun ? cells[row - Column.Width + Column.RunStart] : span;
    cells[row + Column.Least] = least;
    cells[row + Column.Greatest] = greatest;
    cells[row + Column.Skip] = span;
    cells[row + Column.ReservesData] = Number(reservesData);

    // The tree counts its nodes from 1.
    const node = span + 1;
    this.tree.add(node + 1 - this.tree.count);
    this.total(node - (node & -node), span);
    for (let column = 0; column < Total.Width; column++) {
      this.tree.cells[node * Total.Width + column] = this.totals[column];
    }
    this.adjust(span, 1, Number(greatest === 0), least, greatest);
    return span;
  }

  settle(span: number, size: number): void {
    const {cells} = this.spans;
    const row = span * Column.Width;
    const greatest = cells[row + Column.Greatest];
    this.adjust(span, -1, -Number(greatest === 0), size - cells[row + Column.Least], size - greatest);
    cells[row + Column.Least] = cells[row + Column.Greatest] = size;
    cells[row + Column.Skip] = span + 1;
    this.version++;
  }

  get isComplete(): boolean {
    return this.finalTotals !== undefined;
  }

  /** Once every span is settled and no more will come, the total of each run needs no tree. */
  complete(): void {
    const {cells, count} = this.spans;
    const totals = (this.finalTotals = new Int32Array(count));
    for (let span = 0; span < count; span++) {
      totals[span] = this.sizeOf(span) + (cells[span * Column.Width + Column.RunStart] === span ? 0 : totals[span - 1]);
    }
  }

  /** The sum with the sizes of its spans filled in, after `complete`. */
  finalValue({constant, terms}: Sum): Value {
    const totals = this.finalTotals as Int32Array;
    let others = NO_TERMS;
    for (let i = 0; i < terms.length; i += 2) {
      if (kindOf(terms[i]) === Unknown.Spans) {
        constant = (constant + Math.imul(totals[indexOf(terms[i])], terms[i + 1])) | 0;
      } else {
        others = [...others, terms[i], terms[i + 1]];
      }
    }
    return valueOf(constant, others);
  }

  isSettled(span: number): boolean {
    return this.spans.cells[span * Column.Width + Column.Skip] !== span;
  }

  /** The size of a settled span. */
  sizeOf(span: number): number {
    return this.spans.cells[span * Column.Width + Column.Least];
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
    result.unsettled = result.ownFactor = 0;
    result.unbounded = result.partial = false;
    result.plain = true;
    const length = this.findBoundaries(sum);
    for (let i = 0, factor = 0; i + 2 < length; i += 2) {
      factor = (factor + boundaries[i + 1]) | 0;
      if (factor !== 0) this.include(boundaries[i + 2], boundaries[i], factor, own, ownSize);
    }
    return result;
  }

  private findBoundaries({terms}: Sum): number {
    let length = 0;
    for (let i = 0; i < terms.length; i += 2) {
      if (kindOf(terms[i]) !== Unknown.Spans) {
        this.result.partial = true;
        continue;
      }
      const span = indexOf(terms[i]);
      const row = span * Column.Width;
      if (this.spans.cells[row + Column.ReservesData] && !this.isSettled(span)) this.result.plain = false;
      this.insertBoundary(length, span + 1, terms[i + 1]);
      this.insertBoundary(length + 2, this.spans.cells[row + Column.RunStart], -terms[i + 1]);
      length += 4;
    }
    return length;
  }

  private insertBoundary(length: number, position: number, change: number): void {
    const {boundaries} = this;
    let at = length;
    for (; at > 0 && boundaries[at - 2] < position; at -= 2) {
      boundaries[at] = boundaries[at - 2];
      boundaries[at + 1] = boundaries[at - 1];
    }
    boundaries[at] = position;
    boundaries[at + 1] = change;
  }

  private include(from: number, to: number, factor: number, own: number, ownSize: number): void {
    const {result, totals} = this;
    this.total(from, to);
    if (own >= from && own < to) {
      const {cells} = this.spans;
      const greatest = cells[own * Column.Width + Column.Greatest];
      totals[Total.Unsettled]--;
      totals[Total.Unbounded] -= Number(greatest === 0);
      totals[Total.Least] += ownSize - cells[own * Column.Width + Column.Least];
      totals[Total.Greatest] += ownSize - greatest;
      result.ownFactor = factor;
    }
    result.least = (result.least + Math.imul(totals[Total.Least], factor)) | 0;
    result.greatest = (result.greatest + Math.imul(totals[Total.Greatest], factor)) | 0;
    if (totals[Total.Unsettled] === 0) return;
    if (result.unsettled === 0) result.to = to;
    result.from = from;
    result.unsettled += totals[Total.Unsettled];
    if (totals[Total.Unbounded] > 0) result.unbounded = true;
    if (factor !== 1) result.plain = false;
  }

  /** Sums spans [from, to) into `totals`. The two walks meet early when the range is short. */
  private total(from: number, to: number): void {
    const {cells} = this.tree;
    let unsettled = 0;
    let unbounded = 0;
    let least = 0;
    let greatest = 0;
    while (to !== from) {
      const sign = to > from ? 1 : -1;
      const row = (to > from ? to : from) * Total.Width;
      unsettled = (unsettled + Math.imul(sign, cells[row + Total.Unsettled])) | 0;
      unbounded = (unbounded + Math.imul(sign, cells[row + Total.Unbounded])) | 0;
      least = (least + Math.imul(sign, cells[row + Total.Least])) | 0;
      greatest = (greatest + Math.imul(sign, cells[row + Total.Greatest])) | 0;
      if (to > from) to &= to - 1;
      else from &= from - 1;
    }
    const {totals} = this;
    totals[Total.Unsettled] = unsettled;
    totals[Total.Unbounded] = unbounded;
    totals[Total.Least] = least;
    totals[Total.Greatest] = greatest;
  }

  private adjust(span: number, unsettled: number, unbounded: number, least: number, greatest: number): void {
    const {cells, count} = this.tree;
    for (let node = span + 1; node < count; node += node & -node) {
      const row = node * Total.Width;
      cells[row + Total.Unsettled] += unsettled;
      cells[row + Total.Unbounded] += unbounded;
      cells[row + Total.Least] += least;
      cells[row + Total.Greatest] += greatest;
    }
  }
}
