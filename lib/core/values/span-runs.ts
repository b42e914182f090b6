import {IntTable} from '../storage/int-table.js';

/** What a range of spans adds up to. */
export class Totals {
  unsettled = 0;
  /** How many have no greatest size. */
  unbounded = 0;
  least = 0;
  greatest = 0;
}

const enum Node {
  Unsettled,
  Unbounded,
  Least,
  Greatest,
  /** The span at this node's position. */
  Span,
  Width,
}

const enum Run {
  Start,
  Length,
  Room,
  Width,
}

/** Runs of spans, each with a Fenwick tree of its totals. The trees share one table, and move as they grow. */
export class SpanRuns {
  private readonly runs = new IntTable(Run.Width);
  private readonly nodes = new IntTable(Node.Width);
  private readonly totals = new Totals();

  begin(): number {
    const run = this.runs.add();
    this.runs.cells[run * Run.Width + Run.Start] = this.nodes.count;
    return run;
  }

  lengthOf(run: number): number {
    return this.runs.cells[run * Run.Width + Run.Length];
  }

  spanAt(run: number, position: number): number {
    return this.nodes.cells[(this.startOf(run) + position) * Node.Width + Node.Span];
  }

  /** Adds a span that counts for nothing yet, and returns its position. */
  append(run: number, span: number): number {
    const position = this.lengthOf(run);
    if (position === this.runs.cells[run * Run.Width + Run.Room]) this.makeRoom(run, position);
    const {unsettled, unbounded, least, greatest} = this.total(run, (position + 1) & position, position);
    const {cells} = this.nodes;
    const row = (this.startOf(run) + position) * Node.Width;
    cells[row + Node.Unsettled] = unsettled;
    cells[row + Node.Unbounded] = unbounded;
    cells[row + Node.Least] = least;
    cells[row + Node.Greatest] = greatest;
    cells[row + Node.Span] = span;
    this.runs.cells[run * Run.Width + Run.Length]++;
    return position;
  }

  adjust(run: number, position: number, unsettled: number, unbounded: number, least: number, greatest: number): void {
    const {cells} = this.nodes;
    const start = this.startOf(run);
    for (let at = position, length = this.lengthOf(run); at < length; at |= at + 1) {
      const row = (start + at) * Node.Width;
      cells[row + Node.Unsettled] += unsettled;
      cells[row + Node.Unbounded] += unbounded;
      cells[row + Node.Least] += least;
      cells[row + Node.Greatest] += greatest;
    }
  }

  /** Of the positions [from, to). The two walks meet early when the range is short. The result is reused. */
  total(run: number, from: number, to: number): Totals {
    const {cells} = this.nodes;
    const before = this.startOf(run) - 1;
    let unsettled = 0;
    let unbounded = 0;
    let least = 0;
    let greatest = 0;
    while (to !== from) {
      const sign = to > from ? 1 : -1;
      const row = (before + (to > from ? to : from)) * Node.Width;
      unsettled = (unsettled + Math.imul(sign, cells[row + Node.Unsettled])) | 0;
      unbounded = (unbounded + Math.imul(sign, cells[row + Node.Unbounded])) | 0;
      least = (least + Math.imul(sign, cells[row + Node.Least])) | 0;
      greatest = (greatest + Math.imul(sign, cells[row + Node.Greatest])) | 0;
      if (to > from) to &= to - 1;
      else from &= from - 1;
    }
    const {totals} = this;
    totals.unsettled = unsettled;
    totals.unbounded = unbounded;
    totals.least = least;
    totals.greatest = greatest;
    return totals;
  }

  /** The first position from `from` on whose span is unsettled, or the length of the run. */
  nextUnsettled(run: number, from: number): number {
    const {cells} = this.nodes;
    const [before, length] = [this.startOf(run) - 1, this.lengthOf(run)];
    let toPass = this.total(run, 0, from).unsettled;
    let position = 0;
    for (let step = 1 << (31 - Math.clz32(length)); step > 0; step >>= 1) {
      const count =
        position + step <= length ? cells[(before + position + step) * Node.Width + Node.Unsettled] : Infinity;
      if (count > toPass) continue;
      toPass -= count;
      position += step;
    }
    return position;
  }

  private startOf(run: number): number {
    return this.runs.cells[run * Run.Width + Run.Start];
  }

  private makeRoom(run: number, length: number): void {
    const {nodes, runs} = this;
    const start = this.startOf(run);
    const isLast = start + length === nodes.count;
    const room = isLast ? length + 1 : length * 2;
    const newStart = nodes.add(isLast ? 1 : room);
    runs.cells[run * Run.Width + Run.Room] = room;
    if (isLast) return;
    nodes.cells.copyWithin(newStart * Node.Width, start * Node.Width, (start + length) * Node.Width);
    runs.cells[run * Run.Width + Run.Start] = newStart;
  }
}
