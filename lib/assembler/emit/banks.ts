// Several parts of a source may be for the same addresses, as the banks of a cartridge are.
import type {Piece} from './code-runs.js';

/** How many items at the start of a list pass a test that only its first ones pass. */
export function countWhile<Item>(items: ArrayLike<Item>, test: (item: Item, index: number) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle], middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Pieces that do not overlap, in the order of their sections and addresses. */
export type Bank = Piece[];

const countBelow = (bank: Bank, section: number, address: number): number =>
  countWhile(bank, (piece) => (piece.section === section ? piece.end <= address : piece.section < section));

export function overlaps(bank: Bank, {section, start, end}: Pick<Piece, 'section' | 'start' | 'end'>): boolean {
  const next = bank.at(countBelow(bank, section, start));
  return next !== undefined && next.section === section && next.start < end;
}

/**
 * The bank of each piece. One that overlaps the bank at hand starts another, and one that goes on where an earlier
 * piece ended rejoins that, unless the bank at hand has taken its addresses. A piece with no bytes is in none.
 */
export function banksOf(pieces: readonly Piece[]): (Bank | undefined)[] {
  const endingAt = new Map<string, {readonly piece: Piece; readonly bank: Bank}>();
  let bank: Bank = [];
  return pieces.map((piece) => {
    if (!piece.hasBytes) return undefined;
    const before = endingAt.get(`${piece.section} ${piece.start}`);
    if (before && !overlaps(bank, before.piece) && !overlaps(before.bank, piece)) bank = before.bank;
    else if (overlaps(bank, piece)) bank = [];
    bank.splice(countBelow(bank, piece.section, piece.start), 0, piece);
    endingAt.set(`${piece.section} ${piece.end}`, {piece, bank});
    return bank;
  });
}
