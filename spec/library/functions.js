// Random functions, against the same arithmetic in JavaScript, with their symbols defined early or late.
import test from 'ava';
import {assemble} from '../../dist/index.js';
import {Random} from '../support/random.js';

const OPERATORS = {
  '+': (a, b) => (a + b) | 0,
  '-': (a, b) => (a - b) | 0,
  '*': Math.imul,
  '&': (a, b) => a & b,
  '<': (a, b) => Number(a < b),
};
const SYMBOLS = {p: 0, q: 3, r: -7};

/** `[text, valueFor]`. `callees` are the functions that it may call, and `names` its parameters. */
function randomExpression(random, callees, names, depth) {
  const inner = () => randomExpression(random, callees, names, depth - 1);
  const joined = (count, write, compute) => () => {
    const parts = random.times(count, count, inner);
    return [write(...parts.map(([text]) => text)), (scope) => compute(...parts.map((part) => () => part[1](scope)))];
  };
  const [name, sign] = [random.pick([...names, ...Object.keys(SYMBOLS), 'v']), random.pick(Object.keys(OPERATORS))];
  const callee = random.below(callees.length);
  const nests = depth > 0 ? 1 : 0;
  // prettier-ignore
  return random.weighted([
    [1, () => [name, (scope) => scope[name]]],
    [2 * nests, joined(2, (a, b) => `(${a}${sign}${b})`, (a, b) => OPERATORS[sign](a(), b()))],
    [2 * nests, joined(3, (c, a, b) => `if(${c},${a},${b})`, (c, a, b) => (c() ? a() : b()))],
    [nests, joined(1, (i) => `strchar("abcd",${i}&3)`, (i) => 97 + (i() & 3))],
    [callees.length > 0 ? 2 * nests : 0, joined(2, (a, b) => `f${callee}(${a}&3,${b})`, (a, b) => callees[callee](a() & 3, b()))],
  ]);
}

function randomProgram(seed) {
  const random = new Random(seed);
  const [globals, callees, lines, values] = [{...SYMBOLS}, [], [], []];
  for (let i = 0; i < 3; i++) {
    const [[step, stepFor], [end, endFor]] = [0, 1].map(() => randomExpression(random, [...callees], ['n', 'x'], 2));
    lines.push(`f${i} function n,x,if(n,f${i}(n-1,${step}),${end})`);
    const callee = (n, x) => (n ? callee(n - 1, stepFor({...globals, n, x})) : endFor({...globals, n, x}));
    callees.push(callee);
  }
  for (globals.v = 0; globals.v < 4; globals.v++) {
    const [text, valueFor] = randomExpression(random, callees, [], 3);
    lines.push(
      `v set ${globals.v}`,
      ...(random.chance(50) ? [` fqb ${text}`] : [`e${globals.v} equ ${text}`, ` fqb e${globals.v}`]),
    );
    values.push(valueFor(globals));
  }
  return {lines, values};
}

const definitions = (word) => Object.entries(SYMBOLS).map(([name, value]) => `${name} ${word} ${value}`);

test('a function has the same value whether its symbols come before it or after', async (t) => {
  for (let seed = 1; seed <= 40; seed++) {
    const {lines, values} = randomProgram(seed);
    const orders = [
      [...definitions('equ'), ...lines],
      [...lines, ...definitions('equ')],
      [...lines, ...definitions('set')],
    ];
    for (const source of orders) {
      const code = Buffer.from((await assemble(source.join('\n'), {format: 'raw'})).code);
      t.deepEqual(
        values.map((_, i) => code.readInt32BE(4 * i)),
        values,
        source.join('\n'),
      );
    }
  }
});
