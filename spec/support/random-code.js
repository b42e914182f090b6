// Random machine code for a 6309, as the ROM of a CoCo. Each instruction is tried as it is made, and kept only if
// it stays in RAM and comes to the next one. The steps of the trial are what another emulator must repeat.
import {importInternals} from './internals.js';
import {Random} from './random.js';
import {DISPUTED_FLAGS, disputesOver} from './xroar-disputes.js';

const {Machine, decode, disassemble} = await importInternals(
  'machine/machine',
  'core/language/decoding',
  'core/language/disassembly',
);

const H6309 = 1;
export const SHOWN_REGISTERS = ['cc', 'a', 'b', 'e', 'f', 'dp', 'x', 'y', 'u', 's', 'v'];

const ROM = {start: 0x8000, end: 0xc000};
const NOISE = {start: ROM.start, size: 0x800};
/** `rts`; then for a trap `orcc #$50`, since only XRoar masks there; then for every vector `bitmd #$C0` and `rti`. */
const ROUTINES = {start: NOISE.start + NOISE.size, code: [0x39, 0x1a, 0x50, 0x11, 0x3c, 0xc0, 0x3b]};
const VECTORS = 0xfff0;
const START = ROUTINES.start + ROUTINES.code.length;
const END = ROM.end - 0x80;
const MOST_STEPS = 6;
const MOST_CHECKED = 14;
const NOP = 0x12;
const EDGES = [0, 1, 2, 0x0f, 0x10, 0x7f, 0x80, 0x81, 0x99, 0xfe, 0xff];
/** These wait for an interrupt, or leave the mode under test. */
const LEFT_OUT = [0x13, 0x3c, 0x113d];

const word = (value) => [(value >> 8) & 0xff, value & 0xff];

class Builder {
  rom = Buffer.alloc(ROM.end - ROM.start, NOP);
  steps = [];
  machine = new Machine(true);
  at = START;
  #accesses = [];

  constructor(random) {
    const noise = Array.from({length: NOISE.size}, () => (random.chance(30) ? random.pick(EDGES) : random.below(256)));
    this.rom.set([...noise, ...ROUTINES.code]);
    const vectors = [ROUTINES.start + 1, ...Array(6).fill(ROUTINES.start + 3), START].flatMap(word);
    this.rom.set(vectors, this.rom.length - vectors.length);
    const {memory, registers} = this.machine;
    memory.load(ROM.start, this.rom);
    memory.load(VECTORS, vectors);
    memory.watch(0, 0xffff, {
      read: (address) => void this.#accesses.push({address, isWrite: false}),
      write: (address) => this.#accesses.push({address, isWrite: true}),
    });
    registers.pc = START;
  }

  /** Gives the steps that it takes to get past the code, unless it goes astray. */
  #trial(code) {
    const {machine} = this;
    const steps = [];
    machine.memory.load(this.at, code);
    this.#accesses = [];
    while (machine.registers.pc !== this.at + code.length) {
      const [before, start] = [{...machine.registers}, machine.cycles];
      const {pc} = before;
      const isKnown =
        pc === this.at || (pc > this.at && pc < this.at + code.length) || (pc >= ROUTINES.start && pc < START);
      if (!isKnown || steps.length === MOST_STEPS) return undefined;
      const {text, length} = disassemble((at) => machine.memory.peek(at), pc, H6309);
      const bytes = Array.from({length: text.startsWith('fcb') ? 5 : length}, (_, i) => machine.memory.peek(pc + i));
      if (machine.run(1).reason !== 'paused') return undefined;
      steps.push({pc, text, bytes, cycles: machine.cycles - start, before, registers: {...machine.registers}});
    }
    return steps;
  }

  /** For code that may touch the ROM or the hardware. */
  add(code) {
    this.#keep(code, this.#trial(code));
  }

  /** What it writes is then read back, so that the registers show it. */
  attempt(code) {
    const before = this.machine.save();
    const steps = this.#trial(code);
    const isInRam = ({address, isWrite}) => address < ROM.start || (!isWrite && address >= VECTORS);
    const disputes = steps?.flatMap(disputesOver);
    if (!steps || disputes.includes('result') || !this.#accesses.every(isInRam)) return this.machine.restore(before);
    const written = this.#accesses.filter(({isWrite}) => isWrite).slice(-MOST_CHECKED);
    this.#keep(code, steps);
    if (disputes.includes('flags')) this.add([0x1c, ~DISPUTED_FLAGS & 0xff]);
    for (const {address} of written) this.add([0xb6, ...word(address)]);
  }

  #keep(code, steps) {
    this.rom.set(code, this.at - ROM.start);
    this.at += code.length;
    this.steps.push(...steps);
  }
}

/** Chooses 64K chips, fills RAM, and gives every register a value. Steps before this is done cannot be compared. */
function prepare(builder, isNative) {
  builder.add([0xb7, 0xff, 0xdd]);
  builder.add([0x10, 0x8e, 0, 0]);
  for (let filled = 0; filled < ROM.start; filled += NOISE.size) {
    builder.add([0x8e, ...word(NOISE.start), 0x10, 0x86, ...word(NOISE.size), 0x11, 0x38, 0x12]);
  }
  builder.add([0x10, 0xce, 0x40, 0, 0x35, 0x7f, 0x1f, 0x17, 0x11, 0x3d, Number(isNative)]);
}

/** `ldq`, `ldx`, `ldy`, `ldu` and `lds`, with the bytes of their operands. */
const LOADS = [
  [[0xcd], 4],
  [[0x8e], 2],
  [[0x10, 0x8e], 2],
  [[0xce], 2],
  [[0x10, 0xce], 2],
];

function randomCode(random, at) {
  const byte = () => (random.chance(40) ? random.pick(EDGES) : random.below(256));
  const bytes = (count) => Array.from({length: count}, byte);
  function anyInstruction() {
    const code = [...random.pick([[], [], [0x10], [0x11]]), random.below(256), random.below(256), ...bytes(3)];
    const {instruction, opcode, length} = decode(code, 0, H6309);
    if (LEFT_OUT.includes(opcode) || (!instruction && random.chance(90))) return anyInstruction();
    if (instruction?.syntax !== 'branch') return code.slice(0, length);
    const offset = instruction.operandBytes === 1 ? [1] : [0, 1];
    return [...code.slice(0, length - offset.length), ...offset, NOP];
  }
  function load() {
    const [opcode, count] = random.pick(LOADS);
    return [...opcode, ...bytes(count)];
  }
  const blockTransfer = () => [
    0x10,
    0x86,
    0,
    random.below(6),
    0x11,
    random.between(0x38, 0x3b),
    16 * random.below(6) + random.below(6),
  ];
  const jump = () =>
    random.pick([
      [0xbd, ...word(ROUTINES.start)],
      [0xad, 0x8d, ...word(ROUTINES.start - at - 4)],
      [0x7e, ...word(at + 4), NOP],
      [0x6e, 0x8c, 1, NOP],
      [0x34, 0x80, 0x32, 0x62],
      [0x8d, 2, 0x20, 2, 0x35, 0x80],
    ]);
  return random.weighted([
    [80, anyInstruction],
    [16, load],
    [2, blockTransfer],
    [2, jump],
  ]);
}

/** Gives the ROM, its steps, and how many of those only prepare. */
export function randomRom(seed, isNative, mostSteps = Infinity) {
  const random = new Random(seed);
  const builder = new Builder(random);
  prepare(builder, isNative);
  const preparing = builder.steps.length;
  while (builder.at < END && builder.steps.length < mostSteps) builder.attempt(randomCode(random, builder.at));
  builder.rom.set([0x20, 0xfe], builder.at - ROM.start);
  return {rom: builder.rom, steps: builder.steps, preparing};
}
