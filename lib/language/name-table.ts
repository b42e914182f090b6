import {LOWER_CASE} from './characters.js';

interface Entry<T> {
  readonly name: string;
  readonly hash: number;
  readonly item: T;
  readonly next: Entry<T> | undefined;
}

const BUCKETS = 2048;

/** Finds items by name, ignoring case, straight from a line's bytes: no string is made. */
export class NameTable<T> {
  private buckets = new Array<Entry<T> | undefined>(BUCKETS).fill(undefined);
  private entries: Entry<T>[] = [];

  /** `name` is a byte string in lower case. */
  add(name: string, item: T): void {
    let hash = 0;
    for (let i = 0; i < name.length; i++) hash = (Math.imul(hash, 37) + name.charCodeAt(i)) | 0;
    const bucket = hash & (this.buckets.length - 1);
    const entry = {name, hash, item, next: this.buckets[bucket]};
    this.buckets[bucket] = entry;
    if (this.entries.push(entry) > this.buckets.length) this.grow();
  }

  find(text: Uint8Array, from: number, to: number): T | undefined {
    let hash = 0;
    for (let at = from; at < to; at++) hash = (Math.imul(hash, 37) + LOWER_CASE[text[at]]) | 0;
    for (let entry = this.buckets[hash & (this.buckets.length - 1)]; entry !== undefined; entry = entry.next) {
      if (entry.hash === hash && spells(text, from, to, entry.name)) return entry.item;
    }
    return undefined;
  }

  names(): string[] {
    return this.entries.map(({name}) => name);
  }

  private grow(): void {
    const {entries} = this;
    this.buckets = new Array<Entry<T> | undefined>(this.buckets.length * 4).fill(undefined);
    this.entries = [];
    for (const {name, item} of entries) this.add(name, item);
  }
}

function spells(text: Uint8Array, from: number, to: number, name: string): boolean {
  if (to - from !== name.length) return false;
  for (let i = 0; i < name.length; i++) if (LOWER_CASE[text[from + i]] !== name.charCodeAt(i)) return false;
  return true;
}
