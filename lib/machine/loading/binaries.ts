// Reads the binary program files that lib/formats writes.
import {Fault} from '../../core/diagnostics/fault.js';
import {ByteReader} from '../../formats/byte-reader.js';
import {CRC_BYTES, moduleCrc} from '../../formats/os9-crc.js';
import type {Executable, Segment} from './executable.js';

export function readDecb(bytes: Uint8Array, name: string): Executable {
  const reader = new ByteReader(bytes, name, 'DECB file');
  const segments: Segment[] = [];
  for (;;) {
    const type = reader.byte();
    if (type !== 0 && type !== 0xff) throw reader.damaged('a block starts with neither $00 nor $FF');
    const [length, address] = [reader.word(), reader.word()];
    if (type === 0xff) return {kind: 'bare', segments, entry: address};
    segments.push({address, bytes: reader.take(length)});
  }
}

export function readDragon(bytes: Uint8Array, name: string): Executable {
  const reader = new ByteReader(bytes, name, 'Dragon file');
  reader.word();
  const [address, length, entry] = [reader.word(), reader.word(), reader.word()];
  if (reader.byte() !== 0xaa) throw reader.damaged('its header does not end in $AA');
  return {kind: 'bare', segments: [{address, bytes: reader.take(length)}], entry};
}

const enum FlexRecord {
  /** Fills the rest of a sector. */
  Padding = 0x00,
  Load = 0x02,
  Transfer = 0x16,
}

export function readFlex(bytes: Uint8Array, name: string): Executable {
  const reader = new ByteReader(bytes, name, 'FLEX file');
  const segments: Segment[] = [];
  let entry: number | undefined;
  while (reader.at < bytes.length) {
    const type: FlexRecord = reader.byte();
    if (type === FlexRecord.Load) segments.push({address: reader.word(), bytes: reader.take(reader.byte())});
    else if (type === FlexRecord.Transfer) entry = reader.word();
    else if (type !== FlexRecord.Padding) throw reader.damaged('a record starts with neither $02 nor $16');
  }
  if (entry === undefined) throw reader.damaged('it ends without an address to start at');
  return {kind: 'bare', segments, entry};
}

/** Offsets in a module. */
export const enum Header {
  Type = 6,
  Check = 8,
  Entry = 9,
  DataSize = 11,
}

/** Takes the first module of the file, as OS-9 does. */
export function readModule(bytes: Uint8Array, name: string): Executable {
  const reader = new ByteReader(bytes, name, 'OS-9 module');
  reader.word();
  const size = reader.word();
  if (size < Header.Entry + CRC_BYTES) throw reader.damaged('its size is too small for a header');
  reader.at = 0;
  const module = reader.take(size);
  const parity = module.subarray(0, Header.Check + 1).reduce((sum, byte) => sum ^ byte);
  if (parity !== 0xff) throw reader.damaged('the check of its header is wrong');
  const crc = module.readUIntBE(size - CRC_BYTES, CRC_BYTES);
  if (moduleCrc(module.subarray(0, -CRC_BYTES)) !== crc) throw reader.damaged('its CRC is wrong');
  return {kind: 'os9', segments: [{address: 0, bytes: module}], entry: module.readUInt16BE(Header.Entry)};
}

/** By the high four bits of a module's type, and by the low four. */
const OTHER_TYPES: Partial<Record<number, string>> = {
  0x4: 'a data module',
  0xc: 'a system module',
  0xd: 'a file manager',
  0xe: 'a device driver',
  0xf: 'a device descriptor',
};
const OTHER_LANGUAGES: Partial<Record<number, string>> = {2: 'BASIC09 I-code', 3: 'Pascal P-code'};

/** Any module can be loaded and tested, but OS-9 could not start these as a process. */
export function requireProgram(module: Uint8Array): void {
  const what = OTHER_TYPES[module[Header.Type] >> 4] ?? OTHER_LANGUAGES[module[Header.Type] & 0xf];
  if (what) throw new Fault('not-runnable', `the module is ${what}, not a program in machine code`);
}
