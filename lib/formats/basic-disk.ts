// A Disk BASIC image of 35 tracks. docs/formats.md describes it.
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {grouped} from '../core/text/text.js';

const SECTOR = 256;
const TRACK = 18 * SECTOR;
const GRANULE = TRACK / 2;
const GRANULES = 68;
export const DISK_SIZE = 35 * TRACK;

const DIRECTORY_TRACK = 17;
const TABLE = DIRECTORY_TRACK * TRACK + SECTOR;
const DIRECTORY = TABLE + SECTOR;
const [ENTRY_LENGTH, ENTRIES] = [32, 72];

/** In the table of granules; the last one of a file adds how many of its sectors are used. */
const [FREE, LAST] = [0xff, 0xc0];
/** As the first byte of an entry. */
const [DELETED, UNUSED] = [0, 0xff];
const MACHINE_CODE = 2;

const enum Field {
  Type = 11,
  FirstGranule = 13,
  BytesInLastSector = 14,
}

/** `GAME.BIN` as a directory has it. With no extension, it gets BIN. */
export function directoryName(given: string): string {
  const [, name, extension = 'BIN'] = /^([^./:"]{1,8})(?:[./]([^./:"]{0,3}))?$/.exec(given.toUpperCase()) ?? [];
  if (name && /^[!-~][ -~]*$/.test(given)) return name.padEnd(8) + extension.padEnd(3);
  throw new Fault('bad-usage', `${quoted(given)} cannot name a file on a disk`).note(
    'a name has up to 8 characters, a dot and up to 3 more',
  );
}

export class BasicDisk {
  readonly bytes: Buffer;

  /** An empty file becomes a new disk. Throws a `Fault` for anything that is not a sound disk. */
  constructor(
    contents: Uint8Array,
    private readonly file: string,
  ) {
    this.bytes =
      contents.length > 0 ? Buffer.from(contents) : Buffer.alloc(DISK_SIZE, FREE).fill(0, TABLE + GRANULES, DIRECTORY);
    if (this.bytes.length !== DISK_SIZE) {
      throw this.unsound(`it does not have ${grouped(DISK_SIZE)} bytes, as 35 tracks do`);
    }
    this.check();
  }

  /** `name` is from `directoryName`. A file of that name is replaced. */
  put(name: string, contents: Uint8Array): void {
    const {bytes} = this;
    const namesakes = this.files().filter((entry) => bytes.toString('latin1', entry, entry + name.length) === name);
    for (const old of namesakes) {
      for (const granule of this.granulesOf(old)) bytes[TABLE + granule] = FREE;
      bytes[old] = DELETED;
    }
    const entry = namesakes.at(0) ?? this.entries().find((at) => bytes[at] === DELETED || bytes[at] === UNUSED);
    const free = this.freeGranules();
    const needed = Math.max(1, Math.ceil(contents.length / GRANULE));
    if (entry === undefined || needed > free.length) {
      const lack =
        entry === undefined
          ? 'its directory has no free entry'
          : `the file needs ${needed} granules, and there is room for ${free.length}`;
      throw new Fault('bad-disk', `${quoted(this.file)} is full: ${lack}`);
    }

    const sectors = Math.ceil((contents.length - (needed - 1) * GRANULE) / SECTOR);
    free.slice(0, needed).forEach((granule, i) => {
      const start = (granule + (granule >= DIRECTORY_TRACK * 2 ? 2 : 0)) * GRANULE;
      bytes.fill(FREE, start, start + GRANULE).set(contents.subarray(i * GRANULE, (i + 1) * GRANULE), start);
      bytes[TABLE + granule] = i + 1 < needed ? free[i + 1] : LAST + sectors;
    });
    bytes.fill(0, entry, entry + ENTRY_LENGTH).write(name, entry, 'latin1');
    bytes[entry + Field.Type] = MACHINE_CODE;
    bytes[entry + Field.FirstGranule] = free[0];
    bytes.writeUInt16BE(((contents.length - 1) % SECTOR) + 1, entry + Field.BytesInLastSector);
  }

  private entries(): number[] {
    return Array.from({length: ENTRIES}, (_, i) => DIRECTORY + i * ENTRY_LENGTH);
  }

  private files(): number[] {
    return this.entries().filter((at) => this.bytes[at] !== DELETED && this.bytes[at] !== UNUSED);
  }

  /** From the directory's track outwards, which keeps the head's travel short. */
  private freeGranules(): number[] {
    const middle = DIRECTORY_TRACK * 2;
    const inOrder = Array.from({length: GRANULES}, (_, i) => (i < GRANULES - middle ? middle + i : GRANULES - 1 - i));
    return inOrder.filter((granule) => this.bytes[TABLE + granule] === FREE);
  }

  private granulesOf(entry: number): number[] {
    const granules: number[] = [];
    let next = this.bytes[entry + Field.FirstGranule];
    for (; next < GRANULES && granules.length <= GRANULES; next = this.bytes[TABLE + next]) granules.push(next);
    if (granules.length > 0 && next >= LAST && next <= LAST + GRANULE / SECTOR) return granules;
    throw this.unsound(`the granules of ${this.nameAt(entry)} do not form a chain`);
  }

  private check(): void {
    const owners = new Map<number, number>();
    for (const entry of this.files()) {
      for (const granule of this.granulesOf(entry)) {
        const other = owners.get(granule);
        if (other !== undefined) throw this.unsound(`${this.nameAt(other)} and ${this.nameAt(entry)} share a granule`);
        owners.set(granule, entry);
      }
    }
    // A granule that no file has may be set aside, as for a boot track, but it must still make sense.
    const table = [...this.bytes.subarray(TABLE, TABLE + GRANULES)];
    const links = table.filter((next) => next < GRANULES);
    if (table.some((next) => next >= GRANULES && next < LAST) || new Set(links).size < links.length) {
      throw this.unsound('its table of granules makes no sense');
    }
  }

  private nameAt(entry: number): string {
    return quoted(this.bytes.toString('latin1', entry, entry + 11).replace(/^(.{8})/s, (name) => `${name.trimEnd()}.`));
  }

  private unsound(reason: string): Fault {
    return new Fault('bad-disk', `${quoted(this.file)} is damaged, or is no Disk BASIC image: ${reason}`).note(
      'it is left as it was',
    );
  }
}
