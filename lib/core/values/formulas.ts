import type {Spool, SpoolReader} from '../storage/spool.js';
import {type Choice, Formula, NO_SYMBOL} from './formula.js';
import {Operator} from './operators.js';
import {readValue, writeValue} from './storage.js';
import {constantOf, indexOf, NO_TERMS, type Sum, termsOf, Unknown, unknownValue, type Value, valueOf} from './sum.js';

/** A fleeting formula has a negative index. */
const isFleeting = (unknown: number): boolean => unknown < 0;

/**
 * All the formulas. Most are only on their way to the journal, which can spill them; these are fleeting,
 * and last for one batch. A value that stays in memory must have lasting ones alone.
 */
export class Formulas {
  readonly lasting: Formula[] = [];
  /** While set, operators make fleeting formulas. */
  areFleeting = false;
  private readonly fleeting: Formula[] = [];
  /** How many of the fleeting ones have been written. */
  private written = 0;
  private readonly copies = new Map<Formula, Sum>();

  get isEmpty(): boolean {
    return this.lasting.length === 0 && this.fleeting.length === 0;
  }

  /** The formula that an unknown of that kind stands for. */
  behind(unknown: number): Formula {
    return isFleeting(unknown) ? this.fleeting[~indexOf(unknown)] : this.lasting[indexOf(unknown)];
  }

  add(operator: Operator, left: Value, right: Value, written: readonly Value[]): Formula {
    return this.areFleeting ? this.addFleeting(operator, left, right) : this.addLasting(operator, left, right, written);
  }

  addLasting(operator: Operator, left: Value, right: Value, written: readonly Value[], symbol = NO_SYMBOL): Formula {
    const self = unknownValue(Unknown.Formula, this.lasting.length);
    return this.lasting[this.lasting.push(new Formula(self, operator, left, right, written, symbol)) - 1];
  }

  addChoice(awaited: Sum, outcomeFor: Choice['outcomeFor']): Sum {
    const formula = this.addLasting(Operator.Choose, awaited, 0, [awaited]);
    formula.choice = {outcomeFor, picker: undefined, fault: undefined};
    return formula.self;
  }

  /** The same value, with lasting formulas in place of its fleeting ones. */
  kept(value: Value): Value {
    if (this.fleeting.length === 0) return value;
    const {copies} = this;
    const uncopiedIn = (part: Value): Formula[] =>
      termsOf(part).flatMap((unknown, i) =>
        i % 2 === 0 && isFleeting(unknown) && !copies.has(this.behind(unknown)) ? [this.behind(unknown)] : [],
      );
    const copied = (part: Value): Value =>
      valueOf(
        constantOf(part),
        termsOf(part).map((unknown, i) =>
          i % 2 === 0 && isFleeting(unknown) ? (copies.get(this.behind(unknown)) as Sum).terms[0] : unknown,
        ),
      );
    for (const path = uncopiedIn(value); path.length > 0;) {
      const formula = path[path.length - 1];
      const below = [...uncopiedIn(formula.left), ...uncopiedIn(formula.right)];
      if (path.push(...below) && below.length > 0) continue;
      const operands = [copied(formula.left), copied(formula.right)];
      copies.set(
        formula,
        copies.get(formula) ?? this.addLasting(formula.operator, operands[0], operands[1], operands).self,
      );
      path.pop();
    }
    return copied(value);
  }

  get areUnwritten(): boolean {
    return this.written < this.fleeting.length;
  }

  /** Writes the fleeting formulas that have not been written. */
  writeTo(spool: Spool): void {
    const {fleeting} = this;
    spool.int(this.written);
    spool.int(fleeting.length);
    for (; this.written < fleeting.length; this.written++) {
      const {operator, left, right} = fleeting[this.written];
      spool.int(operator);
      writeValue(spool, left);
      writeValue(spool, right);
    }
  }

  /** Brings them back under the indices that they had. */
  readFrom(reader: SpoolReader): void {
    this.fleeting.length = reader.int();
    if (this.copies.size > 0) this.copies.clear();
    for (const end = reader.int(); this.fleeting.length < end;) {
      this.addFleeting(reader.int(), readValue(reader), readValue(reader));
    }
  }

  forgetFleeting(): void {
    if (this.fleeting.length === 0) return;
    this.fleeting.length = this.written = 0;
    if (this.copies.size > 0) this.copies.clear();
  }

  private addFleeting(operator: Operator, left: Value, right: Value): Formula {
    const self = unknownValue(Unknown.Formula, ~this.fleeting.length);
    // No symbol is defined by it, so it is part of no cycle.
    return this.fleeting[this.fleeting.push(new Formula(self, operator, left, right, NO_TERMS, NO_SYMBOL)) - 1];
  }
}
