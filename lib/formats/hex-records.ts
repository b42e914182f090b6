// The text formats that device programmers read.
import {SpoolReader} from '../core/storage/spool.js';
import {bytesOf, byteString, hex, hexBytes} from '../core/text/text.js';
import type {Format} from './format.js';
import type {Image} from './image.js';
import {byte, LARGEST_WORD, word} from './pieces.js';

const RECORD_LENGTH = 16;

/** Each record ends at a multiple of 16. Its data is a byte string. */
function* records(image: Image): Generator<{address: number; data: string}> {
  const reader = new SpoolReader(image.bytes);
  for (const block of image.blocks()) {
    for (let {address} = block, end = address + block.length; address < end;) {
      const count = Math.min(RECORD_LENGTH - (address & (RECORD_LENGTH - 1)), end - address);
      yield {address: address & LARGEST_WORD, data: byteString(reader.bytes(count), 0, count)};
      address += count;
    }
  }
}

/** The fields in hexadecimal, with a last byte that makes all their bytes add up to `total`. */
function withChecksum(fields: string, total: number): string {
  const bytes = bytesOf(fields);
  return hexBytes(bytes) + hex((total - bytes.reduce((sum, next) => sum + next, 0)) & 0xff, 2);
}

export const HEX: Format = {
  name: 'hex',
  isText: true,
  *write({image}) {
    for (const {address, data} of records(image)) {
      yield `\r\n${hex(address, 4)}:${hexBytes(bytesOf(data)).replace(/..(?!$)/g, '$&,')}`;
    }
  },
};

const intelRecord = (address: number, type: number, data: string): string =>
  `:${withChecksum(byte(data.length) + word(address) + byte(type) + data, 0)}`;

export const INTEL_HEX: Format = {
  name: 'ihex',
  isText: true,
  hasEntryPoint: true,
  *write(program) {
    for (const {address, data} of records(program.image)) yield `${intelRecord(address, 0, data)}\r\n`;
    if (program.image.bytes.length > 0) yield intelRecord(program.entry, 1, '');
  },
};

const sRecord = (type: number, fields: string): string =>
  `S${type}${withChecksum(byte(fields.length + 1) + fields, 0xff)}\r\n`;

export const S_RECORD: Format = {
  name: 'srec',
  isText: true,
  hasEntryPoint: true,
  *write(program) {
    if (program.image.bytes.length === 0) return;
    yield sRecord(0, `${word(0)}lwasm-s`);
    let count = 0;
    for (const {address, data} of records(program.image)) {
      yield sRecord(1, word(address) + data);
      count++;
    }
    yield count <= LARGEST_WORD ? sRecord(5, word(count)) : sRecord(6, byte(count >> 16) + word(count));
    yield sRecord(9, word(program.entry));
  },
};
