// The `precedence` warning, for an expression that lwasm 4.24 grouped otherwise.
import {Fault} from '../../core/diagnostics/fault.js';
import type {Reporter} from '../../core/diagnostics/reporter.js';
import type {Resolver} from '../../core/values/resolver.js';
import type {Value} from '../../core/values/sum.js';
import type {Journal} from '../intermediate/journal.js';
import {Task} from '../intermediate/tasks.js';
import type {GroupingCheck} from './evaluator.js';

function changedMeaning(now: Value, then: Value, column: number): Fault | undefined {
  if (typeof now !== 'number' || typeof then !== 'number' || now === then) return undefined;
  const message = `this expression is ${now}, as in lwasm 4.25, but was ${then} in lwasm 4.24`;
  return new Fault('precedence', message, column).note('parentheses make it mean the same in both');
}

const COMPARE = new Task((pass, [value, legacyValue], column) => {
  const fault = changedMeaning(pass.resolver.resolve(value), pass.resolver.resolve(legacyValue), column);
  if (fault) pass.report(fault);
});

export const groupingCheck =
  (resolver: Resolver, journal: Journal, reporter: Reporter): GroupingCheck =>
  (value, legacyValue, column) => {
    if (!reporter.wants('precedence')) return;
    const [now, then] = [resolver.resolve(value), resolver.resolve(legacyValue)];
    if (typeof now !== 'number' || typeof then !== 'number') return journal.defer(COMPARE, [now, then], column);
    const fault = changedMeaning(now, then, column);
    if (fault) reporter.report(fault, journal.line);
  };
