import {SpoolReader} from '../core/storage/spool.js';
import type {Format} from './format.js';
import type {Image} from './image.js';

/** Color BASIC takes 249 characters a line; past this many, one more number might not fit. */
const FULL_LINE = 240;
const LINE_STEP = 10;

/** Pokes each block of the DATA into memory, until it reads an address of -1. */
const LOADER = ['READ A,B', 'IF A=-1 THEN 70', 'FOR C = A TO B', 'READ D:POKE C,D', 'NEXT C', 'GOTO 10'];

function* numbers(image: Image): Generator<number> {
  const reader = new SpoolReader(image.bytes);
  for (const {address, length} of image.blocks()) {
    yield* [address, address + length - 1];
    for (let i = 0; i < length; i++) yield reader.bytes(1)[0];
  }
  yield* [-1, -1];
}

/** A Color BASIC program that loads the code. */
export const BASIC: Format = {
  name: 'basic',
  isText: true,
  hasEntryPoint: true,
  *write(program) {
    const entry = program.entry;
    let lineNumber = 0;
    for (const statement of [...LOADER, entry === 0 ? 'END' : `EXEC ${entry}`]) {
      yield `${(lineNumber += LINE_STEP)} ${statement}\n`;
    }
    let line = '';
    for (const number of numbers(program.image)) {
      if (line.length > FULL_LINE) {
        yield `${line}\n`;
        line = '';
      }
      line += line === '' ? `${(lineNumber += LINE_STEP)} DATA ${number}` : `,${number}`;
    }
    yield `${line}\n`;
  },
};
