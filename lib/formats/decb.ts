import {Fault} from '../core/diagnostics/fault.js';
import {SpoolReader} from '../core/storage/spool.js';
import {grouped} from '../core/text/text.js';
import type {Format} from './format.js';
import {byte, copied, LARGEST_WORD, word} from './pieces.js';

/** For LOADM in the CoCo's Disk Extended Color BASIC. */
export const DECB: Format = {
  name: 'decb',
  hasEntryPoint: true,
  *misfits({image}) {
    for (const {length, site} of image.blocks()) {
      if (length <= LARGEST_WORD) continue;
      const message = `the block that starts here has ${grouped(length)} bytes, but a DECB block holds at most 65,535`;
      yield {fault: new Fault('does-not-fit-format', message).note('--raw has no such limit'), site};
    }
  },
  *write(program) {
    const reader = new SpoolReader(program.image.bytes);
    for (const {address, length} of program.image.blocks()) {
      yield byte(0) + word(length) + word(address);
      yield* copied(reader, length);
    }
    yield byte(0xff) + word(0) + word(program.entry);
  },
};
