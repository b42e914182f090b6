// The processor. spec/tools has its comparisons with other emulators.
import {createHash} from 'node:crypto';
import test from 'ava';
import {assemble, Machine, MachineError} from 'lwasm-s';
import {importInternals} from '../support/internals.js';
import {machineWith} from '../support/machines.js';
import {randomRom} from '../support/random-code.js';
import {Random} from '../support/random.js';

const {decode, disassemble, leastCycles} = await importInternals('core/language/decoding', 'core/language/disassembly');
const [M6809, H6309] = [0, 1];
const [C, V, Z, N, I, H, F, E] = [1, 2, 4, 8, 16, 32, 64, 128];

/** Runs all but the `rts` that it adds, from CC = 0. Gives the registers, and the cycles of the last instruction. */
async function after(code, cpu, md = 0) {
  const machine = await machineWith(`${code} : done: rts`, {cpu});
  Object.assign(machine.registers, {cc: 0, md});
  let cycles;
  while (machine.registers.pc !== machine.address('done')) ({cycles} = machine.step());
  return {...machine.registers, cycles};
}

// prettier-ignore
const ON_BOTH = {
  'lda #$7F : adda #1': {a: 0x80, cc: H | N | V, cycles: 2},
  'orcc #1 : ldb #0 : sbcb #$FF': {b: 0, cc: Z | C},
  'ldd #$8000 : subd #1': {d: 0x7fff, cc: V, cycles: 4},
  'lda #$80 : nega': {a: 0x80, cc: N | V | C},
  'lda #$C0 : rola': {a: 0x80, cc: N | C},
  'ldb #$81 : asrb': {b: 0xc0, cc: N | C},
  'lda #$19 : adda #$28 : daa': {a: 0x47},
  'ldd #$0C0B : mul': {d: 132, cc: C, cycles: 11},
  'ldx #1 : leax -1,x': {x: 0, cc: Z, cycles: 5},
  'ldu #1 : leau -1,u': {u: 0, cc: 0},
  'ldx #$2000 : stx ,x++ : stx ,x : ldy [,--x]': {x: 0x2000, y: 0x2002, cycles: 12},
  'ldx #$2000 : lda #-1 : leay a,x : tfr a,b : abx': {y: 0x1fff, x: 0x20ff},
  'lda #$20 : tfr a,dp : sta <5 : ldb $2005': {b: 0x20, cycles: 5},
  'ldd #$0102 : ldx #$0304 : pshs a,b,x : puls y,u': {y: 0x0102, u: 0x0304, cycles: 9},
  'clra : lbeq done': {cycles: 6},
  'clra : lbne done': {cycles: 5},
};

// prettier-ignore
const ON_6809 = {
  'lda #$12 : tfr a,x': {x: 0xff12},
  'ldx #$1234 : fcb $1F,$18': {a: 0x34},
};

// prettier-ignore
const ON_6309 = {
  'lda #$12 : tfr a,x': {x: 0x1212},
  'ldx #$1234 : tfr x,a : tfr x,f : tfr 0,x': {a: 0x12, f: 0x34, x: 0},
  'ldw #-2 : sexw': {q: 0xfffffffe, cc: N},
  'ldd #-300 : muld #200': {q: -60_000 >>> 0, cycles: 30},
  'ldd #-101 : divd #10': {a: 0xff, b: 0xf6, cc: N, cycles: 26},
  'ldd #200 : divd #1': {a: 0, b: 200, cc: N | V, cycles: 24},
  'ldd #1000 : divd #2': {d: 1000, cc: V, cycles: 12},
  'ldq #100001 : divq #1000': {w: 100, d: 1, cycles: 34},
  'ldx #$FFFF : ldw #1 : addr w,x': {x: 0, cc: Z | C, cycles: 4},
  'clr <9 : oim #$0F,<9 : eim #$81,<9 : aim #$F3,<9 : lda <9': {a: 0x82},
  'lda #$40 : sta <9 : ldbt b,6,1,<9 : stbt b,1,0,<9 : biand a,0,6,<9 : lde <9': {a: 0, b: 2, e: 0x41},
  'ldx #$1000 : ldy #$2000 : ldw #3 : tfm x+,y+': {x: 0x1003, y: 0x2003, w: 0, cycles: 15},
};

// prettier-ignore
const NATIVE = {
  'nop': {cycles: 1},
  'orcc #0': {cycles: 3},
  'lda $1000': {cycles: 4},
  'ldw #$2000 : ldq [,w++]': {w: 0, cycles: 12},
  'clra : lbeq done': {cycles: 5},
};

for (const [title, table, ...settings] of [
  ['6809', {...ON_BOTH, ...ON_6809}, '6809'],
  ['6309', {...ON_BOTH, ...ON_6309}, '6309'],
  ['6309 in native mode', NATIVE, '6309', 1],
]) {
  test(`instructions give the results of the data sheets on a ${title}`, async (t) => {
    for (const code in table) t.like(await after(code, ...settings), table[code], code);
  });
}

test('random programs still take the steps in which they agreed with XRoar', (t) => {
  const digests = [false, true].map((isNative) => {
    const steps = randomRom(1, isNative, 1500).steps.map(({registers, cycles}) => [registers, cycles]);
    return createHash('md5').update(JSON.stringify(steps)).digest('hex');
  });
  t.deepEqual(
    digests,
    ['97ead8a87eea5b0c074beaafca056088', 'f1193a60681efb75e37b3eb3d2645b1f'],
    'spec/tools/processor.js shows what differs',
  );
});

/** Every opcode with random operands, and one opcode with every indexed postbyte. */
function* instructionsOf(cpu) {
  const random = new Random(1);
  const some = (...start) => Uint8Array.of(...start, ...random.times(4, 4, () => random.below(256)));
  for (let byte = 0; byte < 256; byte++) {
    for (const code of [some(byte), some(0x10, byte), some(0x11, byte), some(0xa6, byte)]) {
      const {instruction, length} = decode(code, 0, cpu);
      if (instruction) yield code.subarray(0, length);
    }
  }
}

test('disassembled code assembles to the same instructions', async (t) => {
  const textOf = (code) => disassemble((at) => code[at - 0x4000] ?? 0, 0x4000, H6309).text;
  // The postbytes of these can name registers that do not exist, or are not allowed.
  const texts = [...instructionsOf(H6309)].map(textOf).filter((text) => !/^tfm |\?/.test(text));
  texts.push('tfm x+,y+', 'tfm d-,u-', 'tfm s+,x', 'tfm y,d+');
  const source = texts.map((text) => ` org $4000\n ${text}\n`).join('');
  const file = Buffer.from((await assemble(source, {noWarn: ['operand-size']})).code);
  const blocks = [];
  for (let at = 0; file[at] === 0; at += 5 + blocks.at(-1).length) {
    blocks.push(file.subarray(at + 5, at + 5 + file.readUInt16BE(at + 1)));
  }
  t.deepEqual(blocks.map(textOf), texts);
});

test('the processor takes the cycles that cycles() counts, where those are fixed', (t) => {
  for (const [cpu, name] of [
    [M6809, '6809'],
    [H6309, '6309'],
  ]) {
    const machine = new Machine({cpu: name});
    for (const code of instructionsOf(cpu)) {
      const {text} = disassemble((at) => code[at] ?? 0, 0, cpu);
      if (/^(?:lb[^rs]|rti|sync|cwai|hcf|tfm|div|muld)/.test(text)) continue;
      machine.write(0xfff0, Array(16).fill(0));
      machine.write(0x4000, code);
      Object.assign(machine.registers, {pc: 0x4000, md: cpu});
      t.is(machine.step().cycles, leastCycles(code, cpu), text);
    }
  }
});

const withVectors = (code, options) =>
  machineWith(`lds #$2000 : ${code} : routine: inc <0 : rti : org $FFF0 : rept 7 : fdb routine : endr`, options);

test('each interrupt stacks, masks and costs what it should, and rti undoes it', async (t) => {
  for (const [line, md, stacked, cc, cycles, back] of [
    ['irq', 0, 12, E | I, 19, 15],
    ['irq', 1, 14, E | I, 21, 17],
    ['firq', 0, 3, F | I, 10, 6],
    ['firq', 2, 12, E | F | I, 19, 15],
    ['nmi', 0, 12, E | F | I, 19, 15],
  ]) {
    const machine = await withVectors('nop');
    machine.step();
    Object.assign(machine.registers, {cc: 0, md, w: 7});
    const before = {...machine.registers};
    machine.interrupt(line);
    t.is(machine.step().cycles, cycles);
    t.like(machine.registers, {pc: machine.address('routine'), s: 0x2000 - stacked, cc});
    machine.step();
    t.is(machine.step().cycles, back);
    t.deepEqual({...machine.registers}, {...before, cc: cc & E});
  }
});

test('a masked interrupt is taken as soon as it is unmasked, and the most urgent first', async (t) => {
  const machine = await withVectors('nop : andcc #0 : next: nop');
  const seen = [];
  machine.onAddress('routine', ({s}) => seen.push([0x2000 - s, machine.word(0x1ffe)]));
  machine.interrupt('irq');
  machine.interrupt('firq');
  machine.onAddress('next', () => machine.stop());
  t.is(machine.run().reason, 'stopped');
  t.deepEqual(seen, [
    [3, machine.address('next')],
    [12, machine.address('next')],
  ]);
});

test('sync ends at any interrupt, and cwai only at one that it has unmasked', async (t) => {
  const machine = await withVectors('clr <0 : sync : cwai #$EF : next: nop');
  machine.onAddress('next', () => machine.stop());
  t.is(machine.run().reason, 'waiting');
  machine.interrupt('irq');
  t.like(machine.run(), {reason: 'waiting', cycles: 20});
  machine.interrupt('firq');
  t.is(machine.run().reason, 'waiting');
  t.is(machine.byte(0), 0);
  machine.interrupt('irq');
  t.is(machine.run().reason, 'stopped');
  t.like({count: machine.byte(0), s: machine.registers.s}, {count: 1, s: 0x2000});
});

test('a 6309 traps if it has a vector, and bitmd tells why once', async (t) => {
  for (const [code, cause] of [
    ['fcb $15', 0x40],
    ['divd #0', 0x80],
    ['fcb $11,$38,$55', 0x40],
  ]) {
    const machine = await withVectors(`${code} : bitmd #${cause} : tfr cc,a : bitmd #${cause} : next: nop`);
    machine.onAddress('next', () => machine.stop());
    machine.run();
    t.deepEqual([machine.byte(0), machine.registers.a & Z, machine.registers.cc & Z], [1, 0, Z], code);
  }
});

test('what a 6809 does not define is an error, unless the machine is lenient about postbytes', async (t) => {
  for (const code of ['clrd', 'lda e,x', 'fcb $A6,$90', 'fcb $14']) {
    const machine = await withVectors(code, {cpu: '6809'});
    t.is(t.throws(() => machine.run(), {instanceOf: MachineError}).diagnostic.code, 'illegal-instruction');
    t.is(machine.registers.pc, 0x1004);
  }
  const machine = await machineWith('ldx #pointer : fcb $A6,$90 : rts : pointer: fdb $1000', {
    cpu: '6809',
    lenient: true,
  });
  machine.run();
  t.like(machine.registers, {a: 0x8e, x: machine.address('pointer') + 1});
});

test('code that changes itself, or the mode, runs as it now is', async (t) => {
  const machine = await machineWith(`ldb #3 : clra
    again: adda #1 : inc again+1 : decb : bne again : rts
    idle: nop : rts`);
  machine.run();
  t.is(machine.registers.a, 6);
  t.is(machine.call('idle').cycles, 7);
  t.is(machine.call('idle', {md: 1}).cycles, 5);
  machine.write('idle', [0x4f]);
  machine.call('idle');
  t.is(machine.registers.a, 0);
});
