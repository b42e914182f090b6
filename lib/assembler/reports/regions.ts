import {Fault} from '../../core/diagnostics/fault.js';
import {LineFlag} from '../../core/language/line.js';
import {byteString, grouped, readable} from '../../core/text/text.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import type {Region} from '../../formats/memory-map/rows.js';
import type {Program} from '../emit/program.js';
import {Remark} from '../intermediate/line-log.js';
import {addressOf, finalValue, linesIn} from './lines.js';

const LABEL = /^(?:\d+\s)?\s*([^\s:=]+)/;

/** One for each byte of a full memory, a few banks over. Each stays in memory until the map is sorted. */
const MOST_REGIONS = 250_000;

const tooManyRegions = (): Fault =>
  new Fault('limit', `the memory map would have more than the limit of ${grouped(MOST_REGIONS)} blocks`);

/** The blocks of a program, for a memory map. Each is as long as its addresses run on. */
export function regionsOf(program: Program): Region[] {
  const {hasDataAddress} = program.run.settings.target;
  const regions: Region[] = [];
  const latest = new Map<string, Region>();
  let label = {name: '', address: 0};
  let modules = 0;
  for (const line = linesIn(program); line.next();) {
    const isModuleData = line.remark === Remark.ModuleData;
    const first = isModuleData ? finalValue(program, line, line.remarkValue) : addressOf(program, line);
    if (first === undefined) continue;
    const isLabel = (line.flags & (LineFlag.Labelled | LineFlag.Inactive)) === LineFlag.Labelled && !line.ownsLabel;
    if (isLabel && (label.name === '' || label.address !== first)) {
      label = {name: readable(LABEL.exec(byteString(line.text, line.start, line.end))?.[1] ?? ''), address: first};
    }
    const size = finalValue(program, line, line.size) ?? 0;
    const kind = line.length > 0 ? 'bytes' : 'reserved';
    // Outside an OS-9 module, `rmb` only counts out offsets.
    if (size <= 0 || (hasDataAddress && kind === 'reserved' && !isModuleData)) continue;

    if (hasDataAddress && kind === 'bytes' && first === 0) modules++;
    const module = `${isModuleData ? 'The data of module' : 'Module'} ${Math.max(modules, 1)}`;
    const section = line.section === NO_SECTION ? undefined : readable(program.linkage.sections[line.section].name);
    const space = hasDataAddress ? module : section === undefined ? '' : `Section ${section}`;
    let region = latest.get(space);
    if (region?.kind !== kind || region.first + region.size !== first) {
      if (regions.length === MOST_REGIONS) throw tooManyRegions();
      latest.set(space, (region = {kind, first, size: 0, label: '', section: '', space}));
      regions.push(region);
    }
    region.size += size;
    if (label.address === first) region.label ||= label.name;
    label = {name: '', address: 0};
  }
  return regions;
}
