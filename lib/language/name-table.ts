import {LOWER_CASE} from './characters.js';

interface Entry<T> {
  readonly name: string;
  readonly key: number;
  readonly item: T;
  readonly next: Entry<T> | undefined;
}

/** No two texts this short have the same key, so they need no comparing. Nearly all mnemonics are. */
const FITS_IN_KEY = 4;

const extended = (key: number, code: number): number => ((key << 8) + (key >>> 24) * 31 + code) | 0;

/** Finds items by name, ignoring case, straight from a line's bytes: no string is made. */
export class NameTable<T> {
  private bucketBits = 6;
  private buckets = new Array<Entry<T> | undefined>(1 << this.bucketBits).fill(undefined);
  private entries: Entry<T>[] = [];

  /** `name` is a byte string in lower case. */
  add(name: string, item: T): void {
    let key = 0;
    for (let i = 0; i < name.length; i++) key = extended(key, name.charCodeAt(i));
    this.insert(name, key, item);
  }

  find(text: Uint8Array, from: number, to: number): T | undefined {
    let key = 0;
    for (let at = from; at < to; at++) key = extended(key, LOWER_CASE[text[at]]);
    for (let entry = this.buckets[this.bucketFor(key)]; entry !== undefined; entry = entry.next) {
      if (entry.key !== key || entry.name.length !== to - from) continue;
      if (to - from <= FITS_IN_KEY || spells(text, from, entry.name)) return entry.item;
    }
    return undefined;
  }

  names(): string[] {
    return this.entries.map(({name}) => name);
  }

  private bucketFor(key: number): number {
    return Math.imul(key, 0x9e3779b1) >>> (32 - this.bucketBits);
  }

  private insert(name: string, key: number, item: T): void {
    const bucket = this.bucketFor(key);
    this.entries.push((this.buckets[bucket] = {name, key, item, next: this.buckets[bucket]}));
    if (this.entries.length * 2 <= this.buckets.length) return;
    const {entries} = this;
    this.bucketBits += 4;
    this.buckets = new Array<Entry<T> | undefined>(1 << this.bucketBits).fill(undefined);
    this.entries = [];
    for (const entry of entries) this.insert(entry.name, entry.key, entry.item);
  }
}

function spells(text: Uint8Array, from: number, name: string): boolean {
  for (let i = 0; i < name.length; i++) if (LOWER_CASE[text[from + i]] !== name.charCodeAt(i)) return false;
  return true;
}
