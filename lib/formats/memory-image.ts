// Formats in which a byte's place in the file follows from its address.
import {Fault} from '../core/diagnostics/fault.js';
import {ADDRESS_SPACE} from '../core/language/addressing.js';
import {grouped} from '../core/text/text.js';
import type {Format, Loadable, Misfit, Piece} from './format.js';
import {strayBytes, wipedMemory} from './gaps.js';
import type {Image} from './image.js';
import {byte, LARGEST_WORD, word} from './pieces.js';

/** Later blocks may overwrite earlier ones, so memory is put together a window at a time. */
const WINDOW = 16 << 20;

interface Extent {
  readonly start: number;
  readonly end: number;
  /** The line that set the address of the highest block. */
  readonly site: number;
}

export function extentOf(image: Image): Extent {
  let [start, end, site] = [LARGEST_WORD, 0, 0];
  for (const block of image.blocks()) {
    start = Math.min(start, block.address);
    if (block.address + block.length > end) [end, site] = [block.address + block.length, block.site];
  }
  return {start: Math.min(start, end), end, site};
}

function* memory(image: Image, start: number, end: number, inGaps = 0): Generator<Piece> {
  for (let from = start; from < end; from += WINDOW) yield image.memory(from, Math.min(WINDOW, end - from), 0, inGaps);
}

function* negativeAddresses({image}: Loadable): Generator<Misfit> {
  for (const {address, site} of image.blocks()) {
    if (address < 0) {
      yield {fault: new Fault('does-not-fit-format', `this format has no place for the address ${address}`), site};
    }
  }
}

/** From address 0. */
export const RAWREL: Format = {
  name: 'rawrel',
  misfits: negativeAddresses,
  write: ({image}) => memory(image, 0, extentOf(image).end),
};

/** From the lowest address that has a byte. */
export const ABS: Format = {
  name: 'abs',
  hasEntryPoint: true,
  misfits: negativeAddresses,
  write({image}) {
    const {start, end} = extentOf(image);
    return memory(image, start, end);
  },
};

const SMALLEST_ROM = 2048;

const romSizeFor = (span: number): number => 2 ** Math.ceil(Math.log2(Math.max(span, SMALLEST_ROM)));

/** The same as an EPROM holds it: $FF wherever nothing is, up to a power of two. */
export const ROM: Format = {
  name: 'rom',
  hasEntryPoint: true,
  misfits: (program) => [...negativeAddresses(program), ...strayBytes(program, romSizeFor)],
  write({image}) {
    const {start, end} = extentOf(image);
    const size = romSizeFor(end - start);
    // Padding past $FFFF would move the vectors from the top of the chip.
    const first = end <= ADDRESS_SPACE ? Math.min(start, ADDRESS_SPACE - size) : start;
    return memory(image, first, first + size, 0xff);
  },
};

/** For a format that loads one stretch of memory. `holder` names it. */
export function* misfitsOfOneRun(program: Loadable, holder: string): Generator<Misfit, void> {
  yield* negativeAddresses(program);
  const {start, end, site} = extentOf(program.image);
  if (end - start <= LARGEST_WORD) return yield* wipedMemory(program, holder);
  const message = `the program spans ${grouped(end - start)} bytes, but ${holder} holds at most 65,535`;
  yield {fault: new Fault('does-not-fit-format', message), site};
}

/** From the lowest address, behind a DragonDOS header. */
export const DRAGON: Format = {
  name: 'dragon',
  hasEntryPoint: true,
  misfits: (program) => misfitsOfOneRun(program, 'a Dragon file'),
  *write(program) {
    const {start, end} = extentOf(program.image);
    yield word(0x5502) + word(start) + word(end - start) + word(program.entry) + byte(0xaa);
    yield* memory(program.image, start, end);
  },
};
