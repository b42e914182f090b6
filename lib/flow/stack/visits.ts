// The steps of the walks that are under way. A walk that needs a callee waits, so they nest, and so do their rows.
import {IntTable} from '../../core/storage/int-table.js';
import type {Slot, StackState} from './stack-state.js';

export const NO_VISIT = -1;

const enum Column {
  Node,
  Depth,
  Flags,
  /** The visit before it on its path. */
  From,
  /** The latest earlier visit to the same node. */
  Earlier,
  Width,
}

export class Visits {
  /** How many visits each node has had, up to 255. */
  readonly counts: Uint8Array;
  private readonly rows = new IntTable(Column.Width);
  private readonly slots: (Slot | undefined)[] = [];
  private readonly latest: Int32Array;

  constructor(nodes: number) {
    this.counts = new Uint8Array(nodes);
    this.latest = new Int32Array(nodes).fill(NO_VISIT);
  }

  get count(): number {
    return this.rows.count;
  }

  add(node: number, {depth, flags, slots}: StackState, from: number): number {
    const visit = this.rows.add();
    const {cells} = this.rows;
    const row = visit * Column.Width;
    cells[row + Column.Node] = node;
    cells[row + Column.Depth] = depth;
    cells[row + Column.Flags] = flags;
    cells[row + Column.From] = from;
    cells[row + Column.Earlier] = this.latest[node];
    this.slots[visit] = slots;
    if (this.counts[node] < 0xff) this.counts[node]++;
    return (this.latest[node] = visit);
  }

  /** Ends the walk that began with this visit. */
  dropFrom(first: number): void {
    while (this.rows.count > first) {
      const visit = --this.rows.count;
      this.latest[this.nodeOf(visit)] = this.earlier(visit);
    }
  }

  wasInEarlierWalk(node: number, firstVisit: number): boolean {
    let own = 0;
    for (let visit = this.latest[node]; visit >= firstVisit; visit = this.earlier(visit)) own++;
    return this.counts[node] > own;
  }

  latestAt(node: number): number {
    return this.latest[node];
  }

  nodeOf(visit: number): number {
    return this.rows.cells[visit * Column.Width + Column.Node];
  }

  depthOf(visit: number): number {
    return this.rows.cells[visit * Column.Width + Column.Depth];
  }

  flagsOf(visit: number): number {
    return this.rows.cells[visit * Column.Width + Column.Flags];
  }

  slotsOf(visit: number): Slot | undefined {
    return this.slots[visit];
  }

  from(visit: number): number {
    return this.rows.cells[visit * Column.Width + Column.From];
  }

  earlier(visit: number): number {
    return this.rows.cells[visit * Column.Width + Column.Earlier];
  }

  leadsTo(first: number, last: number): boolean {
    let visit = last;
    while (visit > first) visit = this.from(visit);
    return visit === first;
  }
}
