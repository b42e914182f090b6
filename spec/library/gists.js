// The lines of a body that come up often are acted on without being written out. Nothing may show that.
import test from 'ava';
import {assemble} from '../../dist/index.js';
import {Random} from '../support/random.js';

const MACROS = 4;
const OPERATORS = [...'+++---*/%&|^<>', '<<', '==', '&&'];
const TESTS = ['if', 'ifne', 'ifeq', 'ifgt', 'ifge', 'iflt', 'ifle'];
const COMMENTS = [' ; why', ' why', '\twhy', ' +1', ' \\1', ' * 2', '  ==a', ',1', ' if a'];
const ODD_TERMS = [
  '*',
  'later',
  'here',
  'x@',
  '$\\1',
  '\\1\\2',
  '\\10',
  '\\#',
  "'\\1",
  '-\\1',
  '~\\2',
  'hi(\\1)',
  '\\3',
];
const ODD_ARGUMENTS = ['', '(1)', '1\\,2', '{1,2}', 'x@', '10h', 'q=1', '%101', '1--2', '<', 'undefined'];
const CHANGES = [' pragma newsource', ' pragma shadow', ' pragma export', ' pragma symbolnocase', 'else macro\n endm'];

/** `oddity` is the chance, in percent, of each thing that the lane must decline. */
function randomSource(random, oddity) {
  const sometimes = (odd, usual) => (random.chance(oddity) ? random.pick(odd) : usual);
  const number = () =>
    random.pick([`${random.between(1, 30)}`, `$${random.between(1, 99)}`, `-${random.between(1, 9)}`]);
  const term = (isInBody) => random.pick([number(), 'a', 'b', ...(isInBody ? ['\\1', '\\2', '{1}'] : [])]);
  const joined = (make, most, operators) =>
    random.times(1, most, make).reduce((left, right) => {
      const operator = random.pick(operators);
      return left + operator + ('/%'.includes(operator) && !random.chance(oddity) ? '7' : right);
    });
  const expression = (depth) =>
    joined(
      () => (depth > 0 && random.chance(25) ? `(${expression(depth - 1)})` : sometimes(ODD_TERMS, term(true))),
      3,
      OPERATORS,
    );
  const argument = (isInBody) =>
    sometimes(
      ODD_ARGUMENTS,
      joined(() => term(isInBody), 2, [...'++--*&']),
    );
  const call = (below, isInBody) =>
    ` m${random.below(below)} ${argument(isInBody)},${argument(isInBody)}${sometimes(COMMENTS, '')}`;
  const lines = (macro, depth) =>
    random.times(1, 4, () =>
      random.weighted([
        [4, () => `${random.pick(['a', 'b'])} set ${expression(1)}${sometimes(COMMENTS, '')}`],
        [1, () => random.pick([' fqb a,b', ' lda later', ' org *', ' reorg', 'early set a'])],
        [macro > 0 ? 3 : 0, () => call(macro, true)],
        [depth > 0 ? 3 : 0, () => conditional(macro, depth - 1)],
      ]),
    );
  const conditional = (macro, depth) =>
    [
      ` ${random.pick(TESTS)} ${expression(1)}${sometimes(COMMENTS, '')}`,
      ...lines(macro, depth),
      ...(random.chance(50) ? [` else${sometimes(COMMENTS, '')}`, ...lines(macro, depth)] : []),
      sometimes([' nop', '! endc'], ' endc'),
    ].join('\n');
  return [
    ` pragma ${random.pick(['modern', 'namedargs', 'noforwardrefmax', 'condundefzero'])}`,
    ' fqb early\na set 1\nb set 2\nhere org *',
    ...Array.from({length: MACROS}, (_, i) => [`m${i} macro p,q=4`, ...lines(i, 2), ' endm'].join('\n')),
    ...random.times(12, 20, () => sometimes(CHANGES, `${call(MACROS, false)}\n fqb a,b`)),
    'early set 0\nlater equ 3\n',
  ].join('\n');
}

async function outcomeOf(source, listing) {
  const {code, diagnostics} = await assemble(source, {format: 'raw', listing}).catch((error) => error);
  return {code: code && Buffer.from(code).toString('hex'), diagnostics};
}

test('a line of a body does the same whether or not it is written out', async (t) => {
  let assembled = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const source = randomSource(new Random(seed), seed % 2 === 0 ? 0 : 4);
    const outcome = await outcomeOf(source, false);
    // A listing needs every line.
    t.deepEqual(outcome, await outcomeOf(source, true), `seed ${seed}`);
    if (outcome.code !== undefined) assembled++;
  }
  t.true(assembled > 25, `${assembled} assembled`);
});
