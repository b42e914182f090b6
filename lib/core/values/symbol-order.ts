import {LOWER_CASE} from '../text/characters.js';
import type {SymbolTable} from './symbols.js';

/** Up to this many names are sorted by insertion. */
const FEW = 12;

/**
 * The defined symbols in the order of lwasm's tables: by name without regard to case, then by scope,
 * then, for spellings of one name, by definition. It is a radix sort, which compares no two strings.
 */
export function sortedSymbols(symbols: SymbolTable, isWanted?: (symbol: number) => boolean): Int32Array {
  const {names} = symbols;
  const {characters} = names;
  const order = symbols.defined(isWanted);
  const spare = new Int32Array(order.length);
  const keys = new Uint16Array(order.length);
  const counts = new Int32Array(258);
  const ranks = new Map(symbols.spellingOrder.map((symbol, i) => [symbol, i]));

  /** 0 past the end of the name. */
  const keyAt = (symbol: number, depth: number): number =>
    depth < names.lengthOf(symbol) ? LOWER_CASE[characters[names.startOf(symbol) + depth]] + 1 : 0;

  const compareNamesakes = (a: number, b: number): number =>
    names.scopeOf(a) - names.scopeOf(b) || (ranks.get(a) ?? -1) - (ranks.get(b) ?? -1);

  function compare(a: number, b: number, from: number): number {
    for (let depth = from; ; depth++) {
      const key = keyAt(a, depth);
      const difference = key - keyAt(b, depth);
      if (difference !== 0 || key === 0) return difference || compareNamesakes(a, b);
    }
  }

  function sortFew(from: number, to: number, depth: number): void {
    for (let next = from + 1; next < to; next++) {
      const symbol = order[next];
      let at = next;
      for (; at > from && compare(order[at - 1], symbol, depth) > 0; at--) order[at] = order[at - 1];
      order[at] = symbol;
    }
  }

  /** Triples of a range and how many characters its names have in common. */
  const pending = [0, order.length, 0];

  // Each pass is a function of its own: V8 would leave a long first loop again and again for the code after it.
  let [least, greatest] = [0, 0];

  function countKeys(from: number, to: number, depth: number): void {
    least = 256;
    greatest = 0;
    for (let i = from; i < to; i++) {
      const key = (keys[i] = keyAt(order[i], depth));
      counts[key]++;
      if (key < least) least = key;
      if (key > greatest) greatest = key;
    }
  }

  /** Turns each count into where its names start. */
  function placeKeys(from: number, depth: number): void {
    for (let key = least, start = from; key <= greatest; key++) {
      const count = counts[key];
      if (key > 0 && count > 1) pending.push(start, start + count, depth + 1);
      counts[key] = start;
      start += count;
    }
  }

  function scatter(from: number, to: number): void {
    for (let i = from; i < to; i++) spare[counts[keys[i]]++] = order[i];
  }

  function distribute(from: number, to: number, depth: number): void {
    countKeys(from, to, depth);
    const ended = counts[0];
    placeKeys(from, depth);
    if (least < greatest) {
      scatter(from, to);
      order.set(spare.subarray(from, to), from);
    }
    counts.fill(0, least, greatest + 1);
    if (ended > 1) order.subarray(from, from + ended).sort(compareNamesakes);
  }

  for (let top = 0; top >= 0; top = pending.length - 3) {
    const [from, to, depth] = [pending[top], pending[top + 1], pending[top + 2]];
    pending.length = top;
    if (to - from > FEW) distribute(from, to, depth);
    else sortFew(from, to, depth);
  }
  return order;
}
