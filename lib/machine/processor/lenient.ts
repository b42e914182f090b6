import {type Indexing, indexingOf} from '../../core/language/indexing.js';

/**
 * The postbytes that a 6809's data sheet leaves undefined, as MAME runs them. `[,x+]`, `[,-x]` and the forms that end
 * in $F follow the pattern of the others, as on the chip. The rest give the address 0 and save a cycle, unlike the chip.
 */
export function lenientIndexing(postbyte: number): Indexing {
  const defined = indexingOf(postbyte);
  if (defined.since === '6809') return defined;
  const {isIndirect} = defined;
  const low = postbyte & 0xf;
  const nowhere = {pointer: undefined, step: 0, offsetBytes: low === 0xf ? 2 : 0};
  const {pointer, step, offsetBytes} = low <= 2 ? indexingOf(postbyte & ~0x10) : nowhere;
  const cycles = (low <= 2 || low === 0xf ? 2 : -1) + (isIndirect ? 3 : 0);
  return {pointer, accumulator: undefined, step, offsetBytes, isIndirect, timing: [cycles, cycles], since: '6809'};
}
