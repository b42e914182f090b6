import type {Origin, Place} from '../../core/diagnostics/place.js';
import {Catalog} from '../../core/storage/catalog.js';
import type {Spool} from '../../core/storage/spool.js';
import {NO_SITE} from '../../formats/image.js';

const HEADER_BYTES = 28;
/** Sites start at multiples of this, so that a 32-bit number reaches far into the spool. */
const ALIGNMENT = 4;

/** Keeps the lines that pass 2 may have to complain about, text and all. */
export class Sites {
  readonly files = new Catalog<string>();
  readonly origins: Origin[] = [];
  private latestOrdinal = -1;
  private latest: number = NO_SITE;

  constructor(private readonly spool: Spool) {}

  save(line: Place): number {
    if (line.ordinal === this.latestOrdinal) return this.latest;
    const {spool} = this;
    this.latestOrdinal = line.ordinal;
    this.latest = spool.length / ALIGNMENT;
    spool.fourInts(this.files.numberOf(line.file), line.number, this.numberOf(line.origin), line.pragmas);
    spool.int(line.end - line.start);
    spool.double(line.ordinal);
    spool.bytes(line.text, line.start, line.end);
    spool.bigEndian(0, (line.start - line.end) & (ALIGNMENT - 1));
    return this.latest;
  }

  load(site: number): Place {
    const header = this.spool.read(site * ALIGNMENT, HEADER_BYTES);
    const end = header.readInt32LE(16);
    return {
      file: this.files.get(header.readInt32LE(0)),
      number: header.readInt32LE(4),
      origin: this.origins[header.readInt32LE(8)],
      pragmas: header.readInt32LE(12),
      ordinal: header.readDoubleLE(20),
      text: this.spool.read(site * ALIGNMENT + HEADER_BYTES, end),
      start: 0,
      end,
    };
  }

  numberOf(origin: Origin): number {
    if (origin.number < 0) origin.number = this.origins.push(origin) - 1;
    return origin.number;
  }
}
