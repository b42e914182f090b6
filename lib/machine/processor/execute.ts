import {Word} from '../registers.js';
import {ARITHMETIC} from './arithmetic.js';
import {branch} from './jumps.js';
import type {Processor, Step} from './processor.js';
import {UNARY} from './unary.js';

const {ld, st, cmp, lea} = ARITHMETIC;
const {clr, tst} = UNARY;

/** Runs `first`, and goes on for up to so many cycles, as long as `open` has the next instruction. */
export function execute(cpu: Processor, first: Step, open: readonly (Step | undefined)[], cycles: number): void {
  const {words} = cpu;
  let step = first;
  cpu.startSlice(cycles);
  do {
    const {action} = step;
    cpu.at = step.address;
    words[Word.PC] = step.next;
    cpu.remaining -= step.cycles;

    // These are all the same call. V8 can inline only what it sees by name, so the commonest are spelled out.
    if (action === branch) branch(cpu, step);
    else if (action === ld) ld(cpu, step);
    else if (action === cmp) cmp(cpu, step);
    else if (action === lea) lea(cpu, step);
    else if (action === st) st(cpu, step);
    else if (action === clr) clr(cpu, step);
    else if (action === tst) tst(cpu, step);
    else action(cpu, step);

    if (step.successor.openAt !== words[Word.PC]) {
      const next = open[words[Word.PC]];
      if (next === undefined) return;
      step.successor = next;
    }
    step = step.successor;
  } while (cpu.remaining > 0);
}
