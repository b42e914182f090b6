import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {placeText} from '../../core/diagnostics/place.js';
import {INSTRUCTIONS} from '../../core/language/instructions.js';
import {type Line, LineFlag, Role} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {spellingOf} from '../../core/text/file-names.js';
import {readable} from '../../core/text/text.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import type {Resolver} from '../../core/values/resolver.js';
import type {Sum, Value} from '../../core/values/sum.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import {SymbolFlag, type SymbolTable} from '../../core/values/symbols.js';
import type {Linkage} from '../intermediate/linkage.js';
import type {Sites} from '../intermediate/sites.js';
import type {Define} from '../settings.js';

/** Defines symbols, under the rules for doing so twice. */
export class Definer {
  private readonly symbols: SymbolTable;
  /** `set` symbols that were used before their first definition, and are not pinned yet. */
  private unpinned: number[] = [];

  /** `onLateDefinition` hears of symbols that earlier lines wait for. */
  constructor(
    private readonly resolver: Resolver,
    private readonly linkage: Linkage,
    private readonly sites: Sites,
    onLateDefinition: (symbol: number) => void,
  ) {
    this.symbols = resolver.symbols;
    this.symbols.onLateDefinition = (symbol) => {
      if (this.symbols.flagsOf(symbol) & SymbolFlag.Variable) this.unpinned.push(symbol);
      onLateDefinition(symbol);
    };
  }

  /** A symbol that is only there for `ifdef` may have any text. */
  *doubtsAbout(defines: readonly Define[]): Generator<Fault> {
    for (const {name, value, doubtfulText} of defines) {
      if (doubtfulText === undefined || !(this.symbols.flagsOf(this.symbolOf(name)) & SymbolFlag.Used)) continue;
      const message = `the value of ${quoted(name)}, ${quoted(doubtfulText)}, is not wholly a number, and counts as ${value}`;
      yield new Fault('define-value', message).note('-D takes one number; a shell needs `$10` in single quotes');
    }
  }

  private symbolOf(name: string): number {
    return this.symbols.named(spellingOf(name), 0, Pragma.DollarNotLocal);
  }

  predefine({name, value, pragmas}: Define): void {
    const symbol = this.symbolOf(name);
    const line = {file: '', number: 0, pragmas: pragmas & Pragma.SymbolNoCase};
    this.symbols.define(this.symbols.existing(symbol, pragmas) ?? symbol, value, true, NO_SECTION, line);
  }

  define(symbol: number, value: Value, isVariable: boolean, section: number, line: Line): void {
    const {symbols} = this;
    const existing = symbols.existing(symbol, line.pragmas);
    if (existing !== undefined && !(isVariable && symbols.flagsOf(existing) & SymbolFlag.Variable)) {
      throw this.duplicate(symbol, existing, isVariable, line);
    }
    const held = typeof value === 'number' ? value : this.heldFor(symbol, value, line);
    symbols.define(existing ?? symbol, held, isVariable, section, line);
    if (line.pragmas & Pragma.Export) this.exportByDefault(symbol, section);
  }

  private heldFor(symbol: number, value: Sum, line: Line): Value {
    return this.resolver.definition(symbol, value, () => this.sites.save(line));
  }

  /** Whether the line's label is a valid name that is not defined yet. */
  accepts({label, flags, pragmas}: Line): boolean {
    return (flags & LineFlag.LabelChecked) !== 0 && this.symbols.existing(label, pragmas) === undefined;
  }

  /** For a label that was accepted, and an address that does not refer forward. */
  defineAccepted(symbol: number, address: Value, section: number, line: Line): void {
    this.symbols.define(symbol, address, false, section, line);
    if (line.pragmas & Pragma.Export) this.exportByDefault(symbol, section);
  }

  private exportByDefault(symbol: number, section: number): void {
    if (section !== NO_SECTION && this.symbols.names.scopeOf(symbol) === GLOBAL) {
      this.linkage.exports.push({symbol, site: undefined});
    }
  }

  get hasUnpinned(): boolean {
    return this.unpinned.length > 0;
  }

  /**
   * In lwasm, a use of a `set` symbol ahead of its first definition sees the value that it has at
   * the next conditional after that definition, or else its last value.
   */
  pinVariables(line: Line): void {
    if (this.unpinned.length === 0) return;
    for (const symbol of this.unpinned) {
      this.resolver.pin(symbol);
      line.note(Role.Pin, line.end, line.end, symbol);
    }
    this.unpinned = [];
  }

  private duplicate(symbol: number, existing: number, isVariable: boolean, line: Line): Fault {
    const first = this.symbols.placeOf(existing);
    const mixesKinds = isVariable || this.symbols.flagsOf(existing) & SymbolFlag.Variable;
    const name = readable(this.symbols.names.nameOf(symbol));
    const isSameLine = first.file === line.file && first.number === line.number && line.origin.isExpansion;
    return new Fault('duplicate-symbol', `${quoted(name)} is already defined`, line.labelColumn)
      .note(
        first.number === 0
          ? 'the first definition is in the options (-D)'
          : `the first definition is at ${placeText(first)}`,
      )
      .note(
        INSTRUCTIONS.some(({names}) => names.includes(name.toLowerCase()))
          ? 'in the first column it is a label; indent it to make it an instruction'
          : undefined,
      )
      .note(mixesKinds ? 'a symbol can be defined again only if every definition uses `set`' : undefined)
      .note(isSameLine ? `a local symbol, such as ${quoted(`${name}@`)}, is new in each expansion` : undefined);
  }
}
