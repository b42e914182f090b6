// A `set` symbol that is used before it is set takes its value at the next conditional, which pins it.
// `--flatten` drops the conditional, and has to say that in another way.
import {type Line, Role} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import {SymbolFlag, type SymbolTable} from '../../core/values/symbols.js';
import type {FlatNames} from './flattened-names.js';

const EARLY_VARIABLE = SymbolFlag.Variable | SymbolFlag.UsedBeforeDefined;

export class Pins {
  private readonly pinned = new Set<number>();
  /** The variables that were used early, and that a line before the one at hand has set. */
  private readonly assigned = new Set<number>();
  /** Those used early by a line such as `equ` or `org`, through which later lines see their later values. */
  private readonly held = new Set<number>();
  /** Only a conditional can fix such a value for earlier lines, and leave it open for later ones. */
  private keepsConditionals = false;

  constructor(
    private readonly symbols: SymbolTable,
    private readonly names: FlatNames,
  ) {}

  /** For a use on a line that has been sized, which may itself have set the symbol. Returns whether it is early. */
  noteUse(symbol: number, {operation}: Line): boolean {
    const {symbols} = this;
    const isEarly = this.isEarlyVariable(symbol)
      ? !this.assigned.has(symbols.canonical(symbol))
      : !symbols.isDefined(symbol);
    if (isEarly && !(operation.traits & Trait.KeepsNoValue)) this.held.add(symbol);
    return isEarly;
  }

  endLine({notes = []}: Line): void {
    for (const {role, subject} of notes) {
      if (role === Role.Pin) this.pinned.add(this.symbols.canonical(subject));
      if (role === Role.Label && this.isEarlyVariable(subject)) this.assigned.add(this.symbols.canonical(subject));
    }
  }

  /** Once the source has ended. */
  settle(): void {
    this.keepsConditionals = [...this.held].some((symbol) => this.isPinned(symbol));
  }

  nameForEarlyUse(symbol: number): string {
    const isApart = this.isPinned(symbol) && !this.keepsConditionals;
    return isApart ? this.names.ofEarlyValue(symbol) : this.names.ofSymbol(symbol);
  }

  /** What stands for a conditional that has pinned these variables. */
  linesFor(variables: readonly number[]): string[] {
    const {names} = this;
    if (this.keepsConditionals && variables.length > 0) return ['\tifne\t1\n', '\tendc\n'];
    return variables.map((variable) => `${names.ofEarlyValue(variable)}\tequ\t${names.ofSymbol(variable)}\n`);
  }

  private isPinned(symbol: number): boolean {
    return this.pinned.has(this.symbols.canonical(symbol));
  }

  private isEarlyVariable(symbol: number): boolean {
    return (this.symbols.flagsOf(symbol) & EARLY_VARIABLE) === EARLY_VARIABLE;
  }
}
