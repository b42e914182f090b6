import {escaped} from '../core/diagnostics/render.js';
import {counted, hex, readable} from '../core/text/text.js';
import type {Region} from '../formats/memory-map/rows.js';
import {SCOPE_SEPARATOR, SECTION_BASE, spelled} from '../formats/object/layout.js';
import type {ObjectSymbol} from '../formats/object/reader.js';
import {DESCRIPTION} from './os9-module.js';
import {dataAreaOf, type LinkedProgram} from './program.js';
import {linkedParts, type Part} from './units.js';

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

/** `--print-gc-sections`. */
export const droppedSections = ({units}: LinkedProgram): string =>
  linkedParts(units)
    .filter(({isDropped, section}) => isDropped && section.size > 0 && section.name !== DESCRIPTION)
    .map(({shown, section}) => `dropped ${escaped(shown)}: ${counted(section.size, 'byte')}\n`)
    .join('');

/** An export is the better name for a place, and a global symbol the next best. */
function firstLabelOf({section}: Part): string {
  const isGlobal = ({name}: ObjectSymbol): boolean => !name.startsWith(SECTION_BASE) && !name.includes(SCOPE_SEPARATOR);
  const labels = [...section.exports, ...section.symbols].filter(
    (symbol) => isGlobal(symbol) && symbol.offset < section.size,
  );
  return readable(labels.sort((a, b) => a.offset - b.offset).at(0)?.name ?? '');
}

/** For a memory map. The parts of a section that follow one another make one region. */
export function linkedRegions(program: LinkedProgram): Region[] {
  const {parts, settings} = program;
  const dataArea = dataAreaOf(program);
  const regions: Region[] = [];
  for (const part of parts.filter(({size, section}) => size > 0 && !section.isConstant)) {
    const [kind, section] = [part.section.isBss ? 'reserved' : 'bytes', readable(part.section.name)] as const;
    const space = !settings.format.hasDataArea ? '' : dataArea.has(part) ? 'The data of the module' : 'The module';
    let region = regions.at(-1);
    if (region?.section !== section || region.kind !== kind || region.first + region.size !== part.address) {
      regions.push((region = {kind, first: part.address, size: 0, label: '', section, space}));
    }
    region.size += part.size;
    region.label ||= firstLabelOf(part);
  }
  return regions;
}
