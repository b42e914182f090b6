import {ADDRESS_SPACE} from '../core/language/addressing.js';

export type Remove = () => void;

export interface Watcher {
  /** It may give a value in place of the one that is there. */
  read?(address: number, value: number): number | void;
  /** It is told after the byte is stored. */
  write?(address: number, value: number): void;
}

/**
 * A cell holds a byte, and above it the marks that send an access the slow way. A mark other than `Unset`
 * may outlast its reason, which costs only time.
 */
const enum Mark {
  /** Nothing has loaded or written it. */
  Unset = 0x100,
  ReadWatch = 0x200,
  WriteWatch = 0x400,
  /** Part of an instruction that has been decoded. */
  Code = 0x800,
  Watches = ReadWatch | WriteWatch,
}

interface Watch {
  readonly first: number;
  readonly last: number;
  readonly watcher: Watcher;
}

/** 64 KiB of RAM. `read` and `write` are the processor's; `peek` and `poke` go unnoticed. */
export class Memory {
  onUnsetRead: ((address: number) => void) | undefined = undefined;
  private readonly cells = new Uint16Array(ADDRESS_SPACE).fill(Mark.Unset);
  /** Replaced and never changed, since a watcher may remove itself. */
  private watches: readonly Watch[] = [];

  constructor(private readonly onCodeChange: (address: number) => void) {}

  read(address: number): number {
    const cell = this.cells[address];
    return cell & (Mark.Unset | Mark.ReadWatch) ? this.readMarked(address) : cell & 0xff;
  }

  readWord(address: number): number {
    return (this.read(address) << 8) | this.read((address + 1) & 0xffff);
  }

  write(address: number, byte: number): void {
    if (this.cells[address] > 0xff) this.writeMarked(address, byte);
    else this.cells[address] = byte;
  }

  writeWord(address: number, word: number): void {
    this.write(address, word >> 8);
    this.write((address + 1) & 0xffff, word & 0xff);
  }

  peek(address: number): number {
    return this.cells[address & 0xffff] & 0xff;
  }

  peekWord(address: number): number {
    return (this.peek(address) << 8) | this.peek(address + 1);
  }

  poke(address: number, byte: number): void {
    const cell = this.cells[address & 0xffff];
    this.cells[address & 0xffff] = (cell & Mark.Watches) | (byte & 0xff);
    if (cell & Mark.Code) this.onCodeChange(address & 0xffff);
  }

  pokeWord(address: number, word: number): void {
    this.poke(address, word >> 8);
    this.poke(address + 1, word);
  }

  load(address: number, bytes: ArrayLike<number>): void {
    for (let i = 0; i < bytes.length; i++) this.poke(address + i, bytes[i]);
  }

  isSet(address: number): boolean {
    return (this.cells[address & 0xffff] & Mark.Unset) === 0;
  }

  watch(first: number, last: number, watcher: Watcher): Remove {
    const watch = {first, last, watcher};
    this.watches = [...this.watches, watch];
    this.mark(watch);
    return () => {
      this.watches = this.watches.filter((other) => other !== watch);
      for (let at = first; at <= last; at++) this.cells[at] &= ~Mark.Watches;
      for (const other of this.watches) this.mark(other);
    };
  }

  /** The next change to this byte is reported to `onCodeChange`. */
  markAsCode(address: number): void {
    this.cells[address & 0xffff] |= Mark.Code;
  }

  save(): Uint16Array {
    return this.cells.slice();
  }

  restore(cells: Uint16Array): void {
    this.cells.set(cells);
    for (const watch of this.watches) this.mark(watch);
  }

  private mark({first, last, watcher}: Watch): void {
    const marks = (watcher.read ? Mark.ReadWatch : 0) | (watcher.write ? Mark.WriteWatch : 0);
    for (let at = first; at <= last; at++) this.cells[at] |= marks;
  }

  private readMarked(address: number): number {
    let value = this.peek(address);
    let isSet = this.isSet(address);
    for (const {first, last, watcher} of this.watches) {
      const given = address >= first && address <= last ? watcher.read?.(address, value) : undefined;
      if (typeof given === 'number') [value, isSet] = [given & 0xff, true];
    }
    if (!isSet) this.onUnsetRead?.(address);
    return value;
  }

  private writeMarked(address: number, byte: number): void {
    this.poke(address, byte);
    for (const {first, last, watcher} of this.watches) {
      if (address >= first && address <= last) watcher.write?.(address, byte);
    }
  }
}
