// Tells program files apart by their first bytes.
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {ADDRESS_SPACE, RESET_VECTOR} from '../../core/language/addressing.js';
import {addressText, byteString, grouped} from '../../core/text/text.js';
import {readDecb, readDragon, readFlex, readModule} from './binaries.js';
import type {Executable, Segment} from './executable.js';
import {readIntelHex, readSRecords} from './records.js';

/* eslint-disable no-control-regex */
const READERS: readonly (readonly [RegExp, (bytes: Uint8Array, name: string) => Executable])[] = [
  [/^(?:\0|\xff\0\0)/, readDecb],
  [/^U\x02/, readDragon],
  [/^[\x02\x16]/, readFlex],
  [/^\x87\xcd/, readModule],
  [/^\s*S\d[\dA-F]{2}/i, readSRecords],
  [/^\s*:[\dA-F]{2}/i, readIntelHex],
];

/** What a file that is no program may be instead. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^LW(?:OBJ|AR)/, 'link it first, with lwlink-s'],
  [/^[^\0-\x08\x0e-\x1f\x7f]+$/, 'if it is source, `lwasm-s --run` assembles and runs it'],
  [/^/, 'it is not DECB, Dragon, FLEX, S-records, Intel HEX or an OS-9 module; --load=ADDRESS takes raw bytes'],
];
/* eslint-enable no-control-regex */

const SAMPLE = 256;

function byteAt(segments: readonly Segment[], at: number): number | undefined {
  const segment = segments.findLast(({address, bytes}) => at >= address && at < address + bytes.length);
  return segment?.bytes[at - segment.address];
}

/** The reset vector, or else the first byte. */
function defaultEntry(segments: readonly Segment[]): number {
  const [high, low] = [byteAt(segments, RESET_VECTOR), byteAt(segments, RESET_VECTOR + 1)];
  return high === undefined || low === undefined ? segments[0].address : (high << 8) | low;
}

export function checked({kind, segments: all, entry}: Executable, name: string): Executable {
  const segments = all.filter(({bytes}) => bytes.length > 0);
  if (segments.length === 0) throw new Fault('not-runnable', `${quoted(name)} holds no code`);
  const misfit = segments.find(({address, bytes}) => address + bytes.length > ADDRESS_SPACE);
  if (misfit) {
    const block = `${grouped(misfit.bytes.length)} bytes at ${addressText(misfit.address)}`;
    throw new Fault('not-runnable', `${quoted(name)} does not fit in 64 KiB: it has ${block}`);
  }
  // The formats have 0 where the source names no start.
  const isNamed = entry !== undefined && (entry !== 0 || byteAt(segments, 0) !== undefined);
  return {kind, segments, entry: isNamed ? entry : defaultEntry(segments)};
}

/** `name` is for messages. */
export function executableIn(bytes: Uint8Array, name: string): Executable {
  if (bytes.length === 0) throw new Fault('not-runnable', `${quoted(name)} is empty`);
  const start = byteString(bytes, 0, Math.min(bytes.length, SAMPLE));
  const read = READERS.find(([pattern]) => pattern.test(start))?.[1];
  if (read) return checked(read(bytes, name), name);
  const advice = ADVICE.find(([pattern]) => pattern.test(start))?.[1];
  throw new Fault('not-runnable', `${quoted(name)} is not a program file`).note(advice);
}

export const rawExecutable = (bytes: Uint8Array, address: number, name: string): Executable =>
  checked({kind: 'bare', segments: [{address, bytes}], entry: undefined}, name);
