// Program files, and what a program finds around it.
import fs from 'node:fs';
import test from 'ava';
import {assemble, Machine, MachineError} from 'lwasm-s';
import {machineWith, processWith, sourceOf} from '../support/machines.js';
import {ROOT} from '../support/paths.js';
import {Random} from '../support/random.js';

const printed = (machine) => (machine.run(), machine.output);

const PRINTS_A = sourceOf('org $3000 : fcb 0 : org $3100 : start: lda #65 : jmp [$A002] : end start');
const FORMATS = ['decb', 'dragon', 'flex', 'srec', 'ihex'];
const MODULE = sourceOf('mod size,name,$11,$81,start,256 : name: fcs /p/ : start: os9 6 : emod : size: equ *');

const programFiles = () =>
  Promise.all([...FORMATS.map((format) => assemble(PRINTS_A, {format})), assemble(MODULE, {format: 'os9'})]);

test('each format is recognised, and starts where it says', async (t) => {
  for (const format of FORMATS) {
    t.is(printed(new Machine().load((await assemble(PRINTS_A, {format})).code)), 'A', format);
  }
});

test('a program that names no start begins at its reset vector, or else at its first byte', async (t) => {
  const rom = await assemble(sourceOf('org $FFF0 : zmb 14 : fdb $FFF4'), {format: 'raw'});
  t.is(new Machine().load(rom, {address: 0xfff0}).registers.pc, 0xfff4);
  t.is(new Machine().load(rom, {address: 0x2000}).registers.pc, 0x2000);
  t.is((await machineWith('nop : org $FFFE : fdb $1234')).registers.pc, 0x1234);
});

test('records with wider addresses load too', (t) => {
  const start = (text) => new Machine().load(Buffer.from(text)).registers.pc;
  t.is(start('S20500200039A1\nS804002000DB\n'), 0x2000);
  t.is(start(':020000020200FA\r:0100000039C6\r:00000001FF\r'), 0x2000);
  t.throws(() => start(':020000040001F9\n:0100000039C6\n:00000001FF\n'), {message: /does not fit in 64 KiB/});
});

test('a file that is cut anywhere is refused', async (t) => {
  for (const {code} of await programFiles()) {
    const length = Buffer.from(code).toString('latin1').trimEnd().length;
    const machine = new Machine();
    for (let cut = 0; cut < length; cut++) {
      t.throws(() => machine.load(code.subarray(0, cut)), {instanceOf: MachineError});
    }
  }
});

test('a damaged file runs or is an error, and a checksum catches it', async (t) => {
  const random = new Random(1);
  for (const [index, {code}] of (await programFiles()).entries()) {
    for (let i = 0; i < 8; i++) {
      const at = random.below(code.length - 2);
      const run = () => new Machine({maxCycles: 1000}).load(code.with(at, code[at] ^ 0x80)).run();
      if (index >= FORMATS.indexOf('srec')) {
        t.throws(run, {instanceOf: MachineError});
      } else {
        await Promise.resolve()
          .then(run)
          .catch((error) => t.true(error instanceof MachineError));
      }
    }
  }
});

const ECHO = 'poll: jsr [$A000] : beq poll : jsr [$A002] : bra poll';

test('line ends are translated unless the machine is binary', async (t) => {
  const input = 'a\nb\r\nc\r\r';
  t.is(printed(await machineWith(ECHO, {input})), 'a\nb\nc\n\n');
  t.is(printed(await machineWith(ECHO, {input, binary: true})), input);
  t.is(printed(await machineWith('lda #13 : jsr [$A002] : lda #10 : jsr [$A002] : jmp [$A002]')), '\n\n');
});

test('a program that only waits for a key ends with its input, and one that is busy goes on', async (t) => {
  const outcome = async (code) => (await machineWith(code)).run(1_000_000).reason;
  t.is(await outcome(ECHO), 'exited');
  t.is(await outcome('poll: jsr [$A000] : leax 1,x : bra poll'), 'paused');
  t.is(await outcome('poll: jsr [$A000] : jsr [$A002] : bra poll'), 'paused');
});

test("a program's own bytes are kept at the vectors of the console and under the stack", async (t) => {
  const machine = await machineWith('jmp [$A002] : own: ldx $FDFE : rts : org $A002 : fdb own : org $FDFE : fdb 7');
  t.like(machine.run(), {reason: 'exited', status: 0});
  t.like({output: machine.output, x: machine.registers.x}, {output: '', x: 7});
});

test("usim's board has a port, a timer and an exit", async (t) => {
  const machine = await machineWith(
    `ldx #tick : stx $FFF8 : clr <0 : lda $FF00 : sta $FF00
    wait: ldb <0 : cmpb #3 : bne wait : sync
    tick: inc <0 : rti`,
    {usim: true, input: '\r'},
  );
  t.like(machine.run(), {reason: 'exited', status: 3});
  t.deepEqual([machine.output, Math.round(machine.cycles / 1000)], ['\n', 45]);
});

test('the sieve of the benchmark counts its primes', async (t) => {
  const program = await assemble(fs.readFileSync(`${ROOT}spec/support/sieve.asm`), {defines: {ROUNDS: 1}});
  t.is(printed(new Machine({usim: true}).load(program)), '076C\n');
});

test('an OS-9 program starts with its data area and arguments', async (t) => {
  const machine = await processWith('rts', {}, ['two', 'words']);
  t.like(machine.registers, {
    u: 0x100,
    dp: 1,
    y: 0x300,
    x: 0x2f6,
    s: 0x2f6,
    d: 10,
    cc: 0,
    pc: machine.address('start'),
  });
  t.is(Buffer.from(machine.read(0x2f6, 10)).toString(), 'two words\r');
  await t.throwsAsync(processWith('rts', {}, ['x'.repeat(65_000)]), {message: /does not fit in memory/});
});

/** Makes system calls in turn, each with its registers. Gives for each its error, or else the registers named. */
async function systemCalls(input, calls) {
  const machine = await processWith('call: os9 0 : rts', {input});
  const results = calls.map(([code, registers, ...shown]) => {
    machine.write(machine.address('call') + 2, [code]);
    machine.call('call', {x: 0x100, ...registers});
    return machine.registers.cc & 1
      ? `error ${machine.registers.b}`
      : shown.map((name) => machine.registers[name]).join();
  });
  return {results, output: machine.output, errorOutput: machine.errorOutput};
}

const [MEMORY, PRINT_ERROR, OPEN, READ, WRITE, READ_LINE, WRITE_LINE, STATUS, CLOSE] = [
  7, 15, 0x84, 0x89, 0x8a, 0x8b, 0x8c, 0x8d, 0x8f,
];

test('OS-9 reads and writes by count and by line', async (t) => {
  const outcome = await systemCalls('one\ntwo\nend', [
    [STATUS, {a: 0, b: 1}, 'b'],
    [READ_LINE, {a: 0, y: 80}, 'y'],
    [WRITE_LINE, {a: 1, y: 80}, 'y'],
    [STATUS, {a: 0, b: 6}, 'b'],
    [READ, {a: 0, y: 5}, 'y'],
    [WRITE, {a: 2, y: 5}, 'y'],
    [READ_LINE, {a: 0, y: 80}, 'y'],
    [READ, {a: 0, y: 1}],
    [STATUS, {a: 0, b: 6}],
    [PRINT_ERROR, {b: 216}],
  ]);
  t.deepEqual(outcome, {
    results: ['1', '4', '4', '0', '5', '5', '2', 'error 211', 'error 211', ''],
    output: 'one\n',
    errorOutput: 'two\neERROR #216\n',
  });
});

test('OS-9 refuses files, other paths and too much memory', async (t) => {
  const {results} = await systemCalls('', [
    [OPEN, {a: 1}],
    [WRITE, {a: 3, y: 1}],
    [WRITE, {a: 0, y: 1}],
    [CLOSE, {a: 1}],
    [WRITE, {a: 1, y: 1}],
    [MEMORY, {d: 0}, 'd', 'y'],
    [MEMORY, {d: 1000}, 'd', 'y'],
    [MEMORY, {d: 0xff00}],
    [MEMORY, {d: 1}],
  ]);
  t.deepEqual(results, [
    'error 208',
    'error 201',
    'error 203',
    '',
    'error 201',
    '512,768',
    '1024,1280',
    'error 207',
    'error 223',
  ]);
});
