import {NO_SECTION} from '../../core/values/link-terms.js';
import {Unknown, unknownOf, type Value, without} from '../../core/values/sum.js';

export interface Section {
  /** A byte string. */
  readonly name: string;
  /** It reserves space, and holds no bytes. */
  readonly isBss: boolean;
  /** It only counts out values: each use starts at 0, and nothing is relocated. */
  readonly isConstant: boolean;
  /** The address at which it was last left. */
  resume: Value;
  /** The line that first names it. */
  readonly site: number;
}

export interface Export {
  readonly symbol: number;
  /** The line of an `export`; none for `pragma export`. */
  readonly site: number | undefined;
}

/** What the source says to the linker. */
export class Linkage {
  readonly sections: Section[] = [];
  readonly sectionNumbers = new Map<string, number>();
  readonly exports: Export[] = [];
  /** By name, for imports know no scope. The value is one symbol of that name. */
  readonly imports = new Map<string, number>();

  addImport(name: string, symbol: number): void {
    if (!this.imports.has(name)) this.imports.set(name, symbol);
  }
}

/** The value with the section's own address taken as 0. */
export const offsetIn = (section: number, value: Value): Value =>
  section === NO_SECTION ? value : without(value, unknownOf(Unknown.Section, section));
