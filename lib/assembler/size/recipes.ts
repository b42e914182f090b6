// The expressions of a body's lines, read once and then worked out for each set of arguments.
import {type Line, LineFlag, NO_LABEL, type Note, Role} from '../../core/language/line.js';
import {Char, STARTS_NAME} from '../../core/text/characters.js';
import {byteString} from '../../core/text/text.js';
import {simplified} from '../../core/values/operators.js';
import type {Value} from '../../core/values/sum.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import type {Snippet} from '../expand/bodies/snippet.js';
import type {Slot} from '../expand/bodies/template.js';
import type {Recipe} from '../expand/oracle.js';
import {PlainValues} from '../tokenize/plain-values.js';
import {Token, tokensIn} from '../tokenize/tape.js';
import type {Tokenizer} from '../tokenize/tokenizer.js';

/** An argument is text, so `1+2` is one value only in a hole that no tighter operator touches. */
const enum Hole {
  ForTerm = -1,
  ForSum = -2,
}

function holeAt({text, operandStart}: Line, {from, to}: Slot, end: number): Hole {
  const isOpenBefore = /(?:^|\(|[\w)]\+)$/.test(byteString(text, operandStart, from));
  return isOpenBefore && /^(?:[-+)]|$)/.test(byteString(text, to, end)) ? Hole.ForSum : Hole.ForTerm;
}

export class Recipes {
  private readonly stack: number[] = [];
  private readonly values: PlainValues;
  /** Where the latest term of an argument ends. */
  private endOfTerm = 0;

  constructor(
    private readonly tokenizer: Tokenizer,
    private readonly symbols: SymbolTable,
  ) {
    this.values = new PlainValues(symbols.names);
  }

  /** Undefined unless each slot is a whole term, and the rest is numbers, global symbols and operators. */
  recipeFor(line: Line, slots: readonly Slot[]): Recipe | undefined {
    const {tokenizer, symbols} = this;
    const uses: Note[] = (line.notes = []);
    const end = tokenizer.question(line);
    const postfix = tokenizer.tape.codeAt(line.firstOperand);
    // What a function's name means may change, and a second grouping has to be compared.
    if (/\w\(/.test(byteString(line.text, line.operandStart, end)) || postfix.at(-1) === Token.Legacy) return undefined;
    const label = line.flags & LineFlag.Labelled ? symbols.named(line.labelText(), line.scope, line.pragmas) : NO_LABEL;
    if (label !== NO_LABEL && !this.isGlobal(label)) return undefined;

    const places = uses.filter(({role}) => role === Role.Use);
    const code: number[] = [];
    let filled = 0;
    for (const [token, subject] of tokensIn(postfix)) {
      const [use, slot] = [token === Token.Symbol ? places.shift() : undefined, slots.at(filled)];
      const isPlain = use ? this.isGlobal(subject) : token === Token.Constant || token === Token.Operator;
      if (!isPlain) return undefined;
      if (use && use.from === slot?.from && use.to === slot.to) {
        code.push(holeAt(line, slots[filled++], end), slot.index);
      } else {
        code.push(token, subject);
      }
    }
    return filled === slots.length ? {code, label, end} : undefined;
  }

  /** Undefined unless everything in it is a number. */
  valueOf({code}: Recipe, args: readonly Snippet[]): number | undefined {
    const {stack} = this;
    let top = -1;
    for (let at = 0; at < code.length; at += 2) {
      const token: Token | Hole = code[at];
      const subject = code[at + 1];
      let value: Value | undefined;
      if (token === Token.Constant) value = subject;
      else if (token === Token.Operator) value = simplified(subject, stack[(top -= 2) + 1], stack[top + 2]);
      else if (token === Token.Symbol) value = this.symbols.use(subject);
      else if (subject < args.length) value = this.argument(args[subject], token === Hole.ForSum);
      if (typeof value !== 'number') return undefined;
      stack[++top] = value;
    }
    return stack[0];
  }

  private argument({text, from, to}: Snippet, maySum: boolean): number | undefined {
    let sum = 0;
    for (let at = from, sign = 1; at < to; at = this.endOfTerm + 1) {
      const term = this.term(text, at);
      if (typeof term !== 'number') break;
      sum = (sum + sign * term) | 0;
      if (this.endOfTerm === to) return sum;
      const operator = text[this.endOfTerm];
      if (!maySum || (operator !== Char.Plus && operator !== Char.Minus)) break;
      sign = operator === Char.Plus ? 1 : -1;
    }
    return undefined;
  }

  /** A number or a global symbol. */
  private term(text: Uint8Array, from: number): Value | undefined {
    const {values, symbols} = this;
    if (STARTS_NAME[text[from]] === 0) {
      return (this.endOfTerm = values.number(text, from)) > from ? values.value : undefined;
    }
    const symbol = symbols.names.internAt(text, from, 0, 0);
    this.endOfTerm = symbols.names.endOfName;
    return this.isGlobal(symbol) ? symbols.use(symbol) : undefined;
  }

  private isGlobal(symbol: number): boolean {
    return this.symbols.names.scopeOf(symbol) === GLOBAL;
  }
}
