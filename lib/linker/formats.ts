// The linker's output formats. Where lwlink and lwasm write a format differently, these are lwlink's.
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {ByteWriter, MARGIN} from '../core/storage/byte-writer.js';
import {hex} from '../core/text/text.js';
import {DECB} from '../formats/decb.js';
import type {Piece} from '../formats/format.js';
import {intelRecord, type RecordWriter, sRecord} from '../formats/hex-records.js';
import {ABS, DRAGON, ROM} from '../formats/memory-image.js';
import {word, zeros} from '../formats/pieces.js';
import {CAS, WAV} from '../formats/tape.js';
import {HEADER_LENGTH, OS9_MODULE} from './os9-module.js';
import {bytesOfPart, holdsBytes, type LinkedProgram, type LinkFormat, totalSize} from './program.js';
import type {Placement, StandardLayout} from './script.js';
import type {Part} from './units.js';

const THE_REST: readonly Placement[] = [
  {name: undefined, isBss: false},
  {name: undefined, isBss: true},
];
const ANY_ORDER: StandardLayout = {sections: THE_REST};
const codeAt = (start: number, entry?: number | string): StandardLayout => ({
  sections: ['init', 'code', ...THE_REST],
  start,
  entry,
  kept: ['init'],
});
const UNDER_BASIC = codeAt(0x2000, 0x2000);
const CARTRIDGE_START = 0xc000;

const RECORD_LENGTH = 16;
const LWEX_STACK = 0x100;

const listOf = (name: string): string[] => [`${name}_start`, name, `${name}_end`];

/** The parts up to the last that is not `bss`, and those after it. */
function splitAtLastContents(parts: readonly Part[]): [Part[], Part[]] {
  const end = parts.findLastIndex(({section}) => !section.isBss) + 1;
  return [parts.slice(0, end), parts.slice(end)];
}

const withZerosForBss = (parts: readonly Part[]): Piece[] =>
  parts.map((part) => (part.section.isBss ? new Uint8Array(part.size) : bytesOfPart(part)));

/** Each part starts a record. */
function recordsOf({parts}: LinkedProgram, write: RecordWriter): {out: ByteWriter; count: number} {
  const out = new ByteWriter();
  let count = 0;
  for (const part of parts.filter(holdsBytes)) {
    const bytes = bytesOfPart(part);
    for (let from = 0; from < bytes.length; from += RECORD_LENGTH, count++) {
      out.reserve(MARGIN);
      write(out, part.address + from, bytes, from, Math.min(from + RECORD_LENGTH, bytes.length));
    }
  }
  return {out, count};
}

const LWEX: LinkFormat = {
  name: 'lwex',
  layout: {
    sections: ['init', '.text', '.data', ...listOf('.ctors'), ...listOf('.dtors'), ...THE_REST],
    start: 0x100,
    entry: '__start',
    kept: ['init', ...listOf('.ctors'), ...listOf('.dtors')],
    terminated: ['.ctors', '.dtors'],
  },
  write({parts, entry}) {
    const [stored, cleared] = splitAtLastContents(parts);
    const header = `LWEX\0\0${[LWEX_STACK, totalSize(cleared), totalSize(stored), entry].map(word).join('')}`;
    return [header.padEnd(32, '\0'), ...withZerosForBss(stored)];
  },
};

/** The first is the default. */
export const LINK_FORMATS: readonly LinkFormat[] = [
  {...DECB, layout: UNDER_BASIC},
  {name: 'raw', layout: codeAt(0), isRaw: true, write: ({parts}) => parts.filter(holdsBytes).map(bytesOfPart)},
  {name: 'raw2', layout: ANY_ORDER, isRaw: true, write: ({parts}) => withZerosForBss(splitAtLastContents(parts)[0])},
  LWEX,
  {
    name: 'flex',
    layout: ANY_ORDER,
    misfits: (program) => DECB.misfits?.(program) ?? [],
    *write({image, entry}) {
      for (const {address, length, offset} of image.blocks()) {
        yield* [`\x02${word(address)}${word(length)}`, image.bytes.read(offset, length)];
      }
      yield `\x16${word(entry)}`;
    },
  },
  {
    ...OS9_MODULE,
    hasDataArea: true,
    layout: {
      sections: ['code', '.text', 'data', '.data', {name: 'bss', address: 0}, '.bss'],
      start: HEADER_LENGTH,
      entry: '__start',
    },
  },
  {
    name: 'srec',
    isText: true,
    layout: codeAt(0x400, '__start'),
    write(program) {
      const {out} = recordsOf(program, (writer, ...record) => sRecord(writer, 1, ...record));
      sRecord(out, 9, program.entry);
      return [out.take()];
    },
  },
  {
    name: 'ihex',
    isText: true,
    layout: ANY_ORDER,
    write(program) {
      const {out, count} = recordsOf(program, (writer, ...record) => {
        intelRecord(writer, 0, ...record);
        writer.text('\r\n');
      });
      return [out.take(), count > 1 ? `:00${hex(program.entry, 4)}01FF\r\n` : ''];
    },
  },
  {
    name: 'uniflex',
    layout: ANY_ORDER,
    write({parts, entry}) {
      const isData = ({section}: Part): boolean => /^(?:rw)?data$/i.test(section.name);
      const stored = parts.filter(holdsBytes);
      const [text, data] = [stored.filter((part) => !isData(part)), stored.filter(isData)];
      const sizes = [text, data, parts.filter(({section}) => section.isBss)].map(totalSize);
      return [[0x200, ...sizes, 0, entry].map(word).join('').padEnd(24, '\0'), ...[...text, ...data].map(bytesOfPart)];
    },
  },
  ...[ABS, DRAGON].map((format) => ({...format, layout: UNDER_BASIC})),
  ...[CAS, WAV].map((format) => ({...format, layout: UNDER_BASIC, isTape: true})),
  {...ROM, layout: codeAt(CARTRIDGE_START, CARTRIDGE_START)},
];

export function linkFormatNamed(name: string): LinkFormat {
  const format = LINK_FORMATS.find((known) => known.name === name.toLowerCase().replace(/^lwex0$/, 'lwex'));
  if (format) return format;
  throw new Fault('bad-usage', `${quoted(name)} is not a format`).note(
    `the formats are ${LINK_FORMATS.map((known) => known.name).join(', ')}`,
  );
}

/** The output file, as long as the script's `pad` wants it. */
export function* linkedFile(program: LinkedProgram): Generator<Piece> {
  const {format} = program.settings;
  let length = 0;
  for (const piece of format.write(program)) {
    length += piece.length;
    yield piece;
  }
  if (format.isRaw && length < program.script.fileSize) yield* zeros(program.script.fileSize - length);
}
