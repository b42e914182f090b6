import {SpoolReader} from '../core/storage/spool.js';
import type {Format} from './format.js';
import {byte, word} from './pieces.js';

const RECORD_LENGTH = 192;
const LOAD = 0x02;
const TRANSFER = 0x16;

/** For TSC's FLEX. */
export const FLEX: Format = {
  name: 'flex',
  hasEntryPoint: true,
  *write(program) {
    const reader = new SpoolReader(program.image.bytes);
    for (const {address, length} of program.image.blocks()) {
      for (let done = 0; done < length; done += RECORD_LENGTH) {
        const count = Math.min(RECORD_LENGTH, length - done);
        yield byte(LOAD) + word(address + done) + byte(count);
        yield reader.bytes(count);
      }
    }
    yield byte(TRANSFER) + word(program.entry);
  },
};
