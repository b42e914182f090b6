// Random expressions and instructions, for random-program.js.

const NEAR_EDGES = [0, 1, 2, 15, 16, 17, 100, 127, 128, 129, 255, 256];

export class RandomOperands {
  /** `names` gives the symbols in use: `constant()`, `label()`, `nearLabel()` and `address()`. */
  constructor(random, names, traits) {
    Object.assign(this, {random, names, traits});
  }

  number(value = this.random.chance(50) ? this.random.pick(NEAR_EDGES) : this.random.below(400)) {
    const [hex, binary, octal] = [16, 2, 8].map((base) => value.toString(base));
    return this.random.pick([
      `${value}`,
      `${value}`,
      `${value}`,
      `$${hex}`,
      `$${hex.toUpperCase()}`,
      `0x${hex}`,
      `00${hex}h`,
      `%${binary}`,
      `${binary}b`,
      `@${octal}`,
      `${octal}q`,
      `&${value}`,
    ]);
  }

  /** An expression that depends on no address. */
  constant(depth = 2) {
    const {random} = this;
    const inner = () => this.constant(depth - 1);
    return random.weighted([
      [6, () => this.number()],
      [5, () => this.names.constant()],
      [1, () => `'${random.pick('A z 0 *')}'`],
      [depth * 2, () => inner() + random.pick('+ - + - * & | ^ :: == < > <> && ||') + inner()],
      [depth, () => `(${inner()})${random.pick('/ % \\ << >>')}${random.between(1, 7)}`],
      [depth, () => `${random.pick('- ~ ^ +')}(${inner()})`],
    ]);
  }

  distance() {
    return `${this.names.nearLabel()}-${this.names.nearLabel()}`;
  }

  word() {
    const {random, names} = this;
    return random.weighted([
      [3, () => this.constant()],
      [4, () => names.address()],
      [2, () => names.address() + random.pick('+ -') + this.number()],
      [2, () => this.distance()],
      [1, () => `(${this.distance()})/2`],
      [1, () => `${names.address()}${random.pick('/256 &$ff *2')}`],
      [1, () => `(${random.pick('* .')})+${this.number()}`],
    ]);
  }

  byte() {
    return this.random.chance(70) ? `(${this.word()})&255` : this.number(this.random.below(256));
  }

  indexed() {
    const {random, names, traits} = this;
    const pointer = random.pick('x y u s X');
    const withW = traits.is6309 ? 1 : 0;
    const plain = random.weighted([
      [2, () => random.pick([`,${pointer}`, `,${pointer}++`, `,--${pointer}`])],
      [1, () => `${random.pick(traits.is6309 ? 'a b d e f w' : 'a b d')},${pointer}`],
      [5, () => `${random.pick(['', '', '-'])}${this.constant(1)},${pointer}`],
      [2, () => `${names.address()},${pointer}`],
      [1, () => `${names.distanceAside()},${pointer}`],
      [1, () => `>${this.word()},${pointer}`],
      [1, () => `<(${this.constant()})&127,${pointer}`],
      [
        8,
        () => `${random.chance(70) ? names.nearLabel() : names.address()}${random.pick(['', '', '', '+1', '-3'])},pcr`,
      ],
      [1, () => `${this.constant(1)},pc`],
      [withW, () => random.pick([',w', ',w++', ',--w', `${this.constant(1)},w`])],
    ]);
    return random.weighted([
      [16, () => plain],
      [3, () => `[${plain}]`],
      [1, () => `[${this.word()}]`],
      [1, () => random.pick([`,${pointer}+`, `,-${pointer}`, `<<(${this.constant()})&15,${pointer}`])],
    ]);
  }

  memory() {
    const {random, names} = this;
    return random.weighted([
      [6, () => this.indexed()],
      [3, () => names.address()],
      [2, () => this.constant(1)],
      [1, () => random.pick('< >') + this.word()],
    ]);
  }

  branch() {
    const {random, names, traits} = this;
    const condition = random.pick('bra bsr brn bne beq bcs bhi bge');
    if (traits.sizesBranches) {
      return `${random.pick(['', '', 'l'])}${condition} ${random.chance(80) ? names.nearLabel() : names.label()}`;
    }
    return random.chance(25) ? `${condition} ${names.nextLabel()}` : `l${condition} ${names.label()}`;
  }

  instruction() {
    const {random, traits} = this;
    const only6309 = traits.is6309 ? 1 : 0;
    return random.weighted([
      [3, () => random.pick('nop rts clra INCB mul sex swi2 abx')],
      [2, () => `${random.pick('lda cmpb anda orb')} #${this.byte()}`],
      [2, () => `${random.pick('ldd ldx cmpy lds')} #${this.word()}`],
      [8, () => `${random.pick('lda stb ldd stx ldy cmpu jsr jmp clr tst')} ${this.memory()}`],
      [5, () => `${random.pick('leax leay leau')} ${this.indexed()}`],
      [traits.sizesBranches ? 12 : 3, () => this.branch()],
      [1, () => random.pick(['pshs a,b,x', 'puls d,pc', 'pulu s,cc', 'tfr x,y', 'exg a,dp', 'andcc #$fe', 'orcc f,i'])],
      [only6309, () => `${random.pick('ldq stw adde divd divq muld')} ${this.memory()}`],
      [only6309, () => `${random.pick('aim oim eim tim')} #${this.constant(1)},${this.memory()}`],
      [only6309, () => random.pick(['tfm x+,y+', 'addr w,d', 'clrd', 'sexw', `ldq #${this.constant()}`, 'ldmd #1'])],
    ]);
  }
}
