// Warnings about what a format that holds one run of memory puts between a program's blocks.
import {Fault} from '../core/diagnostics/fault.js';
import {ADDRESS_SPACE, RESET_VECTOR} from '../core/language/addressing.js';
import {addressText, grouped} from '../core/text/text.js';
import type {Loadable, Misfit} from './format.js';
import {type Image, NO_SITE} from './image.js';

interface Range {
  readonly first: number;
  readonly end: number;
}

const rangeText = ({first, end}: Range): string => `${addressText(first)} to ${addressText(end - 1)}`;

/** The ranges that hold bytes, lowest first. None if a byte lies outside the 64 KB. */
function usedRanges(image: Image): Range[] {
  const isUsed = new Uint8Array(ADDRESS_SPACE + 1);
  for (const {address, length} of image.blocks()) {
    if (address < 0 || address + length > ADDRESS_SPACE) return [];
    isUsed.fill(1, address, address + length);
  }
  const ranges: Range[] = [];
  for (let first, end = 0; (first = isUsed.indexOf(1, end)) >= 0;) {
    ranges.push({first, end: (end = isUsed.indexOf(0, first))});
  }
  return ranges;
}

const gapsBetween = (ranges: readonly Range[]): Range[] =>
  ranges.slice(1).map(({first}, i) => ({first: ranges[i].end, end: first}));

function siteOf(image: Image, wanted: number): number {
  for (const {address, length, site} of image.blocks()) if (wanted >= address && wanted < address + length) return site;
  return NO_SITE;
}

/** What a CoCo or Dragon cannot lose while it loads. */
const VITAL = [
  {first: 0, end: 0x400, what: "BASIC's own memory"},
  {first: 0xff00, end: ADDRESS_SPACE, what: "the hardware's registers"},
];

/** `holder` names the file, whose gaps load as zeros. */
export function* wipedMemory({image}: Loadable, holder: string): Generator<Misfit, void> {
  const gaps = gapsBetween(usedRanges(image));
  for (const {first, end, what} of VITAL) {
    const gap = gaps.find((other) => other.first < end && other.end > first);
    if (!gap) continue;
    const fault = new Fault('gap-filled', `${holder} fills the gap from ${rangeText(gap)} with zeros, over ${what}`);
    yield {
      fault: fault.note(
        'let the program store those few bytes when it starts, or use --decb, which loads each block apart',
      ),
      site: siteOf(image, first === 0 ? gap.first - 1 : gap.end),
    };
  }
}

const VECTORS = 0xfff0;
const [FAR, FEW_BYTES, MOST_STRAY_BYTES] = [0x2000, 16, 256];

const bytesIn = (ranges: readonly Range[]): number => ranges.reduce((sum, {first, end}) => sum + end - first, 0);

/** A variable that was given a value, as with `fcb` for `rmb`, starts a ROM in RAM. `sizeFor` gives the size of a ROM. */
export function* strayBytes({image, entry}: Loadable, sizeFor: (span: number) => number): Generator<Misfit> {
  const ranges = usedRanges(image);
  const split = gapsBetween(ranges).findIndex(({first, end}) => end - first > FAR && end < VECTORS) + 1;
  if (split === 0) return;
  const [low, rest] = [ranges.slice(0, split), ranges.slice(split)];
  const [stray, {end}] = [{first: low[0].first, end: low[split - 1].end}, ranges[ranges.length - 1]];
  const starts = [entry, image.memory(RESET_VECTOR, 2).readUInt16BE()];
  const isRun = starts.some((start) => start !== 0 && start >= stray.first && start < stray.end);
  const [size, sizeWithout] = [sizeFor(end - stray.first), sizeFor(end - rest[0].first)];
  const isSmall = bytesIn(low) <= Math.min(Math.max(bytesIn(rest), FEW_BYTES), MOST_STRAY_BYTES);
  if (isRun || !isSmall || size === sizeWithout) return;
  const message = `what is stored from ${rangeText(stray)} lies far below the rest, at ${addressText(rest[0].first)}, so the ROM has ${grouped(size)} bytes, not ${grouped(sizeWithout)}`;
  yield {
    fault: new Fault('stray-bytes', message).note('if that is RAM, reserve it with `rmb`'),
    site: siteOf(image, stray.first),
  };
}
