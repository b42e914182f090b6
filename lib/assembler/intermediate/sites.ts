import {Origin, type OriginKind, type Place} from '../../core/diagnostics/place.js';
import {Catalog} from '../../core/storage/catalog.js';
import {SHORT_READ, type Spool, SpoolReader} from '../../core/storage/spool.js';
import {NO_SITE} from '../../formats/image.js';

/** Records start at multiples of this, so that a 32-bit number reaches far into the spool. */
const ALIGNMENT = 4;
const KINDS: readonly OriginKind[] = ['source', 'macro', 'include', 'includestr', 'rept', 'irp', 'while'];
const LOOKS_BINARY = 1 << 3;
const UNSAVED = -1;

/** Keeps the lines that pass 2 may have to complain about, text and all, and the calls that led to them. */
export class Sites {
  readonly files = new Catalog<string>();
  private readonly names = new Catalog<string>();
  private readonly reader: SpoolReader;
  private latestOrdinal = -1;
  private latest: number = NO_SITE;
  private loaded: {readonly site: number; readonly place: Place} | undefined = undefined;
  /** Those loaded lately. Neighbouring lines share their callers, however deep those go. */
  private readonly origins = new Map<number, Origin>();
  private originsKept = 4096;

  constructor(private readonly spool: Spool) {
    this.reader = new SpoolReader(spool, 0, SHORT_READ);
  }

  save(line: Place): number {
    if (line.ordinal === this.latestOrdinal) return this.latest;
    const {spool} = this;
    const origin = this.saveOrigin(line.origin);
    this.latestOrdinal = line.ordinal;
    this.latest = spool.length / ALIGNMENT;
    spool.fourInts(this.files.numberOf(line.file), line.number, line.pragmas, origin);
    spool.double(line.ordinal);
    spool.int(line.end - line.start);
    spool.bytes(line.text, line.start, line.end);
    spool.bigEndian(0, (line.start - line.end) & (ALIGNMENT - 1));
    return this.latest;
  }

  load(site: number): Place {
    if (this.loaded?.site === site) return this.loaded.place;
    const reader = this.reader.seek(site * ALIGNMENT);
    const [file, number, pragmas, origin] = [this.files.get(reader.int()), reader.int(), reader.int(), reader.int()];
    const ordinal = reader.double();
    const text = Buffer.from(reader.bytes(reader.int()));
    const place = {file, number, origin: this.loadOrigin(origin), pragmas, ordinal, text, start: 0, end: text.length};
    this.loaded = {site, place};
    return place;
  }

  pragmasAt(site: number): number {
    return this.reader.seek(site * ALIGNMENT + 8).int();
  }

  saveOrigin(origin: Origin): number {
    if (origin.number !== UNSAVED) return origin.number;
    const unsaved = [origin];
    for (let next = origin.parent; next?.number === UNSAVED; next = next.parent) unsaved.push(next);
    for (let next = unsaved.pop(); next; next = unsaved.pop()) {
      const {kind, looksBinary, name, callerFile, callerLine, parent} = next;
      next.number = this.spool.length / ALIGNMENT;
      this.spool.int(parent?.number ?? UNSAVED);
      const marks = KINDS.indexOf(kind) | (looksBinary ? LOOKS_BINARY : 0);
      this.spool.fourInts(marks, this.names.numberOf(name), this.files.numberOf(callerFile), callerLine);
      this.spool.string(next.doubtfulArgument.padEnd((next.doubtfulArgument.length + 1) & ~1));
    }
    return origin.number;
  }

  loadOrigin(wanted: number): Origin {
    const {origins, reader} = this;
    if (origins.size > this.originsKept) origins.clear();
    const missing: number[] = [];
    let number = wanted;
    for (; number !== UNSAVED && !origins.has(number); number = reader.seek(number * ALIGNMENT).int()) {
      missing.push(number);
    }
    this.originsKept = Math.max(this.originsKept, missing.length * 2);
    let origin = origins.get(number);
    for (const inner of missing.reverse()) {
      const marks = reader.seek(inner * ALIGNMENT + 4).int();
      const name = this.names.get(reader.int());
      const caller = origin && {origin, file: this.files.get(reader.int()), number: reader.int()};
      origins.set(inner, (origin = new Origin(KINDS[marks & ~LOOKS_BINARY], name, caller)));
      if (caller) origin.doubtfulArgument = reader.string().trimEnd();
      origin.looksBinary = (marks & LOOKS_BINARY) !== 0;
    }
    return origin as Origin;
  }
}
