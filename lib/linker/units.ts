// What the linker works on: files, the members of archives, and their sections.
import {asFault, Fault, quoted} from '../core/diagnostics/fault.js';
import type {Reporter} from '../core/diagnostics/reporter.js';
import type {Host} from '../core/host/host.js';
import {wholeFile} from '../core/host/whole-file.js';
import {legible, spellingOf} from '../core/text/file-names.js';
import {readable} from '../core/text/text.js';
import {ARCHIVE_MAGIC, readArchive} from '../formats/archive.js';
import {startsWith} from '../formats/byte-reader.js';
import {OBJECT_MAGIC} from '../formats/object/layout.js';
import {type ObjectSection, type ObjectSymbol, readObject} from '../formats/object/reader.js';

/** A file as the caller names it. */
export interface LinkInput {
  readonly name: string;
  /** Its name is as `-l` takes it, and only the members that are needed are linked. */
  readonly isLibrary?: boolean;
  /** If given, no file is read. */
  readonly contents?: Uint8Array;
}

/** An object file, or an archive. */
export class Unit {
  readonly sections: Part[] = [];
  /** The ordinal after that of its last member. */
  end = 0;

  /**
   * `name` is a byte string, as the map has it, and `shown` is for messages. Ordinals follow the order
   * of linking, with each archive's members after it.
   */
  constructor(
    readonly name: string,
    readonly shown: string,
    readonly ordinal: number,
    readonly archive: Unit | undefined,
    public isLinked: boolean,
  ) {}
}

const NO_PADDING = new Uint8Array(0);

/** One object's share of a section. */
export class Part {
  address = 0;
  isPlaced = false;
  /** Nothing reaches it, and such are to be left out. */
  isDropped = false;
  padding: Uint8Array = NO_PADDING;
  /** Its code, once that is relocated. */
  code: Uint8Array;

  constructor(
    readonly unit: Unit,
    readonly section: ObjectSection,
  ) {
    this.code = section.code;
  }

  /** With its padding. */
  get size(): number {
    return this.section.size + this.padding.length;
  }

  get shown(): string {
    return `section ${quoted(readable(this.section.name))} of ${this.unit.shown}`;
  }

  addressOf({offset}: ObjectSymbol): number {
    return this.section.isConstant ? offset : this.address + offset;
  }
}

export const linkedParts = (units: readonly Unit[]): Part[] =>
  units.flatMap(({isLinked, sections}) => (isLinked ? sections : []));

const DEEPEST_ARCHIVE = 16;
const MOST_INPUT = 128 << 20;

/** Reads all the inputs. Each one that cannot be read is reported. */
export function readUnits(
  inputs: readonly LinkInput[],
  libraryDirs: readonly string[],
  host: Host,
  reporter: Reporter,
): Unit[] {
  const units: Unit[] = [];

  function add(bytes: Uint8Array, unit: Unit, depth: number): void {
    units.push(unit);
    if (startsWith(bytes, OBJECT_MAGIC)) {
      for (const section of readObject(bytes, unit.shown)) unit.sections.push(new Part(unit, section));
    } else if (!startsWith(bytes, ARCHIVE_MAGIC)) {
      const fault = new Fault(
        'damaged-file',
        `${quoted(unit.shown)} is ${bytes.length === 0 ? 'empty' : 'neither an object file nor an archive'}`,
      );
      throw fault.note('`lwasm-s --obj` makes an object file');
    } else if (depth === DEEPEST_ARCHIVE) {
      throw new Fault('limit', `archives nest deeper than the limit of ${DEEPEST_ARCHIVE} in ${quoted(unit.shown)}`);
    } else {
      for (const {name, contents} of readArchive(bytes, unit.shown)) {
        if (contents.length > 0) {
          add(
            contents,
            new Unit(name, `${unit.shown}(${readable(name)})`, units.length, unit, unit.isLinked),
            depth + 1,
          );
        }
      }
    }
    unit.end = units.length;
  }

  let total = 0;
  // As in lwlink, the libraries come first, wherever the command line has them.
  const ordered = [...inputs.filter(({isLibrary}) => isLibrary), ...inputs.filter(({isLibrary}) => !isLibrary)];
  for (const {name, isLibrary = false, contents} of ordered) {
    try {
      const path = isLibrary ? findLibrary(name, libraryDirs, host) : name;
      const bytes = contents ?? wholeFile(() => host.open(path), quoted(path));
      if ((total += bytes.length) > MOST_INPUT) {
        throw new Fault('limit', 'the inputs are larger than the limit of 128 MiB').fatal();
      }
      add(bytes, new Unit(spellingOf(name), legible(path), units.length, undefined, !isLibrary), 0);
    } catch (thrown) {
      reporter.report(asFault(thrown));
    }
  }
  return units;
}

function findLibrary(name: string, folders: readonly string[], host: Host): string {
  const file = name.startsWith(':') ? name.slice(1) : `lib${name}.a`;
  const found = folders.map((folder) => `${folder}/${file}`).find((path) => host.has(path));
  if (found !== undefined) return found;
  throw new Fault('cannot-read', `cannot find ${quoted(file)}, for -l${name}`).note(
    `${folders.length > 0 ? `searched in: ${folders.join(', ')}` : 'no folder is searched'}; -L adds one`,
  );
}
