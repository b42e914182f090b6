import type {Code} from '../../core/diagnostics/codes.js';
import {Fault} from '../../core/diagnostics/fault.js';
import type {Reporter} from '../../core/diagnostics/reporter.js';
import type {Line} from '../../core/language/line.js';
import {constantOf} from '../../core/values/sum.js';
import {SymbolFlag} from '../../core/values/symbols.js';
import type {Journal} from '../intermediate/journal.js';
import {Task} from '../intermediate/tasks.js';

const ANY_USE = -1;

const JUDGE = new Task(({run: {symbols}}, [unused, ...defined], column, text) => {
  const isUsed = unused !== ANY_USE && symbols.flagsOf(constantOf(unused)) & SymbolFlag.Used;
  if (isUsed || !defined.every((symbol) => symbols.isDefined(constantOf(symbol)))) return;
  const [code, message, ...notes] = text.split('\n');
  throw notes.reduce((fault, note) => fault.note(note), new Fault(code as Code, message, column));
});

/** Reports what the earlier stages found on a line, or leaves it to pass 2. */
export function reportFindings(line: Line, journal: Journal, reporter: Reporter): void {
  for (const finding of line.faults ?? []) {
    if (finding instanceof Fault) {
      reporter.report(finding, line);
      continue;
    }
    const {fault, defined, unused = ANY_USE} = finding;
    if (defined.length === 0 && unused === ANY_USE) {
      reporter.report(fault, line);
    } else if (reporter.wants(fault.code)) {
      journal.defer(JUDGE, [unused, ...defined], fault.column, [fault.code, fault.message, ...fault.notes].join('\n'));
    }
  }
}
