// Strews tests over a source. They pass, and try in every way to change what is around them.
import {Random} from './random.js';

/** `S`, `K0` and `L0` are a variable, a constant and a label of `randomProgram`. */
const MISCHIEF = [
  () => ['S set 5', ' expect S==5'],
  () => ['', ' nop', ''],
  () => [' bra >', ' expect 0', '! nop'],
  (n) => [` ifne later${n}@-later${n}@`, ' expect 0', ' endc', `later${n}@`],
  (n) => [' pragma noforwardrefmax,autobranchlength', ` bra far${n}@`, ' zmb 200', `far${n}@ nop`],
  (n) => [`global${n} equ ${n}`, `label${n} expect global${n}==${n}`],
  (n) => [` bra over${n}@`, ' rts', ' rmb 3', ` org *+${n % 7}`, ' align 4', `over${n}@`],
  () => [' ifdef L0', ' ldx #L0', ' expect cpu.x==(L0&$FFFF)', ' endc'],
  () => [' setdp 7', ' pragma nosymbolcase,cescapes'],
  (n) => [`inner${n} macro`, ' nop', ' endm', ` inner${n}`],
];

const OPENS = /^\S*\s+(?:(?:local)?macro?|struct)\b/;
const CLOSES = /^\S*\s+(?:endm|endstruct)\b/;
const OPENS_LOOP = /^\S*\s+(?:rept|irp|while)\b/;
const CLOSES_LOOP = /^\S*\s+end[rw]\b/;
const OPENS_BRANCH = /^\S*\s+if\w*\b/;
const CLOSES_BRANCH = /^\S*\s+(?:endc|endif)\b/;

/** Each test is read just once, so its global names are unique. An `expect` may stand anywhere. */
export function withRandomTests(source, seed) {
  const random = new Random(seed);
  let [names, depth] = [0, 0];
  const newTest = () => {
    const pieces = MISCHIEF.filter(() => random.chance(40)).flatMap((write) => write(names++));
    return [` test "${names}"`, ' bra a@', ' expect 0', 'a@', ...pieces, ' endtest'];
  };
  const lines = source.split('\n').flatMap((line) => {
    const before = depth === 0 && random.chance(8) ? newTest() : random.chance(10) ? [' expect cpu.a==byte(*)'] : [];
    if ([OPENS, OPENS_LOOP, OPENS_BRANCH].some((pattern) => pattern.test(line))) depth++;
    if ([CLOSES, CLOSES_LOOP, CLOSES_BRANCH].some((pattern) => pattern.test(line))) depth--;
    return [...before, line];
  });
  return [...newTest(), ...lines].join('\n');
}
