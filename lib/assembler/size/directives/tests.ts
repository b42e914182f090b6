// Tests give no bytes and define nothing. lib/testing assembles them afterwards, so they cannot change the program.
import {Fault} from '../../../core/diagnostics/fault.js';
import {type Place, placeText} from '../../../core/diagnostics/place.js';
import {type Line, LineFlag} from '../../../core/language/line.js';
import {NOTHING, type Operation} from '../../../core/language/operation.js';
import {Trait} from '../../../core/language/traits.js';
import {Char} from '../../../core/text/characters.js';
import {type BlockKind, Recording} from '../../expand/bodies/recording.js';
import {NO_REFERENCES, templateOf} from '../../expand/bodies/template.js';
import type {Expander} from '../../expand/expander.js';
import {FileFrame} from '../../expand/frames.js';
import type {Directive} from './directive.js';
import {parseAssertion} from './messages.js';

/** A test that has been read, and not assembled. */
export interface RecordedTest {
  readonly opening: Place;
  /** Makes its lines, from `test` to `endtest`, the next ones, as they would have been read in their place. */
  replay(): void;
}

const TEST: BlockKind = {name: 'test', closer: 'endtest'};

class TestRecording extends Recording {
  /** With its `endtest` missing, a test would swallow all the code up to the next one's. */
  override add(line: Line, operation: Operation | undefined): boolean {
    if (operation?.name !== 'test') return super.add(line, operation);
    throw new Fault('unclosed-block', 'a test cannot be inside another', line.nameColumn)
      .note(`the test at ${placeText(this.opening)} has no \`endtest\``)
      .fatal();
  }
}

export function recordTest(expander: Expander, line: Line, keep?: (test: RecordedTest) => void): void {
  if (line.text[line.operandStart] !== Char.DoubleQuote) {
    throw new Fault('bad-operand', 'a test needs a name in double quotes', line.operandColumn).note(
      'write `test "name"`; the instruction is `tst`',
    );
  }
  const {frames, scopes} = expander;
  const [heading, {path}, strings] = [templateOf(line, NO_REFERENCES), frames.file, [...expander.strings]];
  const scopeAround = scopes.current;
  line.operation = NOTHING;
  line.flags |= LineFlag.Consumed | LineFlag.Inactive;
  expander.recording = new TestRecording(line, TEST, NO_REFERENCES, ({opening, body}, closing) => {
    closing.flags |= LineFlag.Inactive;
    // Its blank lines are its own.
    scopes.current = scopeAround;
    const lines = [heading, ...body, templateOf(closing, NO_REFERENCES)];
    keep?.({
      opening,
      replay() {
        expander.pragmas = opening.pragmas;
        for (const [name, text] of strings) expander.strings.set(name, text);
        frames.startSource(new FileFrame(opening.origin, path, undefined, false));
        scopes.enterExpansion(true);
        expander.pushBody(opening.origin, {body: lines, hasEndLabel: false, hasOwnPoints: false}, []);
      },
    });
  });
}

export function refuseOutsideTest(_stage: unknown, line: Line): never {
  throw new Fault('misplaced-test', `\`${line.operation.name}\` has no \`test\` before it`, line.nameColumn);
}

export const TESTS: readonly Directive[] = [
  {names: ['test'], traits: Trait.YieldsToUser, expand: recordTest},
  {names: ['endtest', 'stub'], traits: Trait.YieldsToUser, expand: refuseOutsideTest},
  {names: ['expect'], traits: Trait.YieldsToUser, parse: parseAssertion},
];
