// An OS-9 module, described by the sections named `__os9`.
import {Fault} from '../core/diagnostics/fault.js';
import {spellingOf} from '../core/text/file-names.js';
import {bytesOf, byteString, grouped} from '../core/text/text.js';
import type {Format} from '../formats/format.js';
import {NO_SITE} from '../formats/image.js';
import type {ObjectSection} from '../formats/object/reader.js';
import {CRC_BYTES, moduleCrc} from '../formats/os9-crc.js';
import {byte, LARGEST_WORD, word} from '../formats/pieces.js';
import {bytesOfPart, holdsBytes, type LinkedProgram, totalSize} from './program.js';
import {linkedParts} from './units.js';

export const DESCRIPTION = '__os9';
export const HEADER_LENGTH = 13;
const SYNC = 0x87cd;

const descriptionsIn = ({units}: LinkedProgram): ObjectSection[] =>
  linkedParts(units)
    .map(({section}) => section)
    .filter(({name}) => name === DESCRIPTION);

/** Every value that is given for a setting, the one that counts last. */
const valuesOf = (descriptions: readonly ObjectSection[], setting: string): number[] =>
  descriptions.flatMap(({symbols}) =>
    symbols
      .filter(({name}) => name.toLowerCase() === setting)
      .map(({offset}) => offset)
      .reverse(),
  );

const namesIn = (descriptions: readonly ObjectSection[]): string[] =>
  descriptions.map(({code}) => byteString(code, 0, code.length).split('\0')[0]).filter((name) => name !== '');

/** A type or attribute may be given in either half of its byte. */
const nibble = (value: number): number => (value > 15 ? value >> 4 : value) & 15;

function withoutCrc(program: LinkedProgram): Buffer {
  const {parts, entry, settings} = program;
  const descriptions = descriptionsIn(program);
  const setting = (name: string): number | undefined => valuesOf(descriptions, name).at(-1);
  const name = namesIn(descriptions).at(-1) ?? spellingOf(settings.outputName);
  const edition = setting('edition');
  const trailer =
    name.slice(0, -1) + byte(name.charCodeAt(name.length - 1) | 0x80) + (edition === undefined ? '' : byte(edition));
  const body = parts.filter(holdsBytes);
  const nameStart = HEADER_LENGTH + totalSize(body);
  const opening =
    word(SYNC) +
    word(nameStart + trailer.length + CRC_BYTES) +
    word(nameStart) +
    byte((nibble(setting('type') ?? 1) << 4) | ((setting('lang') ?? 1) & 15)) +
    byte((nibble(setting('attr') ?? 8) << 4) | ((setting('rev') ?? 0) & 15));
  const parity = bytesOf(opening).reduce((sum, next) => sum ^ next, 0xff);
  const dataSize = valuesOf(descriptions, 'stack').reduce(
    (sum, size) => sum + size,
    totalSize(parts.filter(({section}) => section.isBss)),
  );
  return Buffer.concat([
    bytesOf(opening + byte(parity) + word(entry) + word(dataSize)),
    ...body.map(bytesOfPart),
    bytesOf(trailer),
  ]);
}

export const OS9_MODULE: Format<LinkedProgram> = {
  name: 'os9',
  *misfits(program) {
    const descriptions = descriptionsIn(program);
    const repeated = ['type', 'lang', 'attr', 'rev', 'edition'].filter(
      (setting) => valuesOf(descriptions, setting).length > 1,
    );
    if (namesIn(descriptions).length > 1) repeated.push('name');
    if (repeated.length > 0) {
      yield {
        fault: new Fault(
          'duplicate-export',
          `more than one \`${DESCRIPTION}\` section gives the module's ${repeated.join(', ')}; the last counts`,
        ),
        site: NO_SITE,
      };
    }
    const size = withoutCrc(program).length + CRC_BYTES;
    if (size <= LARGEST_WORD) return;
    yield {
      fault: new Fault(
        'does-not-fit-format',
        `the module would have ${grouped(size)} bytes, but its header can count only 65,535`,
      ),
      site: NO_SITE,
    };
  },
  write(program) {
    const module = withoutCrc(program);
    const crc = moduleCrc(module);
    return [module, byte(crc >> 16) + word(crc)];
  },
};
