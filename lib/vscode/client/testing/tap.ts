// Reads what `lwasm-s --test` prints.
import type {Diagnostic} from '../../../core/diagnostics/diagnostic.js';

export interface Result {
  readonly name: string;
  readonly hasPassed: boolean;
  /** What it printed. */
  readonly output: string[];
  /** The line of its `test`. */
  at?: {readonly file: string; readonly line: number};
  cycles?: number;
  error?: Diagnostic;
}

/** Each value in a YAML block is JSON on one line. */
export function resultsIn(tap: string): Result[] {
  const results: Result[] = [];
  let output: string[] = [];
  for (const line of tap.split(/\r?\n/)) {
    const [, verdict, name] = /^(ok|not ok) \d+ - ((?:\\.|[^\\#])*?)(?: # .*)?$/.exec(line) ?? [];
    const [, key, value] = /^ {2}(\w+): (.*)$/.exec(line) ?? [];
    if (verdict) {
      results.push({name: name.replace(/\\(.)/g, '$1'), hasPassed: verdict === 'ok', output});
      output = [];
    } else if (key) {
      Object.assign(results.at(-1) ?? {}, {[key]: JSON.parse(value) as unknown});
    } else if (line.startsWith('#')) {
      output.push(line.slice(2));
    }
  }
  return results;
}
