// Under `pragma testmode`, `;.8601` says which bytes a line must give and `;.E:32` which error.
import {Fault} from '../../core/diagnostics/fault.js';
import type {Reporter} from '../../core/diagnostics/reporter.js';
import type {Line} from '../../core/language/line.js';
import {byteString, hexBytes} from '../../core/text/text.js';
import {constantOf} from '../../core/values/sum.js';
import type {Journal} from '../intermediate/journal.js';
import {Task} from '../intermediate/tasks.js';

const MARK = new Task((pass) => pass.mark());

const CHECK_BYTES = new Task((pass, _values, column, wanted) => {
  const bytes = hexBytes(pass.bytesSinceMark());
  if (bytes === wanted.toUpperCase()) return;
  throw new Fault('test-failed', `the test expects the bytes ${wanted}, but the line gives ${bytes || 'none'}`, column);
});

const CHECK_ERROR = new Task(({run: {reporter}}, [ordinal], column, number) => {
  if (reporter.expected.get(constantOf(ordinal))?.met) return;
  throw new Fault('test-failed', `the test expects error ${number}, which did not occur`, column);
});

/** Sets up the check that the line's comment asks for. Returns what to call once the line is sized. */
export function expectationOf(line: Line, journal: Journal, reporter: Reporter): (() => void) | undefined {
  const match = /;\.(?:E:(\d+)|(\S*))/i.exec(byteString(line.text, line.start, line.end));
  if (!match || (line.operation.size === undefined && line.faults === undefined)) return undefined;
  const {1: number, 2: wanted, index: column} = match;

  if (number) {
    reporter.expected.set(line.ordinal, {number: Number(number), met: false});
    return () => journal.defer(CHECK_ERROR, [line.ordinal], column, number);
  }
  journal.defer(MARK);
  return () => journal.defer(CHECK_BYTES, [], column, wanted);
}
