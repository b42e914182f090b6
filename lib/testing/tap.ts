// The Test Anything Protocol, version 13. Each value in the YAML is JSON on one line.
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {escaped} from '../core/diagnostics/render.js';
import {traceOf} from '../core/diagnostics/trace.js';
import type {Test} from './build.js';

export interface Verdict {
  readonly cycles: number;
  /** What the test printed. */
  readonly output: string;
  readonly error: Diagnostic | undefined;
}

export const TAP_VERSION = 'TAP version 13\n';
export const BAIL_OUT = 'Bail out!\n';

export const tapPlan = (count: number): string => `1..${count}\n`;

/** For a test that a macro makes, that is the outermost call. */
function writtenAt({place}: Test): {file: string; line: number} {
  const call = traceOf(place.origin).findLast(({kind}) => kind === 'macro');
  return call ? {file: call.file, line: call.line} : {file: place.file, line: place.number};
}

/** A test with no verdict is skipped. */
export function tapPoint(number: number, test: Test, verdict?: Verdict): string {
  const {cycles, error, output = ''} = verdict ?? {};
  const details = Object.entries({at: writtenAt(test), cycles, error}).filter(([, value]) => value !== undefined);
  const name = escaped(test.name.replace(/[#\\]/g, '\\$&'));
  return [
    ...(output === '' ? [] : output.replace(/\n$/, '').split('\n')).map((line) => `# ${escaped(line)}`),
    `${error ? 'not ok' : 'ok'} ${number} - ${name}${verdict ? '' : ' # SKIP'}`,
    '  ---',
    ...details.map(([key, value]) => `  ${key}: ${JSON.stringify(value)}`),
    '  ...\n',
  ].join('\n');
}
