import type {LiveExpression} from '../assembler/functions/live.js';
import type {Place} from '../core/diagnostics/place.js';
import type {Segment} from '../machine/loading/executable.js';

export type LineKind =
  | 'code'
  | 'data'
  | 'reserved'
  /** Space in the data area of an OS-9 module. Its address is an offset. */
  | 'variable'
  /** Only a label, or a directive that takes no room. */
  | 'mark';

export interface Expectation {
  readonly kind: 'expect';
  /** The condition, and then the values in the message. */
  readonly values: readonly LiveExpression[];
  readonly message: string;
}

/** What a line asks of a running program. */
export type Demand =
  | {readonly kind: 'test'; readonly name: string; readonly directPage: number}
  | Expectation
  | {readonly kind: 'stub'; readonly values: readonly LiveExpression[]}
  | {readonly kind: 'endtest'};

export interface Label {
  readonly symbol: number;
  readonly name: string;
  readonly isLocal: boolean;
}

/** One expansion of a line that has an address. */
export interface SourceLine {
  readonly place: Place;
  readonly kind: LineKind;
  /** The name of its mnemonic or directive. */
  readonly operation: string;
  /** The size of each of its items. */
  readonly unit: number;
  /** Where it runs, and where its bytes load. They differ inside a `phase`. */
  readonly address: number;
  readonly loadAddress: number;
  readonly size: number;
  readonly bytes: Uint8Array;
  readonly label: Label | undefined;
  /** Where its local symbols are. */
  readonly scope: number;
  /** The symbols that its operand names. */
  readonly uses: readonly number[];
  readonly demand: Demand | undefined;
}

/** The bytes of some lines, joined where they follow one another. */
export function segmentsOf(lines: readonly SourceLine[]): Segment[] {
  const runs: {address: number; end: number; parts: Uint8Array[]}[] = [];
  for (const {loadAddress: address, bytes} of lines) {
    if (bytes.length === 0) continue;
    if (runs.at(-1)?.end !== address) runs.push({address, end: address, parts: []});
    const run = runs[runs.length - 1];
    run.parts.push(bytes);
    run.end += bytes.length;
  }
  return runs.map(({address, parts}) => ({address, bytes: Buffer.concat(parts)}));
}
