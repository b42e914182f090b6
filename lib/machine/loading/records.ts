// Reads S-records and Intel HEX: lines of hexadecimal, each with its length and a checksum.
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {byteString} from '../../core/text/text.js';
import type {Executable, Segment} from './executable.js';

interface Meaning {
  readonly segment?: Segment;
  readonly entry?: number;
  /** What is added to the addresses that follow. */
  readonly base?: number;
  readonly isLast?: boolean;
}

interface Dialect {
  readonly kind: string;
  /** Gives a line's type, if that is not among its bytes, and then its bytes. */
  readonly pattern: RegExp;
  /** How many bytes there are beyond what the first one counts. */
  readonly uncounted: number;
  /** Of all of a line's bytes. */
  readonly sum: number;
  /** `body` is without the count and the checksum. Undefined for a record that is not understood. */
  readonly meaning: (type: string, body: Buffer) => Meaning | undefined;
}

const S_RECORDS: Dialect = {
  kind: 'file of S-records',
  pattern: /^S(\d)((?:[\da-f]{2}){4,})$/i,
  uncounted: 1,
  sum: 0xff,
  meaning(type, body) {
    if ('056'.includes(type)) return {};
    const width = 2 + Math.max('123'.indexOf(type), '987'.indexOf(type));
    if (width < 2 || body.length < width) return undefined;
    const address = body.readUIntBE(0, width);
    return type < '4' ? {segment: {address, bytes: body.subarray(width)}} : {entry: address, isLast: true};
  },
};

const INTEL_HEX: Dialect = {
  kind: 'Intel HEX file',
  pattern: /^:()((?:[\da-f]{2}){5,})$/i,
  uncounted: 5,
  sum: 0,
  meaning(_, body) {
    const [address, type, bytes] = [body.readUInt16BE(0), body[2], body.subarray(3)];
    if (type === 0) return {segment: {address, bytes}};
    if (type === 1) return {entry: address || undefined, isLast: true};
    if ((type === 2 || type === 4) && bytes.length === 2) {
      return {base: bytes.readUInt16BE(0) * (type === 2 ? 16 : ADDRESS_SPACE)};
    }
    if ((type === 3 || type === 5) && bytes.length === 4) return {entry: bytes.readUInt16BE(2)};
    return undefined;
  },
};

function read({kind, pattern, uncounted, sum, meaning}: Dialect, file: Uint8Array, name: string): Executable {
  const damaged = (problem: string): Fault =>
    new Fault('damaged-file', `${quoted(name)} is a damaged ${kind}: ${problem}`);
  const segments: Segment[] = [];
  let [entry, base] = [0, 0];
  for (const [index, line] of byteString(file, 0, file.length)
    .split(/\r\n?|\n/)
    .entries()) {
    if (line.trim() === '') continue;
    const [, type = '', digits = ''] = pattern.exec(line.trim()) ?? [];
    const bytes = Buffer.from(digits, 'hex');
    if (bytes.length !== bytes[0] + uncounted) throw damaged(`line ${index + 1} is not a whole record`);
    if (bytes.reduce((total, byte) => total + byte) % 256 !== sum) {
      throw damaged(`line ${index + 1} has a wrong checksum`);
    }
    const record = meaning(type, bytes.subarray(1, -1));
    if (!record) throw damaged(`line ${index + 1} is of an unknown type`);
    if (record.segment) segments.push({...record.segment, address: base + record.segment.address});
    [entry, base] = [record.entry ?? entry, record.base ?? base];
    if (record.isLast) return {kind: 'bare', segments, entry};
  }
  throw damaged('it ends without its last record');
}

export const readSRecords = (file: Uint8Array, name: string): Executable => read(S_RECORDS, file, name);
export const readIntelHex = (file: Uint8Array, name: string): Executable => read(INTEL_HEX, file, name);
