// Seeded programs with repeats and macros, each with its unrolled source, which is worked out here by other means.
import {Random} from './random.js';

const OPERANDS = ['4,u', ',x+', '[2,s]', '#7', '$20'];
const TEXTS = ['a,b', 'c d', 'e', 'f; g'];

/** `{source, unrolled}`. With `modern`, the program has grouped arguments, passed labels, `elseif` and `proc` too. */
export function randomMacroProgram(seed, modern) {
  return new Writer(new Random(seed), modern).program();
}

/**
 * A piece is `{lines, unroll}`. `unroll` takes the values of the names that are in scope, and adds plain
 * lines to `this.plain`. In a value, a local label already has its final name.
 */
export class Writer {
  plain = [];
  macros = [];
  /** Lines that pieces need ahead of all others. */
  helpers = [];
  fresh = 0;

  constructor(random, modern) {
    this.random = random;
    this.modern = modern;
  }

  program() {
    const {random} = this;
    const definitions = this.definitions();
    const body = this.block({}, 3);
    const sizing = random.pick(['forwardrefmax', 'noforwardrefmax', 'noforwardrefmax,autobranchlength']);
    const opening = [` pragma ${sizing}`, ' org $F0', ' fdb count', 'count set 0', 'serial set 0', 'first', '! nop'];
    const closing = ['! rts', 'later equ 9', ''];
    body.unroll({});
    const main =
      this.modern && random.chance(50)
        ? ['main proc', ...body.lines.flatMap((line) => ['', line]), ' endproc']
        : body.lines;
    return {
      source: [
        ` pragma ${this.modern ? 'modern' : 'namedargs'}`,
        ...this.helpers,
        ...definitions,
        ...opening,
        ...main,
        ...closing,
      ].join('\n'),
      unrolled: [...opening, ...this.plain, ...closing].join('\n'),
    };
  }

  definitions() {
    return this.random.times(1, 3, () => this.macro()).flat();
  }

  /** `kinds` says what each name in scope holds. The block's local label is `l@`. */
  block(kinds, depth, {hasLabel = true} = {}) {
    const pieces = this.random.times(1, 4, () => this.piece(kinds, depth));
    const label = this.line('l@ nop', (values) => `${values['l@']} nop`);
    if (hasLabel) pieces.splice(this.random.between(0, pieces.length), 0, label);
    return {
      lines: pieces.flatMap(({lines}) => lines),
      unroll: (outer) => {
        const values = hasLabel ? {...outer, 'l@': `L${this.fresh++}`} : outer;
        for (const piece of pieces) piece.unroll(values);
      },
    };
  }

  line(text, plainOf = () => text) {
    return {lines: [text], unroll: (values) => this.plain.push(plainOf(values))};
  }

  /** `{written, value}`: an argument of this kind, as a call spells it and as it comes out. */
  argument(kind, kinds) {
    const {random, modern} = this;
    const name = random.pick([undefined, ...Object.keys(kinds).filter((other) => kinds[other] === kind)]);
    // Without braces, text with a comma cannot be passed on.
    if (name && (modern || kind === 'number')) {
      return {written: kind === 'number' ? `\\${name}` : `{\\${name}}`, value: (values) => values[name]};
    }
    if (kind === 'label') return {written: 'l@', value: (values) => values['l@']};
    const text = kind === 'number' ? String(random.below(99)) : random.pick(kind === 'operand' ? OPERANDS : TEXTS);
    return {
      written: !modern ? text.replace(/[, ]/g, '\\$&') : kind === 'number' ? text : `{${text}}`,
      value: () => text,
    };
  }

  kind() {
    return this.random.pick(`number operand text${this.modern ? ' label label' : ''}`);
  }

  use(name, kind) {
    const form = {number: ' fcb #', operand: ' ldd #', text: ' fcc /#/', label: ' lbra #'}[kind];
    return this.line(form.replace('#', `\\${name}`), (values) => form.replace('#', () => values[name]));
  }

  piece(kinds, depth) {
    const {random, modern} = this;
    const names = Object.keys(kinds);
    const nests = depth > 0 ? 1 : 0;
    return random.weighted([
      [2, () => this.line(random.pick([' lda later', ' leax later,x', 'count set count+1', ' fcb count&255']))],
      [1, () => this.line(' lbne l@', (values) => ` lbne ${values['l@']}`)],
      // A modern macro hides its branch points, which plain lines cannot say.
      [this.isInMacro && modern ? 0 : 2, () => this.line(random.pick(['! nop', ' lbeq <', ' lbeq >', '! lbra >']))],
      [names.length > 0 ? 4 : 0, () => ((name) => this.use(name, kinds[name]))(random.pick(names))],
      [2 * nests, () => this.rept(kinds, depth)],
      [2 * nests, () => this.irp(kinds, depth)],
      [this.macros.length > 0 ? 3 : 0, () => this.call(kinds)],
      [modern ? 1 : 0, () => this.chain()],
    ]);
  }

  rept(kinds, depth) {
    const count = this.random.below(4);
    const body = this.block(kinds, depth - 1, {isRound: true});
    return {
      lines: [` rept ${count}`, ...body.lines, ' endr'],
      unroll: (values) => Array.from({length: count}, () => body.unroll(values)),
    };
  }

  irp(kinds, depth) {
    const [name, kind] = [this.random.pick('p q r'), this.kind()];
    const items = this.random.times(1, 3, () => this.argument(kind, kinds));
    const body = this.block({...kinds, [name]: kind}, depth - 1, {isRound: true});
    return {
      lines: [
        ` irp ${[name, ...items.map(({written}) => written)].join(this.modern ? ', ' : ',')}`,
        ...body.lines,
        ' endr',
      ],
      unroll: (values) =>
        items.map((item) => item.value(values)).forEach((item) => body.unroll({...values, [name]: item})),
    };
  }

  /** A conditional pins `count`, so the unrolled source has one too. */
  chain() {
    const taken = this.random.below(4);
    const branches = ['if', 'elseif', 'elseif'].flatMap((word, i) => [` ${word} ${taken}<=${i}`, ` fcb ${i}`]);
    return {
      lines: [...branches, ' else', ' fcb 3', ' endc'],
      unroll: () => this.plain.push(' if 1', ` fcb ${taken}`, ' endc'),
    };
  }

  macro() {
    const kinds = {p: this.kind(), q: 'number'};
    const name = `m${this.macros.length}`;
    this.isInMacro = true;
    const body = this.block(kinds, 1);
    this.isInMacro = false;
    this.macros.push({name, kinds, body});
    return [`${name} macro p,q=42`, ...body.lines, ' endm'];
  }

  call(kinds) {
    const {random} = this;
    const macro = random.pick(this.macros);
    const [p, q] = [this.argument(macro.kinds.p, kinds), random.chance(60) && this.argument('number', kinds)];
    const words = random.chance(50) ? [p.written, q.written] : [q && `q=${q.written}`, `p=${p.written}`];
    return {
      lines: [` ${macro.name} ${words.filter(Boolean).join(this.modern ? random.pick([',', ', ']) : ',')}`],
      unroll: (values) => macro.body.unroll({p: p.value(values), q: q ? q.value(values) : '42'}),
    };
  }
}
