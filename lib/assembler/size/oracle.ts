import {asFault} from '../../core/diagnostics/fault.js';
import {type Batch, type Line, Role} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Reading} from '../../core/values/resolver.js';
import {hasTerm, Unknown, type Value} from '../../core/values/sum.js';
import {type DefiningLine, SymbolFlag} from '../../core/values/symbols.js';
import type {Snippet} from '../expand/bodies/snippet.js';
import type {Slot} from '../expand/bodies/template.js';
import type {Answer, Oracle, Recipe} from '../expand/oracle.js';
import type {Tokenizer} from '../tokenize/tokenizer.js';
import {Recipes} from './recipes.js';
import type {Sizer} from './sizer.js';

/** Answers expand's questions from the state of pass 1. */
export class SizerOracle implements Oracle {
  private readonly recipes: Recipes;

  constructor(
    private readonly tokenizer: Tokenizer,
    private readonly sizer: Sizer,
  ) {
    this.recipes = new Recipes(tokenizer, sizer.run.symbols);
  }

  catchUp(batch: Batch): void {
    this.sizer.sizeLines(this.tokenizer.tokenize(batch));
  }

  flagsOf(name: string, scope: number): number {
    const {symbols} = this.sizer.run;
    return symbols.flagsOf(symbols.named(name, scope, 0));
  }

  isDefined(name: string, line: Line, at?: number): boolean {
    const {symbols} = this.sizer.run;
    const symbol = symbols.named(
      name,
      at === undefined ? line.scope : line.scopeOf(at, at + name.length),
      line.pragmas,
    );
    if (at !== undefined) line.note(Role.Name, at, at + name.length, symbol);
    return symbols.isDefined(symbol);
  }

  evaluate(line: Line, isCondition = false): Answer {
    try {
      const end = this.tokenizer.question(line);
      return {value: this.constant(line, isCondition), end};
    } catch (thrown) {
      line.fail(asFault(thrown));
      return {value: undefined, end: line.end};
    }
  }

  recipeFor(line: Line, slots: readonly Slot[]): Recipe | undefined {
    return this.recipes.recipeFor(line, slots);
  }

  condition(recipe: Recipe, args: readonly Snippet[]): number | undefined {
    const {definer, settler} = this.sizer;
    return definer.hasUnpinned || settler.hasWork ? undefined : this.recipes.valueOf(recipe, args);
  }

  assign(recipe: Recipe, args: readonly Snippet[], line: DefiningLine): boolean {
    const {run, section} = this.sizer;
    const {symbols} = run;
    const isVariable = (symbols.flagsOf(recipe.label) & SymbolFlag.Variable) !== 0;
    if (!isVariable || line.pragmas & Pragma.Export) return false;
    const value = this.recipes.valueOf(recipe, args);
    if (value !== undefined) symbols.define(symbols.canonical(recipe.label), value, true, section, line);
    return value !== undefined;
  }

  private constant(line: Line, isCondition: boolean): number | undefined {
    const {location, journal, operands, resolver, settler, definer, explainer} = this.sizer;
    location.beginLine();
    journal.line = line;
    operands.at = line.firstOperand;
    resolver.formulas.areFleeting = true;
    let value = operands.next();
    if (typeof value !== 'number' && isCondition && line.pragmas & Pragma.CondUndefZero) {
      value = this.reading(Reading.ZeroIfUndefined, () => resolver.resolve(value));
    }

    // lwasm settles what it can at each conditional, and the sizes of later lines depend on that.
    if (isCondition) definer.pinVariables(line);
    if (isCondition && settler.hasWork) this.reading(Reading.Pinned, () => settler.catchUp());
    value = resolver.resolve(value);
    if (typeof value === 'number') return value;
    if (!hasTerm(value, Unknown.Symbol)) this.reading(Reading.Pinned, () => settler.settleWhatCan());
    const settled: Value = resolver.resolve(value);
    if (typeof settled === 'number') return settled;

    const fault = explainer.notYetKnown(settled, 'condition-not-constant', operands.column, line);
    if (fault) throw fault;
    return undefined;
  }

  private reading<T>(reading: Reading, action: () => T): T {
    const {resolver} = this.sizer;
    resolver.read(reading);
    const result = action();
    resolver.read(Reading.Current);
    return result;
  }
}
