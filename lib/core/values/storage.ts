// Values as integers: the constant, the length of the terms, the terms.
import {IntTable} from '../storage/int-table.js';
import type {Spool, SpoolReader} from '../storage/spool.js';
import {constantOf, Sum, termsOf, type Value} from './sum.js';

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

/** Keeps values in memory without keeping objects. Reference 0 is the value 0, and takes no room. */
export class ValuePool {
  private readonly ints = new IntTable(1);

  put(value: Value): number {
    if (value === 0) return 0;
    const terms = termsOf(value);
    const reference = this.ints.add(2 + terms.length) + 2;
    const {cells} = this.ints;
    cells[reference - 2] = constantOf(value);
    cells[reference - 1] = terms.length;
    for (let i = 0; i < terms.length; i++) cells[reference + i] = terms[i];
    return reference;
  }

  get(reference: number): Value {
    if (reference === 0) return 0;
    const {cells} = this.ints;
    const length = cells[reference - 1];
    if (length === 0) return cells[reference - 2];
    const terms = [cells[reference], cells[reference + 1]];
    while (terms.length < length) terms.push(cells[reference + terms.length]);
    return new Sum(cells[reference - 2], terms);
  }
}
