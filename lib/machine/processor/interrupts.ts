// Interrupts, the 6309's traps, and the instructions that steer them.
import {Fault} from '../../core/diagnostics/fault.js';
import {PC_BIT} from '../../core/language/postbytes.js';
import {addressText} from '../../core/text/text.js';
import {Flag, ModeBit, R, Word} from '../registers.js';
import {when} from './arithmetic.js';
import {type Actions, type Processor, Wait} from './processor.js';
import {pull, pullAll, push, pushAll, returned} from './stacks.js';

interface Entry {
  readonly name: string;
  readonly vector: number;
  /** The interrupts that are masked on the way in. */
  readonly masks: number;
}

const BOTH = Flag.I | Flag.F;

const TRAP: Entry = {name: 'trap', vector: 0xfff0, masks: 0};
const SWI3: Entry = {name: 'swi3', vector: 0xfff2, masks: 0};
const SWI2: Entry = {name: 'swi2', vector: 0xfff4, masks: 0};
const FIRQ: Entry = {name: 'firq', vector: 0xfff6, masks: BOTH};
export const IRQ: Entry = {name: 'irq', vector: 0xfff8, masks: Flag.I};
const SWI: Entry = {name: 'swi', vector: 0xfffa, masks: BOTH};
const NMI: Entry = {name: 'nmi', vector: 0xfffc, masks: BOTH};

/** The most urgent first. A line's bit in `pending` is the flag that masks it; no flag masks NMI's. */
export const LINES = {nmi: {...NMI, bit: 0x100}, firq: {...FIRQ, bit: Flag.F}, irq: {...IRQ, bit: Flag.I}};
export type Line = keyof typeof LINES;

const CC_BIT = 0x01;
/** W lies between these two parts of the entire state, in native mode. */
const BELOW_W = 0x07;
const ABOVE_W = 0xf8;

/** To get from the end of an instruction to the routine of an interrupt. */
const CYCLES = {entire: 19, fast: 10, forW: 2, forRest: 9};

function requireVector({memory}: Processor, {name, vector}: Entry): void {
  if (memory.isSet(vector)) return;
  throw new Fault('no-vector', `\`${name}\` has no routine: nothing has set its vector at ${addressText(vector)}`);
}

function stackEntireState(cpu: Processor): void {
  cpu.flags(Flag.E, Flag.E);
  pushAll(cpu, Word.S, ABOVE_W);
  if (cpu.isNative) push(cpu, Word.S, R.w);
  pushAll(cpu, Word.S, BELOW_W);
}

function enter(cpu: Processor, {vector, masks}: Entry): void {
  cpu.flags(masks, masks);
  cpu.words[Word.PC] = cpu.memory.readWord(vector);
  cpu.calls.enter(cpu.at, cpu.words[Word.PC], cpu.words[Word.S], true);
}

function softwareInterrupt(cpu: Processor, entry: Entry): void {
  requireVector(cpu, entry);
  stackEntireState(cpu);
  enter(cpu, entry);
}

const entryCycles = (cpu: Processor): number => CYCLES.entire + when(cpu.isNative, CYCLES.forW);

/** A 6309 has a routine for these mistakes. Without one, or on a 6809, the run ends. */
export function trap(cpu: Processor, cause: ModeBit.IllegalInstruction | ModeBit.DivisionByZero): void {
  if (!cpu.is6309 || !cpu.memory.isSet(TRAP.vector)) {
    const where = addressText(cpu.at);
    if (cause === ModeBit.DivisionByZero) throw new Fault('division-by-zero', `division by zero at ${where}`);
    throw new Fault('illegal-instruction', `illegal instruction at ${where}`);
  }
  cpu.words[Word.MD] |= cause;
  cpu.spend(entryCycles(cpu));
  softwareInterrupt(cpu, TRAP);
}

/** Enters the routine of the most urgent interrupt that is pending and not masked, and tells if there was one. */
export function takeInterrupt(cpu: Processor): boolean {
  const line = Object.values(LINES).find(({bit}) => cpu.pending & bit & ~cpu.get(R.cc));
  if (cpu.wait === Wait.Sync) {
    // Any line ends a `sync`. One that is masked has then done its work.
    cpu.wait = Wait.None;
    if (!line) cpu.pending = 0;
  }
  if (!line) return false;
  cpu.at = cpu.words[Word.PC];
  requireVector(cpu, line);
  cpu.pending &= ~line.bit;
  if (cpu.wait === Wait.Interrupt) {
    // `cwai` has counted the rest.
    cpu.wait = Wait.None;
    cpu.spend(1);
  } else if (line === LINES.firq && !(cpu.get(R.md) & ModeBit.FirqSavesAll)) {
    cpu.flags(Flag.E, 0);
    pushAll(cpu, Word.S, PC_BIT | CC_BIT);
    cpu.spend(CYCLES.fast);
  } else {
    stackEntireState(cpu);
    cpu.spend(entryCycles(cpu));
  }
  enter(cpu, line);
  return true;
}

function waitFor(cpu: Processor, wait: Wait): void {
  cpu.wait = wait;
  cpu.endSlice();
}

export const INTERRUPTS: Actions = {
  swi: (cpu) => softwareInterrupt(cpu, SWI),
  swi2: (cpu) => cpu.board.takesSystemCall() || softwareInterrupt(cpu, SWI2),
  swi3: (cpu) => softwareInterrupt(cpu, SWI3),
  rti(cpu) {
    pull(cpu, Word.S, R.cc);
    if (cpu.get(R.cc) & Flag.E) {
      pullAll(cpu, Word.S, BELOW_W & ~CC_BIT);
      if (cpu.isNative) pull(cpu, Word.S, R.w);
      pullAll(cpu, Word.S, ABOVE_W & ~PC_BIT);
      cpu.spend(CYCLES.forRest + when(cpu.isNative, CYCLES.forW));
    }
    pull(cpu, Word.S, R.pc);
    returned(cpu);
  },
  sync(cpu) {
    waitFor(cpu, Wait.Sync);
    cpu.board.onSync();
  },
  cwai(cpu, step) {
    cpu.assign(R.cc, cpu.get(R.cc) & step.value);
    stackEntireState(cpu);
    waitFor(cpu, Wait.Interrupt);
  },

  andcc: (cpu, step) => cpu.assign(R.cc, cpu.get(R.cc) & step.value),
  orcc: (cpu, step) => cpu.assign(R.cc, cpu.get(R.cc) | step.value),

  ldmd(cpu, step) {
    const writable = ModeBit.Native | ModeBit.FirqSavesAll;
    cpu.assign(R.md, (cpu.get(R.md) & ~writable) | (step.value & writable));
  },
  /** It sees only the causes of a trap, and clears those that it tests. */
  bitmd(cpu, step) {
    const found = cpu.get(R.md) & step.value & (ModeBit.IllegalInstruction | ModeBit.DivisionByZero);
    cpu.flags(Flag.Z, when(found === 0, Flag.Z));
    cpu.words[Word.MD] &= ~found;
  },
};
