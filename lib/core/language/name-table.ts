import {LOWER_CASE} from '../text/characters.js';

interface Entry<T> {
  readonly name: string;
  readonly length: number;
  readonly key: number;
  readonly item: T;
  readonly next: Entry<T> | undefined;
}

/** No two texts this short have the same key, so they need no comparing. Nearly all mnemonics are. */
const FITS_IN_KEY = 4;

/** The key of a name, given that of the name without its last character, which must be in lower case. */
export const extendedKey = (key: number, code: number): number => ((key << 8) + (key >>> 24) * 31 + code) | 0;

export function keyOf(text: Uint8Array, from: number, to: number): number {
  let key = 0;
  for (let at = from; at < to; at++) key = extendedKey(key, LOWER_CASE[text[at]]);
  return key;
}

/** Finds items by name, ignoring case, straight from a line's bytes: no string is made. */
export class NameTable<T> {
  private buckets: (Entry<T> | undefined)[] = [];
  /** Takes the bits that choose a bucket from the top of a 32-bit hash. */
  private shift = 0;
  private readonly entries: Entry<T>[] = [];

  /** `room` is a power of two: how many names fit before the table has to grow. */
  constructor(room = 32) {
    this.rehash(room * 2);
  }

  /** `name` is a byte string in lower case. It hides any item of that name, which is returned. */
  add(name: string, item: T): T | undefined {
    if (this.entries.length * 2 >= this.buckets.length) this.rehash(this.buckets.length * 8);
    let key = 0;
    for (let i = 0; i < name.length; i++) key = extendedKey(key, name.charCodeAt(i));
    const bucket = this.bucketFor(key);
    let hidden = this.buckets[bucket];
    this.entries.push((this.buckets[bucket] = {name, length: name.length, key, item, next: hidden}));
    while (hidden !== undefined && hidden.name !== name) hidden = hidden.next;
    return hidden?.item;
  }

  find(text: Uint8Array, from: number, to: number, key = keyOf(text, from, to)): T | undefined {
    for (let entry = this.buckets[this.bucketFor(key)]; entry !== undefined; entry = entry.next) {
      if (entry.key !== key || entry.length !== to - from) continue;
      if (to - from <= FITS_IN_KEY || spells(text, from, entry.name)) return entry.item;
    }
    return undefined;
  }

  *names(): Generator<string> {
    for (const {name} of this.entries) yield name;
  }

  private bucketFor(key: number): number {
    return Math.imul(key, 0x9e3779b1) >>> this.shift;
  }

  private rehash(size: number): void {
    this.buckets = new Array<Entry<T> | undefined>(size).fill(undefined);
    this.shift = Math.clz32(size) + 1;
    for (const {name, item} of this.entries.splice(0)) this.add(name, item);
  }
}

function spells(text: Uint8Array, from: number, name: string): boolean {
  for (let i = 0; i < name.length; i++) if (LOWER_CASE[text[from + i]] !== name.charCodeAt(i)) return false;
  return true;
}
