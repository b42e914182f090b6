import {asFault, Fault} from '../../core/diagnostics/fault.js';
import type {Reporter} from '../../core/diagnostics/reporter.js';
import type {SourceLine} from '../source-line.js';

const NO_MACHINE = {
  named: () => undefined,
  memory(): never {
    throw new Fault('bad-expression', '`stub` cannot read memory: it acts before the test starts');
  },
};

/** The replacement of each routine that a test's lines redirect. A replacement may be redirected in its turn. */
export function stubsOf(lines: readonly SourceLine[], reporter: Reporter): Map<number, number> {
  const stubs = new Map<number, number>();
  for (const {demand, place} of lines) {
    if (demand?.kind !== 'stub') continue;
    try {
      const [routine, replacement] = demand.values.map((value) => value.valueIn(NO_MACHINE) & 0xffff);
      if (stubs.has(routine)) {
        throw new Fault('bad-operand', 'this routine already has a stub', demand.values[0].column);
      }
      for (let next: number | undefined = replacement; next !== undefined; next = stubs.get(next)) {
        if (next === routine) throw new Fault('cycle', 'this stub leads back to its routine', demand.values[1].column);
      }
      stubs.set(routine, replacement);
    } catch (thrown) {
      reporter.report(asFault(thrown), place);
    }
  }
  return stubs;
}
