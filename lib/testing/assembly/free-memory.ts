import type {SymbolTable} from '../../core/values/symbols.js';
import {ADDRESS_SPACE} from '../../machine/memory.js';
import {TOP_OF_RAM} from '../../machine/systems/free-space.js';
import type {SourceLine} from '../source-line.js';

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** BASIC's direct page and hooks, its console's vectors, and the ports and vectors of any machine. */
const ALWAYS_TAKEN: readonly Range[] = [
  {from: 0, to: 0x400},
  {from: 0xa000, to: 0xa010},
  {from: TOP_OF_RAM, to: ADDRESS_SPACE},
];
/** A buffer grows upwards from its name, so a test keeps to the top of a gap, and this far below it at most. */
const ROOM_ABOVE = 0x2800;
/** A gap between names that is shorter than this is no better than any other free memory. */
const ROOMY = 0x400;
const LEAST = 0x20;

/** The memory that a program leaves alone. */
export class FreeMemory {
  private readonly taken = new Uint8Array(ADDRESS_SPACE);

  constructor() {
    for (const range of ALWAYS_TAKEN) this.take(range);
  }

  take({from, to}: Range): void {
    this.taken.fill(1, Math.max(from, 0), Math.max(to, 0));
  }

  takeLines(lines: readonly SourceLine[]): void {
    for (const {kind, address, loadAddress, size} of lines) {
      if (kind === 'variable') continue;
      this.take({from: loadAddress, to: loadAddress + size});
      if (address !== loadAddress) this.take({from: address, to: address + size});
    }
  }

  /**
   * An address with room for code above it and a stack below, and where that room ends. It keeps away from
   * what the symbols name, since a program may use memory through `equ` alone.
   */
  find(symbols: SymbolTable): Range | undefined {
    const shunned = this.taken.slice();
    for (const symbol of symbols.defined()) {
      const value = symbols.valueOf(symbol);
      if (typeof value === 'number') shunned[value] = 1;
    }
    const unnamed = longestGap(shunned);
    const {from, to} = unnamed.to - unnamed.from >= ROOMY ? unnamed : longestGap(this.taken);
    if (to - from < LEAST) return undefined;
    const address = to - Math.min((to - from) >> 1, ROOM_ABOVE);
    return {from: address, to: this.taken.indexOf(1, address)};
  }
}

/** `marks` ends with a 1. */
function longestGap(marks: Uint8Array): Range {
  let longest = {from: 0, to: 0};
  for (let from = marks.indexOf(0), to; from >= 0; from = marks.indexOf(0, to)) {
    to = marks.indexOf(1, from);
    if (to - from > longest.to - longest.from) longest = {from, to};
  }
  return longest;
}
