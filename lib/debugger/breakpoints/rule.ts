import type {LiveExpression} from '../../assembler/functions/live.js';
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import type {Expressions} from '../expressions.js';
import {numberText} from '../../testing/wording.js';

/** What a user may add to any breakpoint. */
export interface Terms {
  readonly condition?: string;
  readonly hitCondition?: string;
  readonly logMessage?: string;
}

const COUNTS: Readonly<Record<string, (hits: number, count: number) => boolean>> = {
  '': (hits, count) => hits === count,
  '=': (hits, count) => hits === count,
  '==': (hits, count) => hits === count,
  '>': (hits, count) => hits > count,
  '>=': (hits, count) => hits >= count,
  '<': (hits, count) => hits < count,
  '<=': (hits, count) => hits <= count,
  '%': (hits, count) => hits % count === 0,
};

export function countIn(text = ''): (hits: number) => boolean {
  if (text.trim() === '') return () => true;
  const [, operator, count] = /^\s*(==?|[<>]=?|%|)\s*(\d+)\s*$/.exec(text) ?? [];
  if (!count) throw new Fault('bad-usage', `a count is a number, as in 5, >=5 or %5, not ${quoted(text)}`);
  return (hits) => COUNTS[operator](hits, Number(count));
}

interface Field {
  readonly expression: LiveExpression;
  readonly isHex: boolean;
}

/** The condition and the message of a breakpoint, as they read in one scope. Making one throws a `Fault` for a bad text. */
export class Rule {
  private readonly condition: LiveExpression | undefined;
  private readonly message: readonly (string | Field)[] | undefined;

  constructor(
    {condition, logMessage}: Terms,
    private readonly expressions: Expressions,
    scope: number | undefined,
  ) {
    this.condition = condition?.trim() ? expressions.parse(condition, scope) : undefined;
    // The inner braces are for `sizeof{name}`.
    this.message = (logMessage || undefined)
      ?.split(/\{((?:[^{}]|\{[^{}]*\})+)\}/)
      .map((text, i) =>
        i % 2 === 0
          ? text
          : {expression: expressions.parse(text.replace(/:x$/, ''), scope), isHex: text.endsWith(':x')},
      );
  }

  get logs(): boolean {
    return this.message !== undefined;
  }

  async holds(): Promise<boolean> {
    return !this.condition || (await this.expressions.valueOf(this.condition)) !== 0;
  }

  async logLine(): Promise<string> {
    let line = '';
    for (const part of this.message ?? []) {
      line += typeof part === 'string' ? part : numberText(await this.expressions.valueOf(part.expression), part.isHex);
    }
    return line;
  }
}
