// Several parts of a source may be for the same addresses, as the banks of a cartridge are.
import {countWhile} from '../../core/collections/search.js';
import type {Piece} from './code-runs.js';

export type Range = Pick<Piece, 'section' | 'start' | 'end'>;

const isBelow = (piece: Piece, {section, start}: Range): boolean =>
  piece.section === section ? piece.end <= start : piece.section < section;

const LONGEST_PAGE = 512;

/** Pieces that do not overlap, in the order of their sections and addresses. */
export class Bank {
  /** In one list, pieces that come in falling order would take quadratic time. Only the last page may be empty. */
  private readonly pages: Piece[][] = [[]];

  get pieces(): Piece[] {
    return this.pages.flat();
  }

  overlaps(range: Range): boolean {
    const [page, index] = this.placeFor(range);
    const next = this.pages[page].at(index);
    return next !== undefined && next.section === range.section && next.start < range.end;
  }

  add(piece: Piece): void {
    const [page, index] = this.placeFor(piece);
    const pieces = this.pages[page];
    pieces.splice(index, 0, piece);
    if (pieces.length > LONGEST_PAGE) this.pages.splice(page + 1, 0, pieces.splice(LONGEST_PAGE / 2));
  }

  /** Of the first piece that is not below the range. */
  private placeFor(range: Range): [page: number, index: number] {
    const {pages} = this;
    const last = pages[pages.length - 1];
    const page = countWhile(pages, (pieces) => pieces !== last && isBelow(pieces[pieces.length - 1], range));
    return [page, countWhile(pages[page], (piece) => isBelow(piece, range))];
  }
}

/**
 * The bank of each piece. One that overlaps the bank at hand starts another, and one that goes on where an earlier
 * piece ended rejoins that, unless the bank at hand has taken its addresses. A piece with no bytes is in none.
 */
export function banksOf(pieces: readonly Piece[]): (Bank | undefined)[] {
  const endingAt = new Map<string, {readonly piece: Piece; readonly bank: Bank}>();
  let bank = new Bank();
  return pieces.map((piece) => {
    if (!piece.hasBytes) return undefined;
    const before = endingAt.get(`${piece.section} ${piece.start}`);
    if (before && !bank.overlaps(before.piece) && !before.bank.overlaps(piece)) bank = before.bank;
    else if (bank.overlaps(piece)) bank = new Bank();
    bank.add(piece);
    endingAt.set(`${piece.section} ${piece.end}`, {piece, bank});
    return bank;
  });
}
