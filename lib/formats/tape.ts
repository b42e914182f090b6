// A cassette for CLOADM, on a CoCo or Dragon. docs/media.md describes it.
import path from 'node:path';
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {bytesOf} from '../core/text/text.js';
import type {Format, Loadable} from './format.js';
import {extentOf, misfitsOfOneRun} from './memory-image.js';
import {byte, word} from './pieces.js';

const enum BlockType {
  Name = 0,
  Data = 1,
  End = 0xff,
}

const NAME_LENGTH = 8;
const BLOCK_LENGTH = 255;
const LEADER = '\x55'.repeat(128);
/** Machine code, in binary, with no gaps between its blocks. */
const KIND_OF_FILE = '\x02\0\0';

/** What a tape or disk calls a program: `given`, which is checked, or else what can be made of the output's name. */
export function programNameFor(given: string | undefined, output: string): string {
  if (given === undefined) {
    return path
      .parse(output)
      .name.replace(/[^!#-~]/g, '')
      .slice(0, NAME_LENGTH)
      .toUpperCase();
  }
  if (/^[ !#-~]{1,8}$/.test(given)) return given.toUpperCase();
  throw new Fault('bad-usage', `${quoted(given)} cannot name a program`).note(
    'a name has up to 8 characters of ASCII, and no `"`',
  );
}

function block(type: BlockType, data: string): string {
  const sum = bytesOf(data).reduce((total, next) => total + next, type + data.length);
  return `\x55\x3c${byte(type)}${byte(data.length)}${data}${byte(sum)}\x55`;
}

/** The name and the code, as byte strings. The motor stops between the two. */
function recordings({image, entry, name}: Loadable): [string, string] {
  const {start, end} = extentOf(image);
  const code = image.memory(start, end - start).toString('latin1');
  let blocks = '';
  for (let at = 0; at < code.length; at += BLOCK_LENGTH) {
    blocks += block(BlockType.Data, code.slice(at, at + BLOCK_LENGTH));
  }
  const heading = name.padEnd(NAME_LENGTH) + KIND_OF_FILE + word(entry || start) + word(start);
  return [LEADER + block(BlockType.Name, heading), LEADER + blocks + block(BlockType.End, '')];
}

export const CAS: Format = {
  name: 'cas',
  hasEntryPoint: true,
  misfits: (program) => misfitsOfOneRun(program, 'a file on tape'),
  write: recordings,
};

const SAMPLE_RATE = 48_000;
/** Of a 0 and of a 1, each of which is one cycle. */
const FREQUENCIES = [1200, 2400];
const [SILENCE, AMPLITUDE] = [128, 100];
const PAUSE_SECONDS = 0.5;

const littleEndian = (value: number, size: number): string =>
  Array.from({length: size}, (_, i) => byte(value >> (8 * i))).join('');

/** The samples of each byte, its lowest bit first. */
function soundsOfBytes(): Buffer[] {
  const cycles = FREQUENCIES.map((frequency) => {
    const length = SAMPLE_RATE / frequency;
    return Uint8Array.from({length}, (_, i) =>
      Math.round(SILENCE + AMPLITUDE * Math.sin((2 * Math.PI * (i + 0.5)) / length)),
    );
  });
  return Array.from({length: 256}, (_, value) =>
    Buffer.concat(Array.from({length: 8}, (_, bit) => cycles[(value >> bit) & 1])),
  );
}

export const WAV: Format = {
  ...CAS,
  name: 'wav',
  *write(program) {
    const sounds = soundsOfBytes();
    const pause = Buffer.alloc(SAMPLE_RATE * PAUSE_SECONDS, SILENCE);
    const samples = [
      pause,
      ...recordings(program).flatMap((bytes) => [...Array.from(bytesOf(bytes), (value) => sounds[value]), pause]),
    ];
    const length = samples.reduce((total, part) => total + part.length, 0);
    const oneChannelOfPcm = littleEndian(1, 2).repeat(2);
    const eightBits = littleEndian(SAMPLE_RATE, 4).repeat(2) + littleEndian(1, 2) + littleEndian(8, 2);
    yield `RIFF${littleEndian(36 + length, 4)}WAVEfmt ${littleEndian(16, 4)}${oneChannelOfPcm}${eightBits}data${littleEndian(length, 4)}`;
    yield* samples;
  },
};
