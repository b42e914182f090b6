// The mistakes in tests that can be found without running them.
import {ASKERS} from '../../assembler/size/questions.js';
import {asFault, Fault, quoted} from '../../core/diagnostics/fault.js';
import {type Place, placeText} from '../../core/diagnostics/place.js';
import type {Reporter} from '../../core/diagnostics/reporter.js';
import {didYouMean} from '../../core/diagnostics/suggest.js';
import {type Line, Role} from '../../core/language/line.js';
import {grouped} from '../../core/text/text.js';
import {liveOn, MACHINE_NAMES} from '../machine-view.js';
import type {SourceLine} from '../source-line.js';
import type {Range} from './free-memory.js';

type Lines = readonly SourceLine[];

/** After an `org` the addresses are the user's choice. */
export function checkRoom(lines: Lines, {from, to}: Range, reporter: Reporter): void {
  const firstOrg = lines.findIndex(({operation}) => operation === 'org');
  const outside = lines.slice(0, firstOrg < 0 ? undefined : firstOrg).find((line) => line.loadAddress + line.size > to);
  if (!outside) return;
  const fault = new Fault('no-room', `this line is past the ${grouped(to - from)} bytes that are free for a test`);
  reporter.report(fault.note('`org` puts the lines after it somewhere else'), outside.place);
}

/** Only one test is in memory at a time. */
export function checkLabels(tests: readonly {place: Place; lines: Lines}[], lines: Lines, reporter: Reporter): void {
  const testOfLine = new Map(tests.flatMap((test) => test.lines.map((line) => [line, test] as const)));
  const definitions = new Map(
    lines.flatMap((line) => (line.label && testOfLine.has(line) ? [[line.label.symbol, line]] : [])),
  );
  for (const line of lines) {
    for (const symbol of line.uses) {
      const definition = definitions.get(symbol);
      const owner = definition && testOfLine.get(definition);
      if (!owner || owner === testOfLine.get(line)) continue;
      const message = `${quoted(definition.label?.name ?? '')} is a label of the test at ${placeText(owner.place)}`;
      const advice = "what tests share belongs in a macro, or in a file that comes after the program's `end`";
      reporter.report(new Fault('misplaced-test', `${message}, and exists only there`).note(advice), line.place);
    }
  }
}

/** `cycles` and `stack` read the code of their own round, and would find none at an earlier label. */
export function checkQuestion(line: Line, earlierLabels: ReadonlySet<number>, reporter: Reporter): void {
  if (earlierLabels.size === 0 || !ASKERS.includes(line.operation.name)) return;
  const text = line.operandText();
  for (const {role, from, subject} of line.notes ?? []) {
    const name = /\b(cycles|stack)\(\s*$/i.exec(text.slice(0, from - line.operandColumn))?.[1];
    if (role !== Role.Use || !name || !earlierLabels.has(subject)) continue;
    const fault = new Fault('misplaced-test', `${quoted(name)} cannot look at the program from here`, from);
    reporter.report(fault.note('put this line in the program; a test can `expect` a value of `cpu.cycles`'), line);
  }
}

const ANY_MACHINE = liveOn({register: () => 1, byte: () => 1, cycles: () => 1});

/** A wrong name is an error even on a line that no test reaches. */
export function checkExpectations(lines: Lines, reporter: Reporter): void {
  for (const {demand, place} of lines) {
    for (const value of demand?.kind === 'expect' ? demand.values : []) {
      try {
        value.valueIn(ANY_MACHINE);
      } catch (thrown) {
        const fault = asFault(thrown);
        if (fault.code === 'undefined-symbol') fault.note(adviceOn(value.symbols()));
        if (fault.code === 'undefined-symbol' || fault.code === 'bad-expression') reporter.report(fault, place);
      }
    }
  }
}

function adviceOn(symbols: readonly {name: string; value: number | undefined}[]): string | undefined {
  const name = symbols.find(({name, value}) => value === undefined && ANY_MACHINE.named(name) === undefined)?.name;
  if (name === undefined) return undefined;
  const last = name.toLowerCase().replace(/^(?:cpu|cc)\./, '');
  const meant = MACHINE_NAMES.find((known) => known.endsWith(`.${last}`));
  return meant ? `did you mean ${quoted(meant)}?` : didYouMean(name, MACHINE_NAMES);
}
