import {Fault} from '../core/diagnostics/fault.js';
import {SpoolReader} from '../core/storage/spool.js';
import {addressText} from '../core/text/text.js';
import type {Format} from './format.js';
import {Content, type Image} from './image.js';
import {copied, zeros} from './pieces.js';

/** How many stretches to leave out: space that is reserved before an `org` and before any bytes. */
function preamble(image: Image): number {
  let skipped = 0;
  let count = 0;
  for (const {content} of image.stretches()) {
    if (content === Content.Bytes) break;
    if (content === Content.Org) skipped = count;
    count++;
  }
  return skipped;
}

/** The bytes in source order, with reserved space as zeros. */
export const RAW: Format = {
  name: 'raw',
  *misfits({image}) {
    let next: number | undefined;
    let skipped = preamble(image);
    for (const {content, address, length, site} of image.stretches()) {
      if (skipped-- > 0 || content === Content.Org) continue;
      if (content === Content.Bytes && next !== undefined && address > next) {
        const message = `raw output closes the gap from ${addressText(next)} to ${addressText(address - 1)}, so what follows will not load at its address`;
        yield {fault: new Fault('raw-gap', message).note('--abs and --format=rawrel fill gaps'), site};
      }
      next = address + length;
    }
  },
  *write({image}) {
    const reader = new SpoolReader(image.bytes);
    let skipped = preamble(image);
    for (const {content, length} of image.stretches()) {
      if (skipped-- <= 0) yield* content === Content.Bytes ? copied(reader, length) : zeros(length);
    }
  },
};

/** The bytes in source order, and nothing for reserved space. */
export const OS9: Format = {
  name: 'os9',
  write: ({image}) => copied(new SpoolReader(image.bytes), image.bytes.length),
};
