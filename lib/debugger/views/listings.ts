import {addressText, hex, hexBytes} from '../../core/text/text.js';
import type {Disassembler, Row} from './disassembly.js';

const ROWS = 100;

export interface Listing {
  /** From 1. */
  readonly number: number;
  readonly name: string;
  readonly rows: readonly Row[];
}

export const textOf = ({rows}: Listing): string =>
  rows
    .map(
      ({address, bytes, label = '', text}) =>
        `${hex(address, 4)}  ${hexBytes(bytes).padEnd(10)}  ${label.padEnd(7)} ${text}\n`,
    )
    .join('');

/** Disassemblies that stand in for the source of code that has none, such as a ROM's. */
export class Listings {
  private readonly all: Listing[] = [];

  constructor(private readonly disassembler: Disassembler) {}

  numbered(number: number): Listing | undefined {
    return this.all[number - 1];
  }

  /** An earlier one serves as long as it has the right instruction there. */
  async showing(address: number): Promise<{listing: Listing; line: number}> {
    const [now] = await this.disassembler.rows(address, 0, 1);
    for (const listing of this.all) {
      const index = listing.rows.findIndex((row) => row.address === address && row.text === now?.text);
      if (index >= 0) return {listing, line: index + 1};
    }
    const rows = (await this.disassembler.rows(address, 0, ROWS)).filter((row) => row !== undefined);
    const listing = {number: this.all.length + 1, name: `${addressText(address)} (disassembled)`, rows};
    this.all.push(listing);
    return {listing, line: 1};
  }
}
