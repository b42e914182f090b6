// What `test`, `expect` and `stub` do when tests are wanted. These rows hide the assembler's own.
import type {Expander} from '../../assembler/expand/expander.js';
import type {TestBlock} from '../../assembler/expand/test-block.js';
import type {LiveExpression} from '../../assembler/functions/live.js';
import {Task} from '../../assembler/intermediate/tasks.js';
import type {Directive} from '../../assembler/size/directives/directive.js';
import {filled, parsePrint} from '../../assembler/size/directives/messages.js';
import {parseExpectation, recordTest, refuseOutsideTest} from '../../assembler/size/directives/tests.js';
import type {Sizer} from '../../assembler/size/sizer.js';
import {expressions} from '../../assembler/tokenize/operands.js';
import {Fault} from '../../core/diagnostics/fault.js';
import type {Line} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import type {Demand} from '../source-line.js';
import {numberText} from '../wording.js';

/** The test whose lines are being assembled. */
export interface OpenTest {
  readonly address: number;
  readonly directPage: number;
  progress: 'waiting' | 'begun' | 'ended';
}

/** Whoever runs the passes. */
export interface TestSink {
  readonly open: OpenTest | undefined;
  keep(test: TestBlock): void;
  demand(demand: Demand): void;
}

const NOP = 0x12;

/** All tests lie at the same addresses, as modules do. */
const NEW_ADDRESS_SPACE = new Task((pass) => pass.beginModule());

const liveValuesOn = ({operands}: Sizer, line: Line): LiveExpression[] =>
  Array.from({length: line.operandCount}, () => operands.nextLive());

/** With an address of its own, a line is not reached by a branch to the label after it. */
function takeRoom(sizer: Sizer): void {
  sizer.journal.put(NOP, 1);
  sizer.advance(1);
}

export function testDirectives(sink: TestSink): Directive[] {
  function openTest(expander: Expander, line: Line): void {
    const {open} = sink;
    if (!open) return recordTest(expander, line, (test) => sink.keep(test));
    if (open.progress !== 'waiting') {
      throw new Fault('misplaced-test', 'a test cannot be inside another', line.nameColumn).fatal();
    }
    open.progress = 'begun';
  }

  function placeTest(sizer: Sizer, line: Line): void {
    const {address, directPage} = sink.open as OpenTest;
    sizer.location.phaseShift = sizer.latestReturn = undefined;
    sizer.directPage = directPage;
    sizer.moveTo(address, false);
    sizer.journal.defer(NEW_ADDRESS_SPACE);
    const name = filled(line.word, (_, isHex) => numberText(sizer.constantOperand(line, 'not-constant') ?? 0, isHex));
    sink.demand({kind: 'test', name: name ?? '', directPage});
  }

  const requireOpen = (expander: Expander, line: Line): OpenTest =>
    sink.open?.progress === 'begun' ? sink.open : refuseOutsideTest(expander, line);

  function expect(sizer: Sizer, line: Line): void {
    sink.demand({kind: 'expect', values: liveValuesOn(sizer, line), message: line.word});
    if (sink.open) takeRoom(sizer);
  }

  const traits = Trait.YieldsToUser;
  return [
    {names: ['test'], traits, expand: openTest, parse: parsePrint, size: placeTest},
    {
      names: ['endtest'],
      traits,
      expand: (expander, line) => (requireOpen(expander, line).progress = 'ended'),
      size: (sizer) => (sink.demand({kind: 'endtest'}), takeRoom(sizer)),
    },
    {names: ['expect'], traits: traits | Trait.AllowedInStruct, parse: parseExpectation, size: expect},
    {
      names: ['stub'],
      traits,
      expand: requireOpen,
      parse: expressions(2),
      size: (sizer, line) => sink.demand({kind: 'stub', values: liveValuesOn(sizer, line)}),
    },
  ];
}
