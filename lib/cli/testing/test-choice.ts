import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {didYouMean} from '../../core/diagnostics/suggest.js';
import type {Test} from '../../testing/build.js';
import type {TestChoice} from './flags.js';

const takes = ({text, isWhole}: TestChoice, {name}: Test): boolean => (isWhole ? name === text : name.includes(text));

/** With no choice, that is all. To come to no test is a `Fault`, since it would pass for a success. */
export function chosenTests(choices: readonly TestChoice[], tests: readonly Test[]): readonly Test[] {
  if (tests.length === 0) {
    throw new Fault('no-tests', 'the source has no test').note('one goes from `test "name"` to `endtest`');
  }
  const vain = choices.find((choice) => !tests.some((test) => takes(choice, test)));
  if (vain) {
    const names = tests.map(({name}) => name);
    const message = `no test has ${vain.isWhole ? 'the name' : 'in its name'} ${quoted(vain.text)}`;
    throw new Fault('no-tests', message).note(didYouMean(vain.text, names) ?? '--list-tests lists them');
  }
  return choices.length === 0 ? tests : tests.filter((test) => choices.some((choice) => takes(choice, test)));
}
