// Finds the instruction at an address, which several banks or sections may have.
import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {type Code, NO_NODE} from './code.js';

export const NO_OFFSET = -1;
const SHARED = -2;

export class Addresses {
  /** By its first passage, the passage after each bank. */
  private readonly bankEnds = new Map<number, number>();
  private everywhere: Map<number, number> | undefined = undefined;

  constructor(private readonly code: Code) {
    code.passages.forEach(({bank}, i) => this.bankEnds.set(bank, i + 1));
  }

  /** Where in the image an address is, if it lies between the first instruction of a node's bank and the last. */
  offsetBeside(node: number, address: number): number {
    const {passages} = this.code;
    const own = this.code.passageOf(node);
    let {run} = own;
    if (address < run.address || address >= run.address + run.length) {
      let [low, high] = [own.bank, this.bankEnds.get(own.bank) as number];
      const last = passages[high - 1].run;
      if (address < passages[low].run.address || address >= last.address + last.length) return NO_OFFSET;
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (passages[middle].run.address <= address) low = middle;
        else high = middle;
      }
      ({run} = passages[low]);
      if (address - run.address >= passages[low].dataEnd - run.offset) return NO_OFFSET;
    }
    return run.offset + address - run.address;
  }

  /** What a node gets if it goes to an address: its own bank's instruction, or else the only one there is. */
  nodeFrom(node: number, section: number, address: number): number {
    const {code} = this;
    const offset = section === code.passageOf(node).run.section ? this.offsetBeside(node, address) : NO_OFFSET;
    if (offset !== NO_OFFSET) return code.nodeAt(offset);
    return this.bankEnds.size === 1 ? NO_NODE : this.onlyNodeAt(section, address);
  }

  onlyNodeAt(section: number, address: number): number {
    if (address < 0 || address >= ADDRESS_SPACE) return NO_NODE;
    return Math.max((this.everywhere ??= this.index()).get(section * ADDRESS_SPACE + address) ?? NO_NODE, NO_NODE);
  }

  private index(): Map<number, number> {
    const {code} = this;
    const nodes = new Map<number, number>();
    for (let node = 0; node < code.count; node++) {
      const address = code.addressOf(node);
      const key = code.passageOf(node).run.section * ADDRESS_SPACE + address;
      if (address < ADDRESS_SPACE) nodes.set(key, nodes.has(key) ? SHARED : node);
    }
    return nodes;
  }
}
