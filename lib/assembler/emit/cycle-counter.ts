import {countWhile} from '../../core/collections/search.js';
import {Fault} from '../../core/diagnostics/fault.js';
import {Cpu} from '../../core/language/cycles.js';
import {leastCycles} from '../../core/language/decoding.js';
import type {Resolver} from '../../core/values/resolver.js';
import {Bank, banksOf, type Range} from './banks.js';
import type {CodeRun, CodeRuns} from './code-runs.js';

const NO_BANK = new Bank();

/** The runs of a bank in the order of their addresses and, for each, the totals of those before it. */
interface Tally {
  readonly runs: readonly CodeRun[];
  readonly cycles: readonly number[];
  readonly runsFor6309: readonly number[];
}

const noProcessor = (): Fault =>
  new Fault(
    'cycles-cpu',
    'no processor is chosen, so `cycles` counts for a 6309 in native mode, which is faster than a 6809',
  ).note('choose one with `pragma 6809` or `pragma 6309`, or with -9 or -3');

/** Answers `cycles(from,to)`, once all the code is there. */
export class CycleCounter {
  private readonly banks: (Bank | undefined)[];
  private readonly tallies = new Map<Bank, Tally>();

  /** Unless the 6309 has been asked for by name, the first count by its timing gets a warning. */
  constructor(
    private readonly code: CodeRuns,
    private readonly resolver: Resolver,
    private trusts6309: boolean,
  ) {
    this.banks = banksOf(code.pieces);
  }

  /** The code that counts is that of the bank nearest to the stretch. */
  count(range: Range, stretch: number, warn: (fault: Fault) => void): number {
    const {section, start, end} = range;
    const {runs, cycles, runsFor6309} = this.tallyOf(this.bankWith(range, this.code.pieceOf.at(stretch) ?? 0));
    const countWith = (test: (run: CodeRun) => boolean): number =>
      countWhile(runs, (run) => (run.section === section ? test(run) : run.section < section));
    const first = countWith(({address, length}) => address + length <= start);
    const last = countWith(({address}) => address < end) - 1;
    if (last < first || start === end) return 0;
    if (!this.trusts6309 && runsFor6309[last + 1] > runsFor6309[first]) {
      this.trusts6309 = true;
      warn(noProcessor());
    }
    const inner = first === last ? 0 : cycles[last] - cycles[first + 1] + this.cyclesIn(runs[last], start, end);
    return this.cyclesIn(runs[first], start, end) + inner;
  }

  private bankWith(range: Range, piece: number): Bank {
    const {banks} = this;
    const own = this.code.pieces[piece];
    // A label at the very end of a bank has nothing of it ahead.
    if (banks[piece] && own.section === range.section && own.end === range.start) return banks[piece];
    for (let distance = 0; distance < banks.length && range.start < range.end; distance++) {
      this.resolver.spend(1);
      const found = [banks[piece + distance], banks[piece - distance]].find((bank) => bank?.overlaps(range));
      if (found) return found;
    }
    return NO_BANK;
  }

  private tallyOf(bank: Bank): Tally {
    const known = this.tallies.get(bank);
    if (known) return known;
    const runs = bank.pieces.flatMap((piece) => piece.runs);
    const [cycles, runsFor6309] = [[0], [0]];
    runs.forEach((run, i) => {
      cycles.push(cycles[i] + leastCycles(run.bytes.read(run.offset, run.length), run.cpu));
      runsFor6309.push(runsFor6309[i] + Number(run.cpu === Cpu.H6309));
    });
    const tally = {runs, cycles, runsFor6309};
    this.tallies.set(bank, tally);
    return tally;
  }

  private cyclesIn({cpu, address, bytes, offset, length}: CodeRun, from: number, to: number): number {
    const [start, end] = [Math.max(from - address, 0), Math.min(to - address, length)];
    this.resolver.spend(end - start);
    return leastCycles(bytes.read(offset + start, end - start), cpu);
  }
}
