// The table of effects, held against the processor.
import test from 'ava';
import {Machine} from 'lwasm-s';
import {importInternals} from '../support/internals.js';
import {Random} from '../support/random.js';

const {accessOf, decode, effectsOf, partNamed} = await importInternals(
  'core/language/decoding',
  'core/language/effects',
  'core/language/operand-effects',
);

const START = 0x8000;
const H6309 = 1;
const REGISTERS = [...'abefxyusv', 'dp'];
const FLAGS = [0, 1, 2, 3, 4, 5, 6, 7].map((bit) => 1 << bit);
/** The table has its flags by the data sheet, which the chip does not follow. */
const LDQ_IMMEDIATE = 0xcd;
/** These wait, may trap, or change the mode. */
const NOT_TRIED = /^(?:sync|cwai|swi\d?|rti|ldmd|bitmd|div[dq])$/;

/** The value of each register and flag, by its part. */
const partsIn = (registers) =>
  new Map([
    ...REGISTERS.map((name) => [partNamed(name), registers[name]]),
    ...FLAGS.map((flag) => [flag, registers.cc & flag]),
  ]);

test('flow: an instruction changes only what it is said to write, and by what it is said to read', (t) => {
  const random = new Random(1);
  const machine = new Machine();
  const memory = Uint8Array.from({length: 0xff00}, () => random.below(256));
  function after(bytes, registers) {
    machine.write(0, memory);
    machine.write(START, bytes);
    Object.assign(machine.registers, registers, {pc: START});
    machine.step();
    return {parts: partsIn(machine.registers), pc: machine.registers.pc, s: machine.registers.s};
  }
  // Pointers stay far from the ports, and blocks short.
  const randomRegisters = () => ({
    ...Object.fromEntries([...'abf'].map((name) => [name, random.below(name === 'a' ? 0x30 : 256)])),
    ...Object.fromEntries([...'xyusv'].map((name) => [name, random.between(0x1000, 0x4000)])),
    e: random.below(2),
    dp: random.below(0x70),
    cc: random.below(256),
  });

  const [tried, faults] = [new Set(), new Set()];
  for (const page of [[], [0x10], [0x11]]) {
    for (let round = 0; round < 3 * 256; round++) {
      const bytes = [...page, round & 0xff, random.below(256), random.below(0x30), random.below(0x30), 0];
      const decoded = decode(bytes, 0, H6309);
      const {instruction, postbyte} = decoded;
      if (!instruction || NOT_TRIED.test(instruction.names[0]) || decoded.opcode === LDQ_IMMEDIATE) continue;
      const [one, other] = [randomRegisters(), randomRegisters()];
      const {reads, writes} = accessOf(decoded);
      for (const name of REGISTERS) if (reads & partNamed(name)) other[name] = one[name];
      other.cc = (other.cc & ~reads) | (one.cc & reads);
      let first, second;
      try {
        [first, second] = [after(bytes, one), after(bytes, other)];
      } catch {
        continue;
      }
      const {clears, sets, flags, pushes} = effectsOf(instruction);
      const what = `${instruction.names[0]} with postbyte ${postbyte}`;
      tried.add(instruction);
      for (const [part, before] of partsIn(one)) {
        const [value, isSure] = [first.parts.get(part), part > 0xff || !flags.includes('?')];
        if (!(writes & part) && value !== before) faults.add(`${what} writes part ${part}`);
        if (writes & part && isSure && value !== second.parts.get(part)) {
          faults.add(`${what} reads more for part ${part}`);
        }
        if ((clears & part && value !== 0) || (sets & part && value === 0)) {
          faults.add(`${what} leaves flag ${part} otherwise`);
        }
      }
      if (first.pc !== second.pc) faults.add(`${what} goes by more than it reads`);
      if (pushes !== 0 && !decoded.indexing?.step && one.s - first.s !== pushes) faults.add(`${what} pushes otherwise`);
    }
  }
  t.deepEqual([...faults], []);
  t.true(tried.size > 200, `${tried.size} instructions`);
});
