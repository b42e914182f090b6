// Seeded programs whose macros compute, each with its unrolled source. See random-macros.js for what a piece is.
import {Writer} from './random-macros.js';
import {Random} from './random.js';

/** `{source, unrolled}`. Without functions, what `--flatten` makes of it is fit for lwasm. */
export function randomComputingProgram(seed, hasFunctions) {
  return Object.assign(new ComputingWriter(new Random(seed), true), {hasFunctions}).program();
}

const LATER = 9;
const gcd = (a, b) => (b ? gcd(b, a % b) : a);
const FUNCTIONS = ['gcd function a,b,if(b,gcd(b,a%b),a)', 'digit function n,strchar("0123456789",n%10)'];

/** In `values`, each variable is a cell `{value}`, which the rounds inside its scope share. */
class ComputingWriter extends Writer {
  points = 0;

  definitions() {
    return [...(this.hasFunctions ? FUNCTIONS : []), ...super.definitions()];
  }

  /** A round may do without a label and a variable of its own, and then sees those around it. */
  block(kinds, depth, {isRound} = {}) {
    const {random} = this;
    const block = super.block(kinds, depth, {hasLabel: !isRound || random.chance(40)});
    if (isRound && random.chance(70)) return block;
    const first = random.below(9);
    return {
      lines: [`v@ var ${first}`, ...block.lines],
      unroll: (values) => block.unroll({...values, 'v@': {value: first}}),
    };
  }

  /** Each branch point has a name too, for a `<` that is passed. */
  line(text, plainOf) {
    const piece = super.line(text, plainOf);
    if (!text.startsWith('!')) return piece;
    return {...piece, unroll: (values) => (this.plain.push(`P${++this.points}`), piece.unroll(values))};
  }

  argument(kind, kinds) {
    const {random} = this;
    if (kind === 'label' && !this.isInMacro && random.chance(25)) {
      return {written: '<', value: () => (this.points === 0 ? 'first' : `P${this.points}`)};
    }
    if (kind !== 'number' || random.chance(60)) return super.argument(kind, kinds);
    const {written, value} = this.known(kinds, 2);
    return {written: `%[${written}]`, value: (values) => String(value(values))};
  }

  /** `{written, value}`: an expression from 0 to 99 whose value is known on its line. */
  known(kinds, depth) {
    const {random} = this;
    const name = random.pick([undefined, ...Object.keys(kinds).filter((other) => kinds[other] === 'number')]);
    const nests = depth > 0 ? 2 : 0;
    const applied = (write, compute) => () => {
      const [a, b] = [this.known(kinds, depth - 1), this.known(kinds, depth - 1)];
      return {written: write(a.written, b.written), value: (values) => compute(a.value(values), b.value(values))};
    };
    const number = random.below(99);
    return random.weighted([
      [1, () => ({written: String(number), value: () => number})],
      [2, () => ({written: 'v@', value: (values) => values['v@'].value})],
      [name ? 2 : 0, () => ({written: `\\${name}`, value: (values) => Number(values[name])})],
      [name ? 1 : 0, () => ({written: `(\\{${name}}1%97)`, value: (values) => Number(`${values[name]}1`) % 97})],
      [
        nests,
        applied(
          (a, b) => `((${a}+${b})%100)`,
          (a, b) => (a + b) % 100,
        ),
      ],
      [
        nests,
        applied(
          (a, b) => `(%[${a}]%[${b}]%91)`,
          (a, b) => Number(`${a}${b}`) % 91,
        ),
      ],
      [this.hasFunctions ? nests : 0, applied((a, b) => `gcd(${a},${b})`, gcd)],
    ]);
  }

  piece(kinds, depth) {
    const {random} = this;
    return random.weighted([
      [10, () => super.piece(kinds, depth)],
      [
        2,
        () =>
          this.withValue(
            kinds,
            (text) => ` fcb ${text}`,
            (value) => this.plain.push(` fcb ${value}`),
          ),
      ],
      [
        2,
        () =>
          this.withValue(
            kinds,
            (text) => `v@ set ${text}`,
            (value, values) => (values['v@'].value = value),
          ),
      ],
      [2, () => this.numberedLabel()],
      [depth > 0 ? 2 : 0, () => this.while(kinds, depth)],
      [depth > 0 ? 1 : 0, () => this.privateMacro(kinds)],
      [this.hasFunctions ? 2 : 0, () => this.laterCall(kinds)],
    ]);
  }

  withValue(kinds, write, act) {
    const {written, value} = this.known(kinds, 2);
    return {lines: [write(written)], unroll: (values) => act(value(values), values)};
  }

  laterCall(kinds) {
    return this.withValue(
      kinds,
      (text) => ` fcb gcd(later,${text}),digit(later+${text})`,
      (value) => this.plain.push(` fcb ${gcd(LATER, value)},${48 + ((LATER + value) % 10)}`),
    );
  }

  numberedLabel() {
    return {
      lines: ['serial set serial+1', ' lbra past%[serial]', ' fcc "%[serial]" ; %[', 'past%[serial] nop'],
      unroll: () => this.plain.push(` lbra L${this.fresh}`, ' fcc "%[serial]"', `L${this.fresh++} nop`),
    };
  }

  while(kinds, depth) {
    const [count, counter] = [this.random.below(4), `w${this.fresh++}@`];
    const body = this.block(kinds, depth - 1, {isRound: true});
    return {
      lines: [`${counter} var 0`, ` while ${counter}<${count}`, ...body.lines, `${counter} set ${counter}+1`, ' endw'],
      unroll: (values) => Array.from({length: count}, () => body.unroll(values)),
    };
  }

  /** It takes any number of arguments, and passes over the first. */
  privateMacro(kinds) {
    const kind = this.kind();
    const items = this.random.times(2, 4, () => this.argument(kind, kinds));
    const name = `each${this.fresh++}`;
    const use = this.use('item', kind);
    this.helpers.push(`${name} localmacro skipped,...`, ' irp item,\\...', ...use.lines, ' endr', ' endm');
    return {
      lines: [` ${name} ${items.map(({written}) => written).join(', ')}`],
      unroll: (values) => items.slice(1).forEach((item) => use.unroll({item: item.value(values)})),
    };
  }
}
