// The whole linker: the command and `link` both run this.
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {asFault, Fault, quoted} from '../core/diagnostics/fault.js';
import {Failure, Reporter} from '../core/diagnostics/reporter.js';
import type {Host} from '../core/host/host.js';
import {wholeFile} from '../core/host/whole-file.js';
import {Spool} from '../core/storage/spool.js';
import {legible} from '../core/text/file-names.js';
import {NO_SECTION} from '../core/values/link-terms.js';
import {ARCHIVE_MAGIC} from '../formats/archive.js';
import {startsWith} from '../formats/byte-reader.js';
import {Image, NO_SITE} from '../formats/image.js';
import {OBJECT_MAGIC} from '../formats/object/layout.js';
import {Addresses, isUsable} from './addresses.js';
import {doubtsAbout} from './checks.js';
import {layOut} from './layout.js';
import {bytesOfPart, holdsBytes, type LinkedProgram, type LinkSettings, totalSize} from './program.js';
import {relocate} from './relocation.js';
import {parseScript, type Script, standardScript} from './script.js';
import {selectMembers} from './selection.js';
import {SymbolIndex} from './symbol-index.js';
import {type Part, readUnits} from './units.js';
import {dropUnreached} from './unreached.js';

const MOST_ERRORS = 100;
const MOST_OUTPUT = 64 << 20;

/** Each error and warning goes to `deliver`. After an error, it throws a `Failure`. */
export function linkProgram(
  settings: LinkSettings,
  host: Host,
  deliver: (diagnostic: Diagnostic) => void,
): LinkedProgram {
  const reporter = new Reporter({...settings, limits: {maxErrors: MOST_ERRORS}}, deliver);
  try {
    return linked(settings, host, reporter);
  } catch (thrown) {
    reporter.report(asFault(thrown));
    throw new Failure();
  }
}

function linked(settings: LinkSettings, host: Host, reporter: Reporter): LinkedProgram {
  const script = scriptFor(settings, host, reporter);
  const units = readUnits(settings.inputs, settings.libraryDirs, host, reporter);
  reporter.requireSuccess();

  const index = new SymbolIndex(units);
  const given = units.filter(({isLinked}) => isLinked);
  const constants = selectMembers(units, index);
  const wantedEntry = settings.entry ?? script.entry;
  let parts = layOut(units, script, constants);
  if (settings.dropsUnreached) {
    dropUnreached(index, script, wantedEntry, parts, given);
    parts = layOut(
      units,
      script,
      constants.filter(({isDropped}) => !isDropped),
    );
  }
  if (totalSize(parts) > MOST_OUTPUT) throw new Fault('limit', 'the sections are larger than the limit of 64 MiB');

  const addresses = new Addresses(index, parts, script);
  for (const part of new Set(parts)) relocate(part, addresses, reporter);
  const entry = typeof wantedEntry === 'number' ? wantedEntry & 0xffff : addresses.imported(wantedEntry, undefined);
  reporter.requireSuccess();
  // As in lwlink, a constant section that only the entry uses comes last in the map.
  const entryPart =
    typeof wantedEntry === 'string' ? index.exported(wantedEntry, undefined, isUsable)?.part : undefined;
  if (entryPart && !entryPart.isPlaced) parts.push(entryPart);

  const program = {settings, script, units, parts, addresses, entry, name: settings.programName, image: imageOf(parts)};
  for (const fault of doubtsAbout(program, index)) reporter.report(fault);
  for (const {fault} of settings.format.misfits?.(program) ?? []) reporter.report(fault);
  reporter.requireSuccess();
  return program;
}

function scriptFor({script, format, sectionBases}: LinkSettings, host: Host, reporter: Reporter): Script {
  if (script === undefined) return standardScript(format.layout, sectionBases);
  const bytes = wholeFile(() => host.open(script), quoted(script));
  if (startsWith(bytes, OBJECT_MAGIC) || startsWith(bytes, ARCHIVE_MAGIC)) {
    throw new Fault('bad-script', `${quoted(script)} is an object file or archive, not a link script`);
  }
  return parseScript(bytes, legible(script), reporter);
}

function imageOf(parts: readonly Part[]): Image {
  const image = new Image({createSpool: () => new Spool({createScratchFile: () => undefined})});
  for (const part of parts.filter(holdsBytes)) {
    image.move(part.address, NO_SECTION, false, NO_SITE);
    image.out.bytes(bytesOfPart(part), 0, part.size);
  }
  image.flush();
  return image;
}
