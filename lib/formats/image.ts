import {type Spool, SpoolReader} from '../core/storage/spool.js';
import {NO_SECTION} from '../core/values/link-terms.js';

/** For a stretch that no source line is behind. */
export const NO_SITE = -1;

export const enum Content {
  Bytes,
  Reserved,
  /** Empty: it marks an `org`. */
  Org,
}

/** Consecutive addresses with one kind of content. */
export interface Stretch {
  readonly content: Content;
  readonly section: number;
  /** In a section, counted from its start. */
  readonly address: number;
  readonly length: number;
  /** Where its bytes start in `Image.bytes`. */
  readonly offset: number;
  /** The line that set the address. */
  readonly site: number;
}

/** The assembled program: its bytes in source order, and the addresses they belong at. */
export class Image {
  readonly bytes: Spool;
  /** Where to write the next bytes. */
  out: Spool;
  section: number = NO_SECTION;
  /** Of all stretches so far: reserved bytes, and the address after the highest. */
  reserved = 0;
  highest = 0;
  private readonly index: Spool;
  /** The first is for `NO_SECTION`. */
  private readonly sectionSizes: number[] = [];
  private discarded: Spool | undefined = undefined;
  /** The open stretch: its address, its line, and where it starts in `out`. */
  private start = 0;
  private site: number = NO_SITE;
  private mark = 0;

  constructor(private readonly spools: {createSpool(): Spool}) {
    this.bytes = this.out = spools.createSpool();
    this.index = spools.createSpool();
  }

  get address(): number {
    return this.start + this.out.length - this.mark;
  }

  /** Counting reserved space, and whatever `org` may have done to the address. */
  sizeOfSection(section: number): number {
    return (this.sectionSizes.at(section + 1) ?? 0) + (section === this.section ? this.out.length - this.mark : 0);
  }

  move(address: number, section: number, isOrg: boolean, site: number): void {
    this.flush();
    this.start = address;
    this.section = section;
    this.site = site;
    if (isOrg) this.add(Content.Org, 0);
  }

  reserve(count: number): void {
    this.flush();
    if (count > 0) this.add(Content.Reserved, count);
  }

  mute(isMuted: boolean): void {
    this.flush();
    this.out = isMuted ? (this.discarded ??= this.spools.createSpool()) : this.bytes;
    this.mark = this.out.length;
  }

  /** Closes the open stretch. Returns a bookmark from which `stretches` can start. */
  flush(): number {
    const length = this.out.length - this.mark;
    if (length > 0) this.add(this.out === this.bytes ? Content.Bytes : Content.Reserved, length);
    this.mark = this.out.length;
    return this.index.length;
  }

  *stretches(bookmark = 0): Generator<Stretch> {
    const reader = new SpoolReader(this.index, bookmark);
    while (!reader.done) {
      yield {
        content: reader.int(),
        section: reader.int(),
        address: reader.double(),
        length: reader.double(),
        offset: reader.double(),
        site: reader.int(),
      };
    }
  }

  /** The stretches that hold bytes, with neighbours joined. */
  *blocks(bookmark = 0): Generator<Stretch> {
    let block: Stretch | undefined;
    for (const next of this.stretches(bookmark)) {
      if (next.content !== Content.Bytes) continue;
      if (block && next.address === block.address + block.length) {
        block = {...block, length: block.length + next.length};
      } else {
        if (block) yield block;
        block = next;
      }
    }
    if (block) yield block;
  }

  /** Memory from `from` on as it would be after loading the blocks in order. */
  memory(from: number, length: number, bookmark = 0, inGaps = 0): Buffer {
    const memory = Buffer.alloc(length, inGaps);
    for (const block of this.blocks(bookmark)) {
      const start = Math.max(block.address, from);
      const end = Math.min(block.address + block.length, from + length);
      if (start < end) {
        this.bytes.readInto(memory.subarray(start - from), block.offset + start - block.address, end - start);
      }
    }
    return memory;
  }

  private add(content: Content, length: number): void {
    const {index, section} = this;
    index.int(content);
    index.int(section);
    index.double(this.start);
    index.double(length);
    index.double(this.mark);
    index.int(this.site);
    this.start += length;
    while (this.sectionSizes.length <= section + 1) this.sectionSizes.push(0);
    this.sectionSizes[section + 1] += length;
    if (content === Content.Reserved) this.reserved += length;
    this.highest = Math.max(this.highest, this.start);
  }
}
