import {IntTable} from '../../../core/storage/int-table.js';
import {MinHeap} from '../../../core/storage/min-heap.js';
import {Obstacles} from '../../../core/values/obstacles.js';
import type {Resolver} from '../../../core/values/resolver.js';
import {indexOf, kindOf, type Sum, Unknown} from '../../../core/values/sum.js';

/** More unsettled spans than this cannot lie within the reach of a short offset. */
const NEAR = 72;
const NOT_SWEEPING = 2 ** 30 - 1;

const enum Link {
  Watcher,
  Next,
  Width,
}

const enum Column {
  /** The first link of those that watch this span, or 0. */
  Watchers,
  /** `IS_WOKEN`, plus `ONE_WATCH` for each thing that this span is still watching. */
  State,
  Width,
}

const IS_WOKEN = 1;
const ONE_WATCH = 2;

/** Knows which spans are worth another try. This is what keeps late sizing near linear. */
export class WatchList {
  private readonly spans = new IntTable(Column.Width);
  private readonly links = new IntTable(Link.Width);
  /** The first link of those that wait for each symbol, or 0. */
  private readonly symbols = new IntTable(1);
  /** For the next sweep. */
  private woken = new IntTable(1);
  /** The list that the latest sweep went through, for the one after the next. */
  private swept = new IntTable(1);
  private readonly wokenAhead = new MinHeap();
  private visited = NOT_SWEEPING;
  /** The first of the links that can be used again, or 0. */
  private spare = 0;

  constructor(private readonly resolver: Resolver) {}

  get hasWoken(): boolean {
    return this.woken.count > 0;
  }

  addSpan(): void {
    this.spans.add();
  }

  /**
   * Visits the woken spans in source order. One that wakes further on is visited in this same sweep, as
   * in lwasm: an estimate can come out otherwise once the lines before it have settled.
   */
  sweep(visit: (span: number) => void): void {
    const {wokenAhead} = this;
    const woken = this.takeWoken().sort();
    for (let next = 0; next < woken.length || !wokenAhead.isEmpty;) {
      const isLatecomer = !wokenAhead.isEmpty && (next === woken.length || wokenAhead.least < woken[next]);
      this.visited = isLatecomer ? wokenAhead.takeLeast() : woken[next++];
      this.spans.cells[this.visited * Column.Width + Column.State] &= ~IS_WOKEN;
      visit(this.visited);
    }
    this.visited = NOT_SWEEPING;
  }

  /** For a caller that is about to try every span. */
  forgetWoken(): void {
    for (const span of this.takeWoken()) this.spans.cells[span * Column.Width + Column.State] &= ~IS_WOKEN;
  }

  /** Has `span` woken when something changes that `value`, which is resolved, rests on. */
  watch(span: number, value: Sum): void {
    if (this.spans.cells[span * Column.Width + Column.State] >= ONE_WATCH) return;
    if (kindOf(value.terms[0]) === Unknown.Symbol) return this.watchSymbol(span, indexOf(value.terms[0]));
    const {undefinedSymbols, unsettled} = new Obstacles(this.resolver, value, true);
    if (undefinedSymbols.length > 0) this.watchSymbol(span, undefinedSymbols[0]);
    else for (const sum of unsettled) this.watchSpansIn(span, sum);
  }

  symbolDefined(symbol: number): void {
    if (symbol >= this.symbols.count) return;
    this.wake(this.symbols.cells[symbol]);
    this.symbols.cells[symbol] = 0;
  }

  spanSettled(span: number): void {
    this.wake(this.spans.cells[span * Column.Width + Column.Watchers]);
  }

  private takeWoken(): Int32Array {
    const {woken} = this;
    this.woken = this.swept;
    this.woken.count = 0;
    this.swept = woken;
    return woken.cells.subarray(0, woken.count);
  }

  private watchSymbol(span: number, symbol: number): void {
    if (symbol >= this.symbols.count) this.symbols.add(symbol + 1 - this.symbols.count);
    this.symbols.cells[symbol] = this.link(span, this.symbols.cells[symbol]);
  }

  /** Near spans can each tip an estimate. Far ones matter only when all have settled, so one will do. */
  private watchSpansIn(span: number, sum: Sum): void {
    for (const other of this.resolver.spans.awaitedBy(sum, span, NEAR)) {
      const cell = other * Column.Width + Column.Watchers;
      this.spans.cells[cell] = this.link(span, this.spans.cells[cell]);
    }
  }

  private link(watcher: number, next: number): number {
    // Link 0 stands for none.
    if (this.links.count === 0) this.links.add();
    const link = this.spare || this.links.add();
    this.spare = this.links.cells[link * Link.Width + Link.Next];
    this.links.cells[link * Link.Width + Link.Watcher] = watcher;
    this.links.cells[link * Link.Width + Link.Next] = next;
    this.spans.cells[watcher * Column.Width + Column.State] += ONE_WATCH;
    return link;
  }

  private wake(first: number): void {
    const {cells} = this.spans;
    const links = this.links.cells;
    for (let link = first, next; link !== 0; link = next) {
      next = links[link * Link.Width + Link.Next];
      links[link * Link.Width + Link.Next] = this.spare;
      this.spare = link;
      const watcher = links[link * Link.Width + Link.Watcher];
      const state = watcher * Column.Width + Column.State;
      cells[state] -= ONE_WATCH;
      if (cells[state] & IS_WOKEN || this.resolver.spans.isSettled(watcher)) continue;
      cells[state] |= IS_WOKEN;
      if (watcher > this.visited) this.wokenAhead.add(watcher);
      else this.woken.push(watcher);
    }
  }
}
