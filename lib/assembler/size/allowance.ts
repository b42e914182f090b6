// The limits on a whole run. They grow with the source, so only a small source that multiplies meets them.
import {Fault} from '../../core/diagnostics/fault.js';
import {type Resolver, STEPS_PER_CALL} from '../../core/values/resolver.js';
import type {Journal} from '../intermediate/journal.js';
import type {Linkage} from '../intermediate/linkage.js';
import type {Run} from '../run.js';
import {DEFAULT_LIMITS} from '../settings.js';

/** What each thing that stays in memory, or must be shown, counts as. The unit is that of `--max-expansion`. */
const COST = {
  symbol: 16,
  nameByte: 0.5,
  span: 48,
  formula: 64,
  section: 128,
  export: 16,
  task: 32,
  message: 256,
  step: 4,
};
const EARNED_BY_A_SOURCE_BYTE = 256;
/** The steps that each of these may fairly take. */
const FREE_STEPS = {line: 4, span: 40};

export class Allowance {
  lines = 0;
  private steps = 0;

  constructor(
    private readonly run: Run,
    private readonly resolver: Resolver,
    private readonly linkage: Linkage,
    private readonly journal: Journal,
  ) {
    resolver.onEffort = () => this.checkEffort();
  }

  /** Throws if the run holds too much. */
  checkHoldings(): void {
    const {symbols, spans, formulas} = this.resolver;
    const {sections, exports} = this.linkage;
    const costs = {
      symbols:
        symbols.names.count * COST.symbol +
        symbols.names.length * COST.nameByte +
        symbols.replaced.length * COST.symbol,
      'lines whose size is open': spans.count * COST.span,
      'values that refer forward': formulas.lasting.length * COST.formula,
      'sections and exports': sections.length * COST.section + exports.length * COST.export,
      'checks that must wait': this.journal.taskCount * COST.task,
      messages: this.run.reporter.count * COST.message,
    };
    let total = 0;
    for (const name in costs) total += costs[name as keyof typeof costs];
    if (total <= this.limit) return;
    const [[most]] = Object.entries(costs).sort(([, a], [, b]) => b - a);
    throw tooMuch(`this source multiplies into more ${most} than the limit for its size allows`);
  }

  private get limit(): number {
    const {settings, sourceBytes} = this.run;
    return Math.max(settings.limits.maxExpansion, DEFAULT_LIMITS.maxExpansion) + sourceBytes * EARNED_BY_A_SOURCE_BYTE;
  }

  private checkEffort(): void {
    this.run.observer.progress?.('sizing', this.lines);
    this.steps += STEPS_PER_CALL;
    const free = this.lines * FREE_STEPS.line + this.resolver.spans.count * FREE_STEPS.span;
    if ((this.steps - free) * COST.step <= this.limit) return;
    throw tooMuch(
      'working out the values and sizes of this source takes more steps than the limit for its size allows',
    );
  }
}

const tooMuch = (message: string): Fault => new Fault('limit', `${message} (--max-expansion)`).fatal();
