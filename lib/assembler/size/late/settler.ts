import {cycleText, Fault} from '../../../core/diagnostics/fault.js';
import {placeText} from '../../../core/diagnostics/place.js';
import type {Reporter} from '../../../core/diagnostics/reporter.js';
import {Width} from '../../../core/language/addressing.js';
import {Obstacles} from '../../../core/values/obstacles.js';
import type {Resolver} from '../../../core/values/resolver.js';
import {NO_SPAN, type SpanSizes} from '../../../core/values/span-sizes.js';
import type {Terms, Value} from '../../../core/values/sum.js';
import {InstructionUse, sizeOf} from '../../intermediate/encoding.js';
import type {Explainer} from '../../intermediate/explainer.js';
import {offsetIn} from '../../intermediate/linkage.js';
import type {Sites} from '../../intermediate/sites.js';
import type {Count, SpanTable} from '../../intermediate/span-table.js';
import {WatchList} from './watch-list.js';
import {chooseWidth, decidingValue, sizeBounds} from './widths.js';

/** The fault of a count that has come to `bytes`, if it has one. */
export function negativeCount({ifNegative, column}: Count, bytes: Value): Fault | undefined {
  if (typeof bytes !== 'number' || bytes >= 0) return undefined;
  return ifNegative && new Fault(ifNegative, `the size cannot be negative, but it is ${bytes} bytes`, column);
}

/** Gives spans their sizes. */
export class Settler {
  private readonly sizes: SpanSizes;
  private readonly watchList: WatchList;
  private readonly use = new InstructionUse();

  constructor(
    readonly table: SpanTable,
    private readonly resolver: Resolver,
    private readonly sites: Sites,
    private readonly explainer: Explainer,
    private readonly reporter: Reporter,
  ) {
    this.sizes = resolver.spans;
    this.watchList = new WatchList(resolver);
  }

  /** `value` is the resolved value that the width waits for. `at` has the terms of the line's address. */
  addInstruction(use: InstructionUse, value: Value, site: number, at: Terms): number {
    const {sizes} = this;
    const {formulas} = this.resolver;
    use.operand = formulas.kept(use.operand);
    use.mask &&= formulas.kept(use.mask);
    this.table.addInstruction(use, site);
    const [least, greatest] = sizeBounds(use);
    return this.added(sizes.add(least, greatest, sizes.tipOf(at, false), false), value);
  }

  addCount(count: Count, site: number, at: Terms, reservesData: boolean): number {
    this.table.addCount(count, site);
    return this.added(this.sizes.add(0, 0, this.sizes.tipOf(at, reservesData), reservesData), count.bytes);
  }

  symbolDefined(symbol: number): void {
    this.watchList.symbolDefined(symbol);
  }

  get hasWork(): boolean {
    return this.watchList.hasWoken;
  }

  /** Tries the spans that something has changed for, until nothing changes. */
  catchUp(): void {
    while (this.watchList.hasWoken) {
      this.watchList.sweep((span) => this.sizes.isSettled(span) || this.attempt(span, false));
    }
  }

  /** Tries every span, until nothing changes. */
  settleWhatCan(): void {
    const {sizes} = this;
    for (let before = -1; before !== sizes.version; this.catchUp()) {
      before = sizes.version;
      this.watchList.forgetWoken();
      for (const span of this.unsettled()) this.attempt(span, false);
    }
  }

  /** Settles everything, at the end of the input. */
  finish(): void {
    this.settleWhatCan();
    for (const span of this.unsettled()) {
      if (this.attempt(span, true)) continue;
      this.catchUp();
      if (this.sizes.isSettled(span) || this.attempt(span, true) || !this.table.isInstruction(span)) continue;
      this.settleInstruction(span, this.table.loadInstruction(span, this.use), Width.Word);
    }
    for (const span of this.unsettled()) this.settleCountOrReport(span);
    this.sizes.complete();
  }

  private *unsettled(): Generator<number> {
    const {sizes} = this;
    for (let span = sizes.nextUnsettled(0); span < sizes.count; span = sizes.nextUnsettled(span + 1)) yield span;
  }

  private added(span: number, value: Value): number {
    this.watchList.addSpan();
    if (typeof value !== 'number') this.watchList.watch(span, value);
    return span;
  }

  private attempt(span: number, force: boolean): boolean {
    let value: Value;
    this.resolver.spend(2);
    if (this.table.isInstruction(span)) {
      const use = this.table.loadInstruction(span, this.use);
      value = this.resolver.withSymbols(decidingValue(use));
      const width = chooseWidth(use, value, span, force, this.resolver);
      if (width !== Width.Auto) return this.settleInstruction(span, use, width);
    } else {
      const count = this.table.loadCount(span);
      value = this.bytesOf(count);
      if (typeof value === 'number') return this.settleCount(span, count, value);
    }
    if (typeof value !== 'number') this.watchList.watch(span, value);
    return false;
  }

  private bytesOf({bytes, within}: Count): Value {
    return offsetIn(within, this.resolver.resolve(bytes));
  }

  private settleInstruction(span: number, use: InstructionUse, width: Width): true {
    this.table.setWidth(span, width);
    return this.settle(span, sizeOf(use, width));
  }

  private settleCount(span: number, count: Count, bytes: number): true {
    const fault = negativeCount(count, bytes);
    if (fault) this.reporter.report(fault, this.sites.load(this.table.siteOf(span)));
    return this.settle(span, Math.max(bytes, 0));
  }

  private settle(span: number, size: number): true {
    this.sizes.settle(span, size);
    this.watchList.spanSettled(span);
    return true;
  }

  /** Follows what a count waits for down to a mistake or a cycle, and reports only that. */
  private settleCountOrReport(first: number): void {
    const path = [first];
    const onPath = new Set(path);
    while (path.length > 0) {
      const span = path[path.length - 1];
      if (this.sizes.isSettled(span) || this.attempt(span, true)) {
        onPath.delete(path.pop() as number);
        continue;
      }
      const count = this.table.loadCount(span);
      const value = this.bytesOf(count);
      const place = this.sites.load(this.table.siteOf(span));
      const awaited = this.firstSpanIn(value);
      if (awaited !== undefined && !onPath.has(awaited)) {
        onPath.add(awaited);
        path.push(awaited);
        continue;
      }
      if (awaited === undefined) this.explainer.reportNotConstant(value, count.column, this.table.siteOf(span));
      else this.reporter.report(this.cycleFault([span, ...path.slice(path.indexOf(awaited), -1)], count.column), place);
      this.settle(span, 0);
    }
  }

  private firstSpanIn(value: Value): number | undefined {
    const {unsettled, undefinedSymbols} = new Obstacles(this.resolver, value);
    if (unsettled.length === 0 || undefinedSymbols.length > 0) return undefined;
    return this.sizes.awaitedBy(unsettled[0], NO_SPAN, 1).at(0);
  }

  private cycleFault(members: number[], column: number): Fault {
    const places = members.map((span) => placeText(this.sites.load(this.table.siteOf(span))));
    return new Fault('cycle', `the size of this line depends on itself: ${cycleText(places)}`, column);
  }
}
