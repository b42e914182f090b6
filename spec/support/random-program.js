// Seeded random programs, most of which assemble. They keep clear of the faults of lwasm that
// docs/compatibility.md lists, so both assemblers should give the same files for them.
import {RandomOperands} from './random-operands.js';
import {Random} from './random.js';

const FLAT_FORMATS = 'raw raw decb decb abs rawrel dragon hex srec basic ihex flex';
const SIZING_PRAGMAS = [
  [],
  ['noforwardrefmax'],
  ['noforwardrefmax'],
  ['noforwardrefmax', 'autobranchlength'],
  ['autobranchlength'],
];
const CONSTANTS = 8;
const VARIABLES = 4;

const MACROS = `
twice macro
 \\1 \\2
 \\1 {2}
 endm
skip macro noexpand
 ldb #\\#
l@ decb
 bne l@
 ifne \\L1-1
 lbra over@
 fcb \\*
 endc
over@
 endm
count macr
 ifgt \\1
 fcb \\1
 count \\1-1
 endc
 endm
`
  .trim()
  .split('\n');

/** `{format, pragmas, cpu, source}` */
export function randomProgram(seed) {
  return new ProgramWriter(new Random(seed)).program();
}

class ProgramWriter {
  constructor(random) {
    this.random = random;
    this.kind = random.pick('flat flat flat os9 obj');
    this.format = this.kind === 'flat' ? random.pick(FLAT_FORMATS) : this.kind;
    this.pragmas = [
      ...random.pick(SIZING_PRAGMAS),
      ...['pcaspcr', 'noindex0tonone', 'nosymbolcase'].filter(() => random.chance(10)),
    ];
    this.traits = {is6309: random.chance(70), sizesBranches: this.pragmas.includes('autobranchlength')};
    this.labels = random.between(4, 45);
    this.at = 0;
    const label = (number) => `L${Math.max(0, Math.min(this.labels, number))}`;
    this.operands = new RandomOperands(
      random,
      {
        constant: () => (random.chance(10) ? 'S' : `K${random.below(CONSTANTS)}`),
        label: () => label(random.below(this.labels)),
        nearLabel: () => label(this.at + random.between(-8, 8)),
        nextLabel: () => label(this.at + 1),
        address: () =>
          random.weighted([
            [5, () => label(random.below(this.labels))],
            [2, () => `V${random.below(VARIABLES)}`],
            [this.kind === 'obj' ? 2 : 0, () => random.pick('ext1 ext2')],
          ]),
        // An index offset must not span its own line: lwasm can get that wrong.
        distanceAside: () => {
          const side = () => label(this.at + random.between(1, 5));
          return `${side()}-${side()}`;
        },
      },
      this.traits,
    );
  }

  program() {
    const {random, operands} = this;
    const constants = Array.from(
      {length: CONSTANTS},
      (_, i) =>
        `K${i} ${random.pick('equ =')} ${i > 0 && random.chance(20) ? `(K${random.below(i)}+${operands.number()})&511` : operands.number()}`,
    );
    const early = constants.filter(() => random.chance(55));
    const late = constants.filter((line) => !early.includes(line));
    const variables = Array.from(
      {length: VARIABLES},
      (_, i) => `V${i} rmb ${random.chance(10) ? 'K0' : random.between(1, 90)}`,
    );
    const body = this[this.kind](variables);
    const entry = ['decb', 'dragon', 'srec', 'basic'].includes(this.format) ? ' L0' : '';
    const source = [...MACROS, 'S set 0', ...early, ...body, ...late, ` end${entry}`, ''].join('\n');
    return {format: this.format, pragmas: this.pragmas, cpu: this.traits.is6309 ? '6309' : '6809', source};
  }

  flat(variables) {
    const {random} = this;
    const origin = random.pick([0x10, 0xc0, 0x1f0, 0xe00, 0x7f80, random.between(0x400, 0xe000)]);
    const page = random.chance(30) ? [` setdp ${random.pick([1, origin >> 8])}`] : [];
    return [...variables, ` org ${origin}`, ...page, ...this.code()];
  }

  os9(variables) {
    return [
      ' mod size,name,$11,$81,L0,memory',
      ...variables,
      'memory equ .',
      'name fcs /random/',
      ...this.code(),
      ' emod',
      'size equ *',
    ];
  }

  obj(variables) {
    const code = [' section code', ' export L0,L1', ...this.code(), ' endsection'];
    const data = [' section bss', ...variables, 'V0 export', ' endsection'];
    return ['ext1 import', ' import ext2', ...(this.random.chance(50) ? [...code, ...data] : [...data, ...code])];
  }

  code() {
    const lines = [];
    for (this.at = 0; this.at < this.labels; this.at++) {
      const comment = this.random.pick(['', '', '', '\t; note', ' a comment']);
      const statement = this.random.chance(75) ? this.operands.instruction() : this.directive();
      lines.push(`L${this.at}${this.random.pick([' ', '\t', ': '])}${statement}${comment}`);
      if (this.random.chance(22)) lines.push(...this.interlude());
    }
    return [...lines, `L${this.labels} rts`];
  }

  directive() {
    const {random, operands, kind} = this;
    const count = () => (random.chance(15) ? `K${random.below(CONSTANTS)}&63` : random.pick([1, 3, 20, 45, 60, 90]));
    return random.weighted([
      [2, () => `fcb ${random.times(1, 4, () => operands.byte())}`],
      [2, () => `fdb ${random.times(1, 6, () => operands.word())}`],
      [1, () => `fqb ${operands.constant()}`],
      [1, () => `${random.pick('fcc fcn fcs')} /text ${random.below(1000)}/`],
      [5, () => `${random.pick(kind === 'os9' ? 'zmb zmd' : 'zmb zmd rmb')} ${count()}`],
      [1, () => `fill ${operands.number(random.below(256))},${count()}`],
      [kind === 'obj' ? 0 : 1, () => `align ${random.pick('2 4 16,$12')}`],
      [kind === 'flat' ? 0 : 1, () => `os9 ${operands.byte()}`],
    ]);
  }

  /** Lines between two labels. */
  interlude() {
    const {random, operands, kind} = this;
    const instruction = () => ` ${operands.instruction()}`;
    return random.weighted([
      [
        4,
        () => [
          ` ${random.pick('ifne ifeq ifgt ifle')} S-${random.below(4)}`,
          instruction(),
          ' else',
          `S set (S+${random.below(5)})&7`,
          ' endc',
        ],
      ],
      [1, () => [` ${random.pick('ifdef ifndef')} K${random.below(CONSTANTS)}`, instruction(), ' endif']],
      [2, () => [` twice ${random.pick('lda leax jsr')},${operands.names.nearLabel()}\\,pcr`]],
      [1, () => [` skip ${random.times(1, 3, () => random.below(30))}`]],
      [1, () => [` count ${random.below(4)}`]],
      [1, () => ['', 'a@ bne b@', instruction(), 'b@ lbra a@', '']],
      [1, () => ['! beq >', instruction(), '! bmi <']],
      [1, () => ['* a comment', ` opt ${random.pick('c cd ct cc noc noexpandcond')}`]],
      [1, () => [` pragma ${random.pick('forwardrefmax noforwardrefmax')}`]],
      [kind === 'flat' ? 1 : 0, () => [` org *+${random.below(40)}`]],
      [kind === 'obj' ? 2 : 0, () => [' section data', ` fdb ${operands.word()}`, ' section code']],
    ]);
  }
}
