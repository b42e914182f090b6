// Values as integers: the constant, the length of the terms, the terms.
import {IntTable} from '../storage/int-table.js';
import type {Spool, SpoolReader} from '../storage/spool.js';
import {Sum, type Value} from './sum.js';

/** How long a value is that is a number. It starts with that number. */
export const NUMBER_BYTES = 8;

export function writeValue(spool: Spool, value: Value): void {
  if (typeof value === 'number') {
    spool.int(value);
    return spool.int(0);
  }
  const {constant, terms} = value;
  spool.fourInts(constant, terms.length, terms[0], terms[1]);
  for (let i = 2; i < terms.length; i++) spool.int(terms[i]);
}

export function readValue(reader: SpoolReader): Value {
  const constant = reader.int();
  const length = reader.int();
  if (length === 0) return constant;
  const terms = [reader.int(), reader.int()];
  while (terms.length < length) terms.push(reader.int());
  return new Sum(constant, terms);
}

/** Keeps sums in memory without keeping objects. */
export class SumPool {
  private readonly ints = new IntTable(1);

  /** Returns its reference. `reusable` is one that nothing needs any more, or 0. */
  put({constant, terms}: Sum, reusable: number): number {
    const fits = reusable > 0 && this.ints.cells[reusable - 3] >= terms.length;
    const room = reusable > 0 ? terms.length * 2 : terms.length;
    const reference = fits ? reusable : this.ints.add(3 + room) + 3;
    const {cells} = this.ints;
    if (!fits) cells[reference - 3] = room;
    cells[reference - 2] = constant;
    cells[reference - 1] = terms.length;
    for (let i = 0; i < terms.length; i++) cells[reference + i] = terms[i];
    return reference;
  }

  get(reference: number): Sum {
    const {cells} = this.ints;
    const length = cells[reference - 1];
    const terms = [cells[reference], cells[reference + 1]];
    while (terms.length < length) terms.push(cells[reference + terms.length]);
    return new Sum(cells[reference - 2], terms);
  }
}
