import {cycleText, Fault, quoted} from '../../core/diagnostics/fault.js';
import {COST_OF_COMPARING, type Patience} from '../../core/diagnostics/patience.js';
import {type Place, placeText} from '../../core/diagnostics/place.js';
import type {Reporter} from '../../core/diagnostics/reporter.js';
import {didYouMean, MOST_SLIPS} from '../../core/diagnostics/suggest.js';
import {INSTRUCTIONS} from '../../core/language/instructions.js';
import {Pragma} from '../../core/language/pragmas.js';
import {byteString, grouped, readable} from '../../core/text/text.js';
import {type Formula, NO_SYMBOL} from '../../core/values/formula.js';
import {cycleThrough, Obstacles} from '../../core/values/obstacles.js';
import {MOST_STEPS, Operator} from '../../core/values/operators.js';
import type {Resolver} from '../../core/values/resolver.js';
import type {Value} from '../../core/values/sum.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import type {Run} from '../run.js';
import type {Linkage} from './linkage.js';
import {neighboursOf, whyOutOfScope} from './scope-advice.js';
import type {Sites} from './sites.js';

export const noResult = (operator: Operator, column: number): Fault =>
  operator === Operator.Angle
    ? new Fault('out-of-range', `a whole turn must have from 1 to ${grouped(MOST_STEPS)} steps`, column)
    : new Fault('division-by-zero', 'division by zero', column);

/** Says why a value is not a number. */
export class Explainer {
  private readonly symbols: SymbolTable;
  private readonly reporter: Reporter;
  private readonly reportedCycles = new Set<Formula>();

  constructor(
    private readonly resolver: Resolver,
    private readonly run: Run,
    private readonly sites: Sites,
    /** Undefined if the output cannot have imports. */
    private readonly linkage: Linkage | undefined,
  ) {
    this.symbols = resolver.symbols;
    this.reporter = run.reporter;
  }

  /** Reports the mistakes among the obstacles. Returns false if there are none, reported now or earlier. */
  reportMistakes(obstacles: Obstacles, column: number, site: number): boolean {
    const {cycle, impossible, fault, failed} = obstacles;
    const undefinedSymbols = obstacles.undefinedSymbols.filter((symbol) => !this.isImported(symbol, site));
    if (undefinedSymbols.length === 0 && !cycle && impossible === undefined && !fault) return failed;
    const place = this.sites.load(site);
    for (const symbol of undefinedSymbols) this.reporter.report(this.undefinedSymbol(symbol, column, place), place);
    if (cycle) this.reportCycle(cycle, column, place);
    if (impossible !== undefined) this.reporter.report(noResult(impossible, column), place);
    if (fault) this.reporter.report(fault);
    return true;
  }

  /** For a resolved value, once all symbols are defined. */
  reportNotConstant(value: Value, column: number, site: number): void {
    if (this.reportMistakes(new Obstacles(this.resolver, value), column, site)) return;
    const fault = new Fault('not-constant', 'this value must be a constant, but only the linker can know it', column);
    this.reporter.report(fault.note('it depends on an import, or on where a section goes'), this.sites.load(site));
  }

  /** For a resolved value that its line needs at once. Undefined if it follows from an earlier mistake. */
  notYetKnown(value: Value, code: Fault['code'], column: number, place: Place): Fault | undefined {
    const {undefinedSymbols, unsettled, cycle, impossible, fault, failed} = new Obstacles(this.resolver, value);
    if (failed) return undefined;
    if (fault) return fault;
    if (cycle) return void this.reportCycle(cycle, column, place);
    if (impossible !== undefined) return noResult(impossible, column);
    const opening = 'the value must be known on this line, but';
    if (undefinedSymbols.length > 0) {
      const [symbol] = undefinedSymbols;
      const message = `${opening} ${this.describe(symbol)} is not defined yet`;
      return new Fault(code, message, this.findName(symbol, column, place) ?? column).advise((patience) =>
        this.advice(symbol, place, patience),
      );
    }
    const reason =
      unsettled.length > 0 ? 'it depends on the size of a line that is not settled yet' : 'only the linker can know it';
    return new Fault(code, `${opening} ${reason}`, column);
  }

  /** Reports the cycles that no line has run into. A symbol that only names itself is harmless. */
  reportUnusedCycles(): void {
    for (const formula of this.resolver.formulas.lasting) {
      this.resolver.resolve(formula.self);
      if (!formula.cyclic || this.reportedCycles.has(formula)) continue;
      const named = cycleThrough(this.resolver, formula).filter(({symbol}) => symbol !== NO_SYMBOL);
      if (named.length > 1) this.reportCycle(named[0], undefined, this.sites.load(named[0].site));
    }
  }

  /** Under `pragma undefextern`, to use an undefined symbol is to import it. */
  isImported(symbol: number, site: number): boolean {
    const {linkage} = this;
    if (!linkage || this.symbols.isBranchPoint(symbol)) return false;
    if (linkage.importNamed(symbol) !== undefined) return true;
    const isImplied = (this.sites.pragmasAt(site) & Pragma.UndefExtern) !== 0;
    if (isImplied) linkage.addImport(symbol);
    return isImplied;
  }

  private reportCycle(start: Formula, column: number | undefined, place: Place): void {
    if (this.reportedCycles.has(start)) return;
    const members = cycleThrough(this.resolver, start);
    for (const member of members) this.reportedCycles.add(member);
    const inOrder = members.map(({symbol}) => symbol).filter((symbol) => symbol !== NO_SYMBOL);
    const first = inOrder.indexOf(inOrder.reduce((a, b) => Math.min(a, b)));
    const named = [...inOrder.slice(first), ...inOrder.slice(0, first)];
    const names = named.map((symbol) => readable(this.symbols.names.nameOf(symbol)));
    const fault = new Fault('cycle', `${quoted(names[0])} is defined in terms of itself: ${cycleText(names)}`, column);
    named
      .slice(0, 4)
      .forEach((symbol, i) =>
        fault.note(`${quoted(names[i])} is defined at ${placeText(this.symbols.placeOf(symbol))}`),
      );
    this.reporter.report(fault, place);
  }

  private describe(symbol: number): string {
    return this.symbols.isBranchPoint(symbol)
      ? 'the branch point'
      : quoted(readable(this.symbols.names.nameOf(symbol)));
  }

  private undefinedSymbol(symbol: number, column: number, place: Place): Fault {
    if (this.symbols.isBranchPoint(symbol)) {
      return new Fault('undefined-symbol', 'there is no branch point in that direction', column).note(
        '`<` is the nearest `!` label above, and `>` the nearest below',
      );
    }
    const at = this.findName(symbol, column, place);
    return new Fault('undefined-symbol', `${this.describe(symbol)} is not defined`, at ?? column)
      .note(at === undefined ? this.howReached(symbol, place) : undefined)
      .advise((patience) => this.advice(symbol, place, patience));
  }

  /** For a symbol that the line itself does not name. */
  private howReached(symbol: number, {text, start, end}: Place): string {
    const users = this.run.functions.all.filter(({symbols}) => symbols.includes(symbol));
    const user = users.find(({name}) => byteString(text, start, end).includes(`${name}(`)) ?? users.at(0);
    return user ? `it is used ${user.whereabouts}` : 'a symbol on this line is defined in terms of it';
  }

  private findName(symbol: number, column: number, {text, start, end}: Place): number | undefined {
    const line = Buffer.from(text.buffer, text.byteOffset + start, end - start);
    const at = line.indexOf(this.symbols.names.nameOf(symbol), column, 'latin1');
    return at < 0 ? undefined : at;
  }

  private advice(symbol: number, place: Place, patience: Patience): string | undefined {
    const {names} = this.symbols;
    if (this.symbols.isBranchPoint(symbol)) return undefined;
    const namesake = this.run.functions.find(names.nameOf(symbol), names.scopeOf(symbol));
    if (namesake) return `it is a function: write ${quoted(namesake.usage)}`;
    const joined = mnemonicWithRegister(names.nameOf(symbol), place);
    if (joined) return `a register is part of the mnemonic: write ${quoted(joined)}`;
    if (place.pragmas & Pragma.Only6809 && /^[efw]$/i.test(names.nameOf(symbol))) {
      return 'the 6809 has no such register; the 6309 does';
    }
    const isLocal = names.scopeOf(symbol) !== GLOBAL;
    const outOfScope = isLocal ? whyOutOfScope(this.run, symbol, place, patience) : undefined;
    return (
      outOfScope ??
      this.run.whereElse(names.nameOf(symbol), patience) ??
      didYouMean(names.nameOf(symbol), this.likelyNames(symbol, patience))
    );
  }

  /** The visible names of about this one's length, the nearest in the source first. */
  private *likelyNames(from: number, patience: Patience): Generator<string> {
    const {symbols} = this;
    const {names} = symbols;
    for (const symbol of neighboursOf(from, names.count, patience)) {
      const isVisible = names.scopeOf(symbol) === GLOBAL || names.scopeOf(symbol) === names.scopeOf(from);
      const isAlike = Math.abs(names.lengthOf(symbol) - names.lengthOf(from)) <= MOST_SLIPS;
      if (isVisible && isAlike && symbols.isDefined(symbol) && patience.allows(COST_OF_COMPARING)) {
        yield names.nameOf(symbol);
      }
    }
  }
}

/** `asla`, for the line `asl a`. */
function mnemonicWithRegister(name: string, {text, start, end}: Place): string | undefined {
  if (!/^[abdefwxyus]$/i.test(name)) return undefined;
  const stem = new RegExp(`\\s([a-z]+)\\s+${name}(?:\\s|$)`, 'i').exec(
    byteString(text, start, Math.min(end, start + 200)),
  )?.[1];
  const joined = `${stem}${name}`.toLowerCase();
  return INSTRUCTIONS.some(({names}) => names.includes(joined)) ? joined : undefined;
}
