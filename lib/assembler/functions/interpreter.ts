import {asFault, cycleText, Fault, quoted} from '../../core/diagnostics/fault.js';
import {NO_LABEL} from '../../core/language/line.js';
import {grouped} from '../../core/text/text.js';
import {isImpossible, Operator} from '../../core/values/operators.js';
import type {Resolver} from '../../core/values/resolver.js';
import {FAILED, hasTerm, type Sum, Unknown, type Value} from '../../core/values/sum.js';
import type {UserFunction} from '../../core/values/user-functions.js';
import {noResult} from '../intermediate/explainer.js';
import type {Run} from '../run.js';
import {misplaced, notAFunction, type Question, QUESTIONS, requireArguments} from '../tokenize/functions.js';
import {Sides, Token} from '../tokenize/tape.js';

/** A call of a user's function that has not returned. */
export interface Frame {
  readonly callee: UserFunction;
  readonly args: readonly Value[];
  readonly caller: Frame | undefined;
  readonly depth: number;
  /** The code that made the call, and where that goes on. */
  readonly code: Int32Array;
  readonly at: number;
}

/** An `if` or `strchar` whose number is not known yet: its tokens, and the call that it is in. */
export interface Suspension {
  readonly code: Int32Array;
  readonly frame: Frame | undefined;
}

/** In steps of the resolver. What stays in memory counts for the room that it takes. */
const COST = {call: 1 / 2, argument: 1, cell: 1 / 32, formula: 16, undecided: 96};
/** What a step counts as against `--max-expansion`. */
const BYTES_PER_STEP = 8;

/** Works out postfix tokens. What the names in them stand for is left to its subclasses. It never recurses. */
export abstract class Interpreter {
  /** Where the latest expression ended. */
  at = 0;
  /** Its operators give no errors. */
  protected isLenient = false;
  protected steps = 0;
  /** How many `if`s around the token at hand may yet pick their other side. */
  private undecided = 0;
  private frame: Frame | undefined = undefined;
  private readonly stack: Value[] = [];
  /** For each value on the stack, the symbol that its expression starts with, or `NO_LABEL`. */
  private readonly leaders: number[] = [];

  constructor(
    protected readonly run: Run,
    protected readonly resolver: Resolver,
  ) {}

  /** Where the expression is on its line, and which line of the run that is. */
  abstract get column(): number;
  abstract get ordinal(): number;

  /** What `Token.Symbol`, `Defined`, `Here` or `DataAddress` stands for. */
  abstract meaning(token: Token, symbol: number): Value;
  protected abstract combine(operator: Operator, left: Value, right: Value): Value;
  /** The value as a number, if it can be one by now. */
  protected abstract known(value: Value): Value;
  protected abstract suspend(awaited: Sum, suspension: Suspension): Value;
  /** Undefined if it cannot be asked here. `label` is the symbol that the first argument starts with. */
  protected abstract answer(question: Question, args: Value[], label: number): Value | undefined;

  /** The code may be part of a call, and may start with a value on the stack. */
  protected evaluate(code: Int32Array, at: number, frame?: Frame, first: Value = 0): Value {
    this.frame = frame;
    this.undecided = 0;
    this.stack[0] = first;
    try {
      return this.interpret(code, at);
    } catch (thrown) {
      throw asFault(thrown).note(this.frame?.callee.whereabouts);
    }
  }

  private interpret(code: Int32Array, at: number): Value {
    const {stack, leaders, frame: outermost} = this;
    for (let top = 0; ;) {
      const token: Token = code[at++];
      switch (token) {
        case Token.Constant:
          stack[++top] = code[at++];
          leaders[top] = NO_LABEL;
          break;
        case Token.Symbol:
        case Token.Defined:
          stack[++top] = this.meaning(token, (leaders[top] = code[at++]));
          break;
        case Token.Here:
        case Token.DataAddress:
          stack[++top] = this.meaning(token, (leaders[top] = NO_LABEL));
          break;
        case Token.Operator:
          top--;
          stack[top] = this.apply(code[at++], stack[top], stack[top + 1]);
          break;
        case Token.Parameter:
          stack[++top] = (this.frame as Frame).args[code[at++]];
          leaders[top] = NO_LABEL;
          break;
        case Token.If: {
          const condition = this.known(stack[top]);
          const end = at + 1 + code[at];
          if (typeof condition === 'number') {
            stack[top] = condition;
            if (condition === 0) stack[++top] = 0;
            at += 3 + (condition === 0 ? code[at + 1] : 0);
          } else if (code[at + 2] === Sides.Arithmetic) {
            this.undecided++;
            at += 3;
          } else {
            stack[top] = this.postpone(stack[top], code, at - 1, (at = end));
          }
          break;
        }
        case Token.Else:
          if (typeof stack[top - 1] === 'number') {
            stack[++top] = 0;
            at += code[at];
          }
          at++;
          break;
        case Token.EndIf:
          top -= 2;
          stack[top] = this.either(stack[top], stack[top + 1], stack[top + 2]);
          break;
        case Token.Character: {
          const index = this.known(stack[top]);
          const end = at + 1 + code[at];
          stack[top] =
            typeof index === 'number' ? this.character(code, at, index) : this.postpone(stack[top], code, at - 1, end);
          at = end;
          break;
        }
        case Token.Question: {
          const question = QUESTIONS[code[at++]];
          const end = top + 1;
          top = end - question.parameters.length;
          const answer = this.answer(question, stack.slice(top, end), leaders[top]);
          if (answer === undefined) throw misplaced(question, this.column);
          stack[top] = answer;
          break;
        }
        case Token.Call: {
          const count = code[at + 1];
          top -= count;
          const body = this.enter(code[at], stack.slice(top + 1, top + 1 + count), code, (at += 2));
          if (body === undefined) {
            stack[++top] = FAILED;
          } else {
            code = body;
            at = 0;
          }
          break;
        }
        default:
          if (this.frame === outermost) {
            this.at = at;
            return stack[top];
          }
          ({code, at, caller: this.frame} = this.frame as Frame);
      }
    }
  }

  private apply(operator: Operator, left: Value, right: Value): Value {
    if (isImpossible(operator, right) && !this.isLenient && this.undecided === 0) throw noResult(operator, this.column);
    const result = this.combine(operator, left, right);
    if (this.frame !== undefined && hasTerm(result, Unknown.Formula)) this.spend(COST.formula, this.frame);
    return result;
  }

  /** Arithmetic can be written out on both sides before the condition is known. That can spill, and a linker can finish it. */
  private either(condition: Value, a: Value, b: Value): Value {
    if (typeof condition === 'number') return condition === 0 ? b : a;
    this.undecided--;
    // Inside a call, each formula is counted anyway.
    if (this.frame === undefined) this.resolver.spend(COST.undecided);
    const otherwise = this.apply(Operator.When, this.apply(Operator.Equal, condition, 0), b);
    return this.apply(Operator.Add, this.apply(Operator.When, condition, a), otherwise);
  }

  private character(code: Int32Array, at: number, index: number): number {
    const length = code[at];
    if (index >= 0 && index < length) return code[at + 1 + index];
    const range = length === 0 ? 'the text is empty' : `the index must be from 0 to ${length - 1}`;
    throw new Fault('out-of-range', `\`strchar\` has no character ${index}: ${range}`, this.column);
  }

  private postpone(awaited: Value, code: Int32Array, from: number, to: number): Value {
    const rest = code.slice(from, to + 1).fill(Token.End, -1);
    if (this.frame !== undefined) this.spend(2 * COST.formula + rest.length * COST.cell, this.frame);
    return this.suspend(awaited as Sum, {code: rest, frame: this.frame});
  }

  /** Returns the body, unless a mistake in it has been reported. */
  private enter(id: number, args: Value[], code: Int32Array, at: number): Int32Array | undefined {
    const {functions, settings} = this.run;
    const callee = functions.all[id];
    if (callee.definedAt === undefined || callee.definedAt.ordinal > this.ordinal) {
      throw notAFunction(callee.name, functions, this.column);
    }
    requireArguments(callee, args.length, this.column);
    if (callee.code === undefined) return undefined;
    const frame = (this.frame = {callee, args, caller: this.frame, depth: (this.frame?.depth ?? 0) + 1, code, at});
    if (frame.depth > settings.limits.maxDepth) {
      const limit = `the limit of ${grouped(settings.limits.maxDepth)} (--max-depth)`;
      throw new Fault('limit', `functions nest deeper than ${limit}: ${recursionIn(frame)}`, this.column).fatal();
    }
    this.spend(COST.call + args.length * COST.argument + callee.code.length * COST.cell, frame);
    return callee.code;
  }

  private spend(steps: number, {callee}: Frame): void {
    this.steps += steps;
    if ((this.steps + this.stack.length) * BYTES_PER_STEP > this.run.settings.limits.maxExpansion) {
      const message = `${quoted(callee.name)} takes more steps than the limit allows (--max-expansion)`;
      throw new Fault('limit', message, this.column).fatal();
    }
    this.resolver.spend(Math.ceil(steps));
  }
}

/** The functions that call one another, nearest to the innermost call. */
function recursionIn(innermost: Frame): string {
  const seen = new Set<UserFunction>();
  let frame: Frame | undefined = innermost;
  for (; frame !== undefined && !seen.has(frame.callee); frame = frame.caller) seen.add(frame.callee);
  const inward = [...seen].reverse();
  const names = inward.map(({name}) => name);
  return frame === undefined ? names.join(' -> ') : cycleText(names.slice(0, inward.indexOf(frame.callee) + 1));
}
