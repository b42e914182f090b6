// Under `pragma testmode`, `;.8601` says which bytes a line must give and `;.E:32` which error.
import {Fault} from '../../core/diagnostics/fault.js';
import type {Reporter} from '../../core/diagnostics/reporter.js';
import type {Line} from '../../core/language/line.js';
import {byteString, hexBytes} from '../../core/text/text.js';
import type {Journal} from '../intermediate/journal.js';

/** Sets up the check that the line's comment asks for. Returns what to call once the line is sized. */
export function expectationOf(line: Line, journal: Journal, reporter: Reporter): (() => void) | undefined {
  const match = /;\.(?:E:(\d+)|(\S*))/i.exec(byteString(line.text, line.start, line.end));
  if (!match || (line.operation.size === undefined && line.faults === undefined)) return undefined;
  const {1: number, 2: wanted, index: column} = match;
  const failure = (message: string): Fault => new Fault('test-failed', message, column);

  if (number) {
    const expectation = {number: Number(number), met: false};
    reporter.expected.set(line.ordinal, expectation);
    return () =>
      journal.defer((pass) => {
        if (!expectation.met) pass.report(failure(`the test expects error ${number}, which did not occur`));
      });
  }
  let start = 0;
  journal.defer((pass) => (start = pass.length));
  return () =>
    journal.defer((pass) => {
      const bytes = hexBytes(pass.bytesSince(start));
      if (bytes !== wanted.toUpperCase()) {
        pass.report(failure(`the test expects the bytes ${wanted}, but the line gives ${bytes || 'none'}`));
      }
    });
}
