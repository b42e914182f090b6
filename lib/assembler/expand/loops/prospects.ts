import {addToGroup} from '../../../core/collections/groups.js';
import {nameKey} from '../scopes/nests.js';

/** A label that a round may come to. */
export interface Prospect {
  /** The line of the body that has it, or leads to it. */
  readonly position: number;
  readonly isSet: boolean;
}

/** The names that `name` is a member of, if those are structs. */
export const ownersOf = (name: string): string[] => [...name.matchAll(/\./g)].map(({index}) => name.slice(0, index));

/** The local labels that the lines of a round may define. */
export class Prospects {
  private readonly named = new Map<string, Prospect[]>();
  private readonly patterns: [RegExp, Prospect][] = [];

  constructor(private readonly pragmas: number) {}

  /** The label may have values still to be pasted into it. */
  add(label: string, prospect: Prospect): void {
    const parts = nameKey(label, this.pragmas).split(/%\[.*\]/);
    if (parts.length === 1) return addToGroup(this.named, parts[0], prospect);
    const pasted = /\].*%\[/.test(label) ? '.+' : '\\d+';
    const pattern = parts.map((part) => part.replace(/\W/g, '\\$&')).join(pasted);
    this.patterns.push([new RegExp(`^${pattern}(?:\\.|$)`), prospect]);
  }

  /** For a line that may define any name. */
  addAny(prospect: Prospect): void {
    this.patterns.push([/^/, prospect]);
  }

  of(name: string): Prospect[] {
    const key = nameKey(name, this.pragmas);
    return [
      ...[key, ...ownersOf(key)].flatMap((label) => this.named.get(label) ?? []),
      ...this.patterns.filter(([pattern]) => pattern.test(key)).map(([, prospect]) => prospect),
    ];
  }
}
