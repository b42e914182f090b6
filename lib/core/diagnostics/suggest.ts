import {quoted} from './fault.js';

const LONGEST_COMPARED = 64;
export const MOST_SLIPS = 2;

/** "did you mean `x`?", if a candidate is within a slip or two of `name`. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let limit = Math.min(MOST_SLIPS, Math.floor(name.length / 3)) + 0.5;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > limit || candidate === name) continue;
    const distance = slipsBetween(wanted, 0, candidate.toLowerCase(), 0, limit);
    if (distance < limit) [best, limit] = [candidate, distance];
  }
  return best && `did you mean ${quoted(best)}?`;
}

/** Swapping two neighbours is the likeliest slip, so it costs a little less than the others. */
const SWAP_COST = 0.9;

/** Between `a` from `i` on and `b` from `j` on. It gives up at `limit`, so it recurses only twice. */
function slipsBetween(a: string, i: number, b: string, j: number, limit: number): number {
  for (; i < a.length && a[i] === b[j]; j++) i++;
  if (i >= a.length || j >= b.length) return Math.abs(a.length - i - (b.length - j));
  if (limit <= SWAP_COST) return Infinity;
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
  return Math.min(
    isSwap ? SWAP_COST + slipsBetween(a, i + 2, b, j + 2, limit - SWAP_COST) : Infinity,
    1 + slipsBetween(a, i + 1, b, j + 1, limit - 1),
    1 + slipsBetween(a, i + 1, b, j, limit - 1),
    1 + slipsBetween(a, i, b, j + 1, limit - 1),
  );
}
