import {Char} from '../core/text/characters.js';
import {hex, readable} from '../core/text/text.js';
import type {Region} from '../formats/memory-map/rows.js';
import {SCOPE_SEPARATOR, SECTION_BASE} from '../formats/object/layout.js';
import type {ObjectSymbol} from '../formats/object/reader.js';
import type {LinkedProgram} from './program.js';
import type {Part} from './units.js';

/** As lwlink spells it, which takes a byte above $7F for a negative one. */
function spelled(name: string): string {
  const digit = (value: number): string => (value < 0 ? String.fromCharCode(Char.Zero + value) : hex(value, 1));
  return name.replace(/[^ -[\]-~]/g, (char) => {
    const code = (char.charCodeAt(0) << 24) >> 24;
    return char === '\\' ? '\\\\' : `\\${digit(code >> 4)}${digit(code & 15)}`;
  });
}

const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** `--map`, as byte strings. */
export function* linkMap({parts, addresses}: LinkedProgram): Generator<string> {
  const symbols = [
    ...addresses.sectionSymbols.toReversed().map((symbol) => ({...symbol, file: '<synthetic>'})),
    ...parts.flatMap((part) =>
      part.section.symbols
        .toReversed()
        .map((symbol) => ({name: symbol.name, value: part.addressOf(symbol), file: part.unit.name})),
    ),
  ].sort((a, b) => compare(a.name, b.name) || compare(a.file, b.file));
  for (const {section, unit, address, size} of parts) {
    yield `Section: ${spelled(section.name)} (${unit.name}) load at ${hex(address, 4)}, length ${hex(size, 4)}\n`;
  }
  for (const {name, file, value} of symbols) yield `Symbol: ${spelled(name)} (${file}) = ${hex(value, 4)}\n`;
}

/** An export is the better name for a place, and a global symbol the next best. */
function firstLabelOf({section}: Part): string {
  const isGlobal = ({name}: ObjectSymbol): boolean => !name.startsWith(SECTION_BASE) && !name.includes(SCOPE_SEPARATOR);
  const labels = [...section.exports, ...section.symbols].filter(
    (symbol) => isGlobal(symbol) && symbol.offset < section.size,
  );
  return readable(labels.sort((a, b) => a.offset - b.offset).at(0)?.name ?? '');
}

/** For a memory map. The parts of a section that follow one another make one region. */
export function linkedRegions({parts, settings}: LinkedProgram): Region[] {
  const regions: Region[] = [];
  for (const part of parts.filter(({size, section}) => size > 0 && !section.isConstant)) {
    const [kind, section] = [part.section.isBss ? 'reserved' : 'bytes', readable(part.section.name)] as const;
    const space = !settings.format.hasDataArea ? '' : part.section.isBss ? 'The data of the module' : 'The module';
    let region = regions.at(-1);
    if (region?.section !== section || region.kind !== kind || region.first + region.size !== part.address) {
      regions.push((region = {kind, first: part.address, size: 0, label: '', section, space}));
    }
    region.size += part.size;
    region.label ||= firstLabelOf(part);
  }
  return regions;
}
