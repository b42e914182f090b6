import type {Code} from '../../core/diagnostics/codes.js';
import {asFault, Fault} from '../../core/diagnostics/fault.js';
import type {Reporter} from '../../core/diagnostics/reporter.js';
import type {Continuation, Line} from '../../core/language/line.js';
import {constantOf} from '../../core/values/sum.js';
import {SymbolFlag} from '../../core/values/symbols.js';
import {type Live, liveExpression} from '../functions/live.js';
import type {Journal} from '../intermediate/journal.js';
import {type SecondPass, Task} from '../intermediate/tasks.js';

const ANY_USE = -1;

/** Every section is taken to start at 0. */
const NO_MACHINE: Live = {named: () => undefined, memory: () => 0, section: () => 0};

function valueOf(pass: SecondPass, text: string, scope: number): number | undefined {
  try {
    return liveExpression(pass, text, scope).valueIn(NO_MACHINE);
  } catch (thrown) {
    asFault(thrown);
    return undefined;
  }
}

/** Whether someone could have meant the joined value. One that cannot be worked out here gets the benefit of the doubt. */
function isPlausible(pass: SecondPass, {cut, rest, bytes}: Continuation, scope: number): boolean {
  const [before, after] = [cut, cut + rest].map((text) => valueOf(pass, text, scope));
  if (before === undefined || after === undefined) return true;
  // `*` starts a comment too, and often one that gives the same number in decimal.
  if (cut.startsWith('$') && rest.startsWith('*') && (after === before || rest === `*${before}`)) return false;
  const fits = (value: number): boolean => value >= -(2 ** (8 * bytes - 1)) && value < 2 ** (8 * bytes);
  const isSizeOfMemory = bytes > 1 && /^\*(?:1024|\$400)$/.test(rest);
  return fits(after) || !fits(before) || isSizeOfMemory;
}

type Verdict = [code: Code, message: string, notes: string[], continuation: Continuation | null];

const JUDGE = new Task((pass, values, column, text) => {
  const {symbols} = pass.run;
  const [scope, unused, ...defined] = values.map(constantOf);
  const isUsed = unused !== ANY_USE && symbols.flagsOf(unused) & SymbolFlag.Used;
  if (isUsed || !defined.every((symbol) => symbols.isDefined(symbol))) return;
  const [code, message, notes, continuation] = JSON.parse(text) as Verdict;
  if (continuation && !isPlausible(pass, continuation, scope)) return;
  throw notes.reduce((fault, note) => fault.note(note), new Fault(code, message, column));
});

/** Reports what the earlier stages found on a line, or leaves it to pass 2. */
export function reportFindings(line: Line, journal: Journal, reporter: Reporter): void {
  for (const finding of line.faults ?? []) {
    if (finding instanceof Fault) {
      reporter.report(finding, line);
      continue;
    }
    const {fault, defined, unused = ANY_USE, continuation = null} = finding;
    if (defined.length === 0 && unused === ANY_USE && !continuation) {
      reporter.report(fault, line);
    } else if (reporter.wants(fault.code)) {
      const verdict: Verdict = [fault.code, fault.message, fault.notes, continuation];
      journal.defer(JUDGE, [line.scope, unused, ...defined], fault.column, JSON.stringify(verdict));
    }
  }
}
