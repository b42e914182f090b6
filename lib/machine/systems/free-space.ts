import type {Memory} from '../memory.js';

/** Above this a CoCo has its vectors and its hardware. */
export const TOP_OF_RAM = 0xfe00;

/** The start of the highest `size` bytes under `limit` that nothing has set. */
export function freeSpace(memory: Memory, size: number, limit = TOP_OF_RAM): number | undefined {
  let end = limit;
  for (let at = limit - 1; at >= 0; at--) {
    if (memory.isSet(at)) end = at;
    else if (end - at >= size) return at;
  }
  return undefined;
}
