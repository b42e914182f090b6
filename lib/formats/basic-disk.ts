// The files of a Disk BASIC image. docs/media.md says which images are taken.
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {
  type Geometry,
  geometriesOf,
  refuseOtherFormats,
  SECTOR,
  SECTORS_IN_TRACK,
  TRACK,
  USUAL_TRACKS,
} from './disk-geometry.js';

const GRANULE = TRACK / 2;
const granulesOn = (tracks: number): number => (tracks - 1) * 2;
const USUAL_GRANULES = granulesOn(USUAL_TRACKS);
/** An image of any other length is several disks, one after another. */
const isOneDisk = (tracks: number): boolean => tracks <= 42 || (tracks >= 80 && tracks <= 82);

const DIRECTORY_TRACK = 17;
const [ENTRY_LENGTH, ENTRIES, NAME_LENGTH] = [32, 72, 11];

/** In the table of granules; the last one of a file adds how many of its sectors are used. */
const [FREE, LAST, SET_ASIDE] = [0xff, 0xc0, 0];
/** As the first byte of an entry. */
const [DELETED, END] = [0, 0xff];
const [MACHINE_CODE, LAST_TYPE] = [2, 3];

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

const unsound = (file: string, reason: string): Fault =>
  new Fault('bad-disk', `${quoted(file)} is damaged, or is no Disk BASIC image: ${reason}`).note(
    'it is left as it was',
  );

function newImage(): Buffer {
  const table = DIRECTORY_TRACK * TRACK + SECTOR;
  return Buffer.alloc(USUAL_TRACKS * TRACK, FREE).fill(SET_ASIDE, table + USUAL_GRANULES, table + SECTOR);
}

/** An empty file becomes a new disk. Throws a `Fault` for anything that is not a sound disk. */
export function openDisk(contents: Uint8Array, file: string): BasicDisk {
  const bytes = contents.length > 0 ? Buffer.from(contents) : newImage();
  refuseOtherFormats(bytes, file);
  const readings = geometriesOf(bytes).map((geometry) => new BasicDisk(bytes, geometry, file));
  if (readings.length === 0) {
    throw unsound(file, `it is not ${USUAL_TRACKS} or more whole tracks of ${SECTORS_IN_TRACK} sectors`);
  }
  // An unused track reads as an empty directory, so the reading with most signs of use wins.
  const [disk] = readings.toSorted((a, b) => b.signsOfUse - a.signsOfUse);
  const damage = disk.isOnlyOs9 ? 'it is an OS-9 disk' : disk.damage();
  if (damage !== undefined) throw unsound(file, damage);
  return disk;
}

class BasicDisk {
  private readonly granules: number;
  /** The sector of the table of granules. */
  private readonly table: Buffer;
  private readonly entries: Buffer[];

  constructor(
    readonly bytes: Buffer,
    private readonly geometry: Geometry,
    private readonly file: string,
  ) {
    this.granules = isOneDisk(geometry.tracks) ? granulesOn(geometry.tracks) : USUAL_GRANULES;
    const track = this.track(DIRECTORY_TRACK);
    this.table = track.subarray(SECTOR, 2 * SECTOR);
    this.entries = Array.from({length: ENTRIES}, (_, i) =>
      track.subarray(2 * SECTOR + i * ENTRY_LENGTH).subarray(0, ENTRY_LENGTH),
    );
  }

  /** 2 if it has files, 1 if it is formatted and has none, and else 0. */
  get signsOfUse(): number {
    if (this.files().some((entry) => looksLikeFile(entry) && this.chainOf(entry))) return 2;
    return this.damage() === undefined && this.table.some((next) => next !== FREE) ? 1 : 0;
  }

  /** A disk may be half OS-9's, but then BASIC's table sets the first half aside. */
  get isOnlyOs9(): boolean {
    const first = this.track(0);
    const hasOs9Heading = first.readUIntBE(0, 3) % SECTORS_IN_TRACK === 0 && first[3] === SECTORS_IN_TRACK;
    const isShared = this.table[0] !== FREE && this.table.includes(FREE) && this.damage() === undefined;
    return hasOs9Heading && !isShared && this.signsOfUse < 2;
  }

  /** `name` is from `directoryName`. A file of that name is replaced. */
  put(name: string, contents: Uint8Array): void {
    const {table} = this;
    const namesakes = this.files().filter((entry) => nameIn(entry) === name);
    for (const old of namesakes) {
      for (const granule of this.chainOf(old) ?? []) table[granule] = FREE;
      old[0] = DELETED;
    }
    const entry = namesakes.at(0) ?? this.entries.find(([first]) => first === DELETED || first === END);
    const free = this.freeGranules();
    const needed = Math.max(1, Math.ceil(contents.length / GRANULE));
    if (entry === undefined || needed > free.length) {
      const lack =
        entry === undefined
          ? 'its directory has no free entry'
          : `the file needs ${needed} granules, and there is room for ${free.length}`;
      throw new Fault('bad-disk', `${quoted(this.file)} is full: ${lack}`);
    }
    if (entry[0] === END) this.moveEndPast(entry);

    const sectors = Math.ceil((contents.length - (needed - 1) * GRANULE) / SECTOR);
    free.slice(0, needed).forEach((granule, i) => {
      this.granule(granule)
        .fill(FREE)
        .set(contents.subarray(i * GRANULE, (i + 1) * GRANULE));
      table[granule] = i + 1 < needed ? free[i + 1] : LAST + sectors;
    });
    entry.fill(0).write(name, 'latin1');
    entry[Field.Type] = MACHINE_CODE;
    entry[Field.FirstGranule] = free[0];
    entry.writeUInt16BE(((contents.length - 1) % SECTOR) + 1, Field.BytesInLastSector);
  }

  /** Why it cannot be trusted with one more file, if it cannot. */
  damage(): string | undefined {
    const owners = new Map<number, Buffer>();
    for (const entry of this.files()) {
      const chain = this.chainOf(entry);
      if (!chain) return `the granules of ${shownName(entry)} do not form a chain`;
      for (const granule of chain) {
        const other = owners.get(granule);
        if (other) return `${shownName(other)} and ${shownName(entry)} share a granule`;
        owners.set(granule, entry);
      }
    }
    // A granule that no file has may be set aside, as for a boot track, but it must still make sense.
    const table = [...this.table.subarray(0, USUAL_GRANULES)];
    const links = table.filter((next) => next !== SET_ASIDE && next < LAST);
    const isSenseless =
      links.some((next) => next >= this.granules) ||
      new Set(links).size < links.length ||
      !table.some((next) => next >= LAST);
    return isSenseless ? 'its table of granules makes no sense' : undefined;
  }

  private track(number: number): Buffer {
    const start = this.geometry.header + number * this.geometry.sides * TRACK;
    return this.bytes.subarray(start, start + TRACK);
  }

  private granule(number: number): Buffer {
    const [track, start] = [number >> 1, (number & 1) * GRANULE];
    return this.track(track < DIRECTORY_TRACK ? track : track + 1).subarray(start, start + GRANULE);
  }

  /** What DIR shows. */
  private listed(): Buffer[] {
    const end = this.entries.findIndex(([first]) => first === END);
    return this.entries.slice(0, end < 0 ? ENTRIES : end).filter(([first]) => first !== DELETED);
  }

  /** Other entries only draw a picture or a heading in the listing. They have no granules, or borrow a file's. */
  private files(): Buffer[] {
    const listed = this.listed();
    return listed.filter((entry) => {
      const granule = entry[Field.FirstGranule];
      if (granule >= this.granules) return false;
      const isShared = listed.some((other) => other !== entry && other[Field.FirstGranule] === granule);
      if (!this.chainOf(entry)) return looksLikeFile(entry) && !isShared;
      return looksLikeFile(entry) || !isShared;
    });
  }

  /** Whatever followed the end of the directory must not come into view, unless it is a whole file. */
  private moveEndPast(entry: Buffer): void {
    const next = this.entries.at(this.entries.indexOf(entry) + 1);
    if (!next) return;
    const taken = this.files().flatMap((file) => this.chainOf(file) ?? []);
    const isWhole = looksLikeFile(next) && this.chainOf(next)?.every((granule) => !taken.includes(granule));
    if (!isWhole) next[0] = END;
  }

  /** From the directory's track outwards, which keeps the head's travel short. Those that an unchanged BASIC cannot reach come last. */
  private freeGranules(): number[] {
    const middle = DIRECTORY_TRACK * 2;
    const inOrder = Array.from({length: this.granules}, (_, i) =>
      i < middle ? middle + i : i < USUAL_GRANULES ? USUAL_GRANULES - 1 - i : i,
    );
    const named = this.listed().map((entry) => entry[Field.FirstGranule]);
    return inOrder.filter((granule) => this.table[granule] === FREE && !named.includes(granule));
  }

  /** Undefined if it is broken. */
  private chainOf(entry: Buffer): number[] | undefined {
    const chain: number[] = [];
    let next = entry[Field.FirstGranule];
    for (; next < this.granules && chain.length <= this.granules; next = this.table[next]) chain.push(next);
    return chain.length > 0 && next >= LAST && next <= LAST + GRANULE / SECTOR ? chain : undefined;
  }
}

const nameIn = (entry: Buffer): string => entry.toString('latin1', 0, NAME_LENGTH);

const shownName = (entry: Buffer): string => quoted(nameIn(entry).replace(/^(.{8})/s, (name) => `${name.trimEnd()}.`));

function looksLikeFile(entry: Buffer): boolean {
  const lastBytes = entry.readUInt16BE(Field.BytesInLastSector);
  return (
    /^[\da-z][ -~]*$/i.test(nameIn(entry)) && entry[Field.Type] <= LAST_TYPE && lastBytes > 0 && lastBytes <= SECTOR
  );
}
