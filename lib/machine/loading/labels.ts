import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import type {Label} from '../names.js';
import type {Segment} from './executable.js';

/** Local symbols, and the linker's own, say less than the routine that they are in. */
const IS_MINOR = /[@?\\]|^[sl]_/;

/**
 * The label of each address, from symbols among which labels and constants look alike. So a name reaches
 * only over the loaded bytes that follow it.
 */
export function labelsByAddress(
  symbols: Iterable<readonly [name: string, value: number]>,
  segments: readonly Segment[],
): (Label | undefined)[] {
  const isLoaded = new Uint8Array(ADDRESS_SPACE);
  for (const {address, bytes} of segments) isLoaded.fill(1, address, address + bytes.length);
  const labels = new Array<Label | undefined>(ADDRESS_SPACE).fill(undefined);
  for (const [name, address] of symbols) {
    if (address in labels && !IS_MINOR.test(name)) labels[address] ??= {name, address};
  }
  for (let at = 1; at < ADDRESS_SPACE; at++) if (isLoaded[at] && isLoaded[at - 1]) labels[at] ??= labels[at - 1];
  return labels;
}
