// What the postbyte of an indexed operand means, and what it costs.
import {INDEX_REGISTER_SHIFT, INDIRECT_BIT} from './addressing.js';
import type {Timing} from './instructions.js';

export interface Indexing {
  /** Undefined for `[address]`. */
  readonly pointer: 'x' | 'y' | 'u' | 's' | 'w' | 'pc' | undefined;
  readonly accumulator: 'a' | 'b' | 'd' | 'e' | 'f' | 'w' | undefined;
  /** What is added to the pointer: afterwards if it is positive, and first if it is negative. */
  readonly step: number;
  /** After the postbyte. */
  readonly offsetBytes: number;
  readonly isIndirect: boolean;
  /** What it adds to the instruction. */
  readonly timing: Timing;
  /** The first processor to have it. */
  readonly since: '6809' | '6309' | 'never';
}

type Row = Partial<Indexing> & Pick<Indexing, 'timing'>;

const POINTERS = ['x', 'y', 'u', 's'] as const;
const INDIRECTION_CYCLES = 3;
const ADDRESS_IN_BRACKETS = 0x9f;

/** By the low four bits. The last row is for W as the pointer, by the bits that otherwise name one. */
// prettier-ignore
const rows = (): readonly (Row | readonly Row[])[] => [
  {timing: [2, 1], step: 1},
  {timing: [3, 2], step: 2},
  {timing: [2, 1], step: -1},
  {timing: [3, 2], step: -2},
  {timing: [0, 0]},
  {timing: [1, 1], accumulator: 'b'},
  {timing: [1, 1], accumulator: 'a'},
  {timing: [1, 1], accumulator: 'e', since: '6309'},
  {timing: [1, 1], offsetBytes: 1},
  {timing: [4, 3], offsetBytes: 2},
  {timing: [1, 1], accumulator: 'f', since: '6309'},
  {timing: [4, 2], accumulator: 'd'},
  {timing: [1, 1], offsetBytes: 1, pointer: 'pc'},
  {timing: [5, 3], offsetBytes: 2, pointer: 'pc'},
  {timing: [1, 1], accumulator: 'w', since: '6309'},
  [{timing: [0, 0]}, {timing: [2, 2], offsetBytes: 2}, {timing: [1, 1], step: 2}, {timing: [1, 1], step: -2}],
];

function rowFor(postbyte: number, isIndirect: boolean): Row {
  if (postbyte < 0x80) return {timing: [1, 1]};
  if (postbyte === ADDRESS_IN_BRACKETS) return {timing: [2, 1], offsetBytes: 2, pointer: undefined};
  const low = postbyte & 0xf;
  // In brackets, W's forms take the place of `[,x+]`, which is illegal.
  const row = rows()[isIndirect && low === 0 ? 0xf : low];
  if ('timing' in row) return isIndirect && row.step === -1 ? {...row, since: 'never'} : row;
  const since = isIndirect && low === 0xf ? 'never' : '6309';
  return {...row[(postbyte >> INDEX_REGISTER_SHIFT) & 3], pointer: 'w', since};
}

function indexingFor(postbyte: number): Indexing {
  const isIndirect = postbyte >= 0x80 && (postbyte & INDIRECT_BIT) !== 0;
  const row = rowFor(postbyte, isIndirect);
  const extra = isIndirect ? INDIRECTION_CYCLES : 0;
  return {
    pointer: 'pointer' in row ? row.pointer : POINTERS[(postbyte >> INDEX_REGISTER_SHIFT) & 3],
    accumulator: row.accumulator,
    step: row.step ?? 0,
    offsetBytes: row.offsetBytes ?? 0,
    isIndirect,
    timing: [row.timing[0] + extra, row.timing[1] + extra],
    since: row.since ?? '6809',
  };
}

let known: (Indexing | undefined)[] | undefined;

export const indexingOf = (postbyte: number): Indexing =>
  ((known ??= new Array<Indexing | undefined>(256))[postbyte] ??= indexingFor(postbyte));
