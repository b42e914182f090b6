// The library's machine, as a harness uses it.
import test from 'ava';
import {assemble, link, Machine, MachineError} from 'lwasm-s';
import {machineWith, processWith, sourceOf} from '../support/machines.js';

test('a machine calls by name, with registers, and leaves PC and S as they were', async (t) => {
  const machine = await machineWith('nop : total: fdb 5 : add: addd total : std total : rts');
  const {pc, s} = machine.registers;
  t.deepEqual(machine.call('add', {d: 0x100}), {reason: 'returned', cycles: 18});
  machine.call('add', {a: 0, b: -1});
  t.like(machine.registers, {pc, s, d: 0x204});
  t.deepEqual([machine.word('total'), machine.read('total', 2), machine.cycles], [0x204, Uint8Array.of(2, 4), 36]);
});

test('a machine loads what was linked, raw bytes, and more than one program', async (t) => {
  const {code} = await assemble(sourceOf('section code : export go : go: jmp $5000'), {format: 'obj'});
  const machine = new Machine().load(await link([code], {sectionBases: {code: 0x4000}}));
  machine.load(Uint8Array.of(0x86, 7, 0x39), {address: 0x5000}).call('go');
  t.is(machine.registers.a, 7);
});

test('a hook at an address runs once for each arrival, also in code that has run, until it is removed', async (t) => {
  const machine = await machineWith('count: ldb #3 : again: decb : bne again : rts');
  machine.call('count');
  const seen = [];
  const remove = machine.onAddress('again', ({b}) => (seen.push(b), b === 2 && machine.stop()));
  t.is(machine.call('count').reason, 'stopped');
  t.is(machine.registers.pc, machine.address('again'));
  t.is(machine.run().reason, 'returned');
  remove();
  machine.call('count');
  t.deepEqual(seen, [3, 2, 1]);
});

test('a stub takes the place of a routine, loaded or not', async (t) => {
  const machine = await machineWith('both: bsr one : jmp $C000 : one: lda #1 : rts');
  machine.stub(0xc000, (registers) => (registers.b = registers.a));
  const seen = [];
  const look = () => (machine.call('both'), seen.push(machine.registers.b));
  look();
  const remove = machine.stub('one', (registers) => (registers.a = 9));
  look();
  remove();
  look();
  t.deepEqual(seen, [1, 9, 1]);
});

test('hooks on memory hear of the program alone, and can give a value', async (t) => {
  const machine = await machineWith('copy: ldd $FF00 : std $FF01 : rts');
  const written = [];
  const remove = machine.onMemory(0xff00, 2, {
    read: (address) => (address === 0xff00 ? 0x1aa : undefined),
    write: (...access) => written.push(access),
  });
  machine.write(0xff00, [1, 2]);
  machine.call('copy');
  remove();
  machine.call('copy');
  t.deepEqual([written, machine.registers.d], [[[0xff01, 0xaa]], 0x01aa]);
});

test('a hook on memory stops the run after its instruction, even one that ends early', async (t) => {
  const machine = await machineWith('divide: divd one : next: nop : rts : one: fcb 1');
  machine.call('divide', {d: 1000});
  machine.onMemory('one', 1, {read: () => machine.stop()});
  t.deepEqual(machine.call('divide'), {reason: 'stopped', cycles: 15});
  t.is(machine.registers.pc, machine.address('next'));
});

test("a hook on a system call comes before OS-9's own", async (t) => {
  const machine = await processWith('os9 $15 : os9 $06');
  machine.onSystemCall(0x15, (registers) => (registers.b = 42));
  t.like(machine.run(), {reason: 'exited', status: 42});
});

test('a run can be had in slices, and an endless one is an error', async (t) => {
  const machine = await machineWith('spin: bra spin', {maxCycles: 1000});
  t.deepEqual(machine.run(10), {reason: 'paused', cycles: 12});
  t.throws(() => machine.call('spin'), {
    instanceOf: MachineError,
    message: /after 1,000 cycles.*\n.*\n.*\n {2}in spin$/,
  });
});

test('an error has the registers and the calls that are still open', async (t) => {
  const machine = await machineWith(`outer: bsr drops : back: bsr middle : rts
    drops: leas 2,s : bra back
    middle: ldb #3 : down: decb : beq lost : bsr down
    lost: jmp $5000`);
  const {diagnostic} = t.throws(() => machine.call('outer'), {instanceOf: MachineError});
  t.like(diagnostic, {code: 'ran-astray', message: 'the program ran into $5000, which nothing has loaded or written'});
  t.deepEqual(diagnostic.notes, [
    'the last instruction was `jmp $5000` at $1010 (lost)',
    'pc=5000 a=00 b=00 w=0000 x=0000 y=0000 u=0000 s=FDF6 v=0000 dp=00 md=00 cc=-F-I-Z--',
    'in down, called from $100E (down+3), 2 times',
    'in middle, called from $1002 (back)',
    'in outer',
  ]);
});

test('a long chain of calls loses its middle', async (t) => {
  const machine = await machineWith('ldb #50 : ping: bsr pong : pong: decb : beq lost : bsr ping : lost: swi');
  const {code, notes} = t.throws(() => machine.run()).diagnostic;
  t.deepEqual([code, notes.length, notes[14]], ['no-vector', 19, '... 83 more calls']);
});

test("a harness's own mistakes are TypeErrors, and its exceptions pass through", async (t) => {
  const machine = await machineWith('start: rts');
  const refuses = (action, message) => t.throws(action, {instanceOf: TypeError, message});
  refuses(() => new Machine({cpu: 'z80'}), /cpu/);
  refuses(() => machine.load('rts'), /Uint8Array/);
  refuses(() => machine.call('strat'), /`strat` is not a symbol.*`start`/);
  refuses(() => machine.call('start', {z: 1}), /`z` is not a register/);
  refuses(() => machine.byte(0x10000), /not an address/);
  refuses(() => machine.interrupt('reset'), /line/);
  refuses(() => machine.onMemory(0xffff, 2, {}), /length/);
  const remove = machine.onAddress('start', () => machine.step());
  refuses(() => machine.call('start'), /a hook cannot run/);
  remove();
  t.is(machine.call('start').reason, 'returned');
});
