import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import {TOP_OF_RAM} from '../../machine/systems/free-space.js';
import type {SourceLine} from '../source-line.js';

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** The vectors of the console, and then the host's routines and the processor's vectors. */
const NEVER_FREE: readonly Range[] = [
  {from: 0xa000, to: 0xa004},
  {from: 0xffe0, to: ADDRESS_SPACE},
];
/** BASIC's variables and text screen, and the ports of any machine. */
const OFTEN_USED: readonly Range[] = [
  {from: 0, to: 0x600},
  {from: TOP_OF_RAM, to: ADDRESS_SPACE},
];
/** A gap of this size is as good as a longer one. */
const AMPLE = 0x4000;
const ROOMY = 0x400;
const LEAST = 0x20;

const mark = (marks: Uint8Array, {from, to}: Range): unknown => marks.fill(1, Math.max(from, 0), Math.max(to, 0));

/** The memory that a program leaves alone. */
export class FreeMemory {
  private readonly taken = new Uint8Array(ADDRESS_SPACE);

  constructor() {
    for (const range of NEVER_FREE) this.take(range);
  }

  take(range: Range): void {
    mark(this.taken, range);
  }

  takeLines(lines: readonly SourceLine[]): void {
    for (const {kind, address, loadAddress, size} of lines) {
      if (kind === 'variable') continue;
      this.take({from: loadAddress, to: loadAddress + size});
      if (address !== loadAddress) this.take({from: address, to: address + size});
    }
  }

  /**
   * The middle of a gap, so that there is room for code above it and for a stack below, and where that room ends.
   * If it can, it keeps away from what the symbols name, since a program may use memory through `equ` alone.
   */
  find(symbols: SymbolTable): Range | undefined {
    const {taken} = this;
    const shunned = taken.slice();
    for (const range of OFTEN_USED) mark(shunned, range);
    const unused = bestGap(shunned);
    for (const symbol of symbols.defined()) {
      const value = symbols.valueOf(symbol);
      if (typeof value === 'number') shunned[value] = 1;
    }
    const gap = [bestGap(shunned), unused].find((gap) => sizeOf(gap) >= ROOMY) ?? bestGap(taken);
    if (sizeOf(gap) < LEAST) return undefined;
    const from = (gap.from + gap.to) >> 1;
    return {from, to: taken.indexOf(1, from)};
  }
}

const sizeOf = ({from, to}: Range): number => to - from;

/** The highest of the longest, since data mostly lies low. `marks` ends with a 1. */
function bestGap(marks: Uint8Array): Range {
  let best = {from: 0, to: 0};
  for (let from = marks.indexOf(0), to; from >= 0; from = marks.indexOf(0, to)) {
    to = marks.indexOf(1, from);
    if (to - from >= Math.min(sizeOf(best), AMPLE)) best = {from, to};
  }
  return best;
}
