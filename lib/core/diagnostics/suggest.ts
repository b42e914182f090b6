import {quoted} from './fault.js';

const LONGEST_COMPARED = 64;
/** Keeps a hundred errors among a million symbols quick. */
const MOST_CANDIDATES = 20_000;

/** "did you mean `x`?", if a candidate is within a slip or two of `name`. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let limit = Math.min(2, Math.floor(name.length / 3)) + 0.5;
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MOST_CANDIDATES) break;
    if (Math.abs(candidate.length - name.length) > limit || candidate === name) continue;
    const distance = slipsBetween(wanted, candidate.toLowerCase());
    if (distance < limit) [best, limit] = [candidate, distance];
  }
  return best && `did you mean ${quoted(best)}?`;
}

/** Swapping two neighbours is the likeliest slip, so it costs a little less than the others. */
const SWAP_COST = 0.9;

function slipsBetween(a: string, b: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({length: b.length + 1}, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, replaced, swapped ? twoAbove[j - 2] + SWAP_COST : Infinity);
    }
    [twoAbove, above] = [above, row];
  }
  return above[b.length];
}
