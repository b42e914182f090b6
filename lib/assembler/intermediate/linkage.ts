import {IntTable} from '../../core/storage/int-table.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {indexOf, kindOf, Unknown, unknownOf, type Value, without} from '../../core/values/sum.js';
import type {SymbolNames} from '../../core/values/symbol-names.js';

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
  /** 1 for each symbol that is imported, and has a name that cannot be local. */
  private readonly importsBySymbol = new IntTable(1);
  /** The others by name, for imports know no scope. The value is one symbol of that name. */
  private readonly imports = new Map<string, number>();

  constructor(private readonly names: SymbolNames) {}

  addImport(symbol: number): void {
    const {importsBySymbol} = this;
    if (symbol < importsBySymbol.count && importsBySymbol.cells[symbol] === 1) return;
    if (this.names.mayBeLocal(symbol)) {
      const name = this.names.nameOf(symbol);
      if (!this.imports.has(name)) this.imports.set(name, symbol);
    } else {
      if (symbol >= importsBySymbol.count) importsBySymbol.add(symbol + 1 - importsBySymbol.count);
      importsBySymbol.cells[symbol] = 1;
    }
  }

  /** The symbol that stands for the import of this one's name, if there is one. */
  importNamed(symbol: number): number | undefined {
    if (symbol < this.importsBySymbol.count && this.importsBySymbol.cells[symbol] === 1) return symbol;
    return this.imports.size > 0 ? this.imports.get(this.names.nameOf(symbol)) : undefined;
  }
}

/** The value with the section's own address taken as 0. */
export const offsetIn = (section: number, value: Value): Value =>
  section === NO_SECTION ? value : without(value, unknownOf(Unknown.Section, section));

/** A resolved value as an offset in a section, or in `NO_SECTION`. Undefined if it is more than that. */
export function inSection(value: Value): {readonly section: number; readonly offset: number} | undefined {
  if (typeof value === 'number') return {section: NO_SECTION, offset: value};
  const {constant, terms} = value;
  const isPlain = terms.length === 2 && terms[1] === 1 && kindOf(terms[0]) === Unknown.Section;
  return isPlain ? {section: indexOf(terms[0]), offset: constant} : undefined;
}
