import type {Remove} from './memory.js';

const NONE: readonly never[] = [];

/** Things that wait at a number, such as an address, in the order in which they came. */
export class Hooks<Hook> {
  /** A list is replaced and never changed, since a hook may add or remove one. */
  private readonly lists = new Map<number, readonly {readonly hook: Hook}[]>();

  add(key: number, hook: Hook): Remove {
    const entry = {hook};
    this.lists.set(key, [...this.at(key), entry]);
    return () => {
      const others = this.at(key).filter((other) => other !== entry);
      if (others.length > 0) this.lists.set(key, others);
      else this.lists.delete(key);
    };
  }

  at(key: number): readonly {readonly hook: Hook}[] {
    return this.lists.get(key) ?? NONE;
  }

  latest(key: number): Hook | undefined {
    return this.at(key).at(-1)?.hook;
  }
}
