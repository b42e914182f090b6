// A body is the same at every call. So a line that comes up often is read once, with a name in each slot, and its gist is
// kept: all that the fast lane needs to act on the line.
import {asFault} from '../../../core/diagnostics/fault.js';
import type {Origin} from '../../../core/diagnostics/place.js';
import {Line, LineFlag} from '../../../core/language/line.js';
import type {Operation} from '../../../core/language/operation.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {Char, skipBlanks, STARTS_NAME} from '../../../core/text/characters.js';
import {VALUE_TESTS} from '../conditions.js';
import {Shape, splitFields} from '../fields.js';
import {callOn, isBare} from '../macros/call.js';
import type {Macro} from '../macros/macro.js';
import {FEW_ARGUMENTS} from '../meter.js';
import type {Opcodes} from '../opcodes.js';
import type {Oracle, Recipe} from '../oracle.js';
import {isElseIf} from '../traps.js';
import type {Snippet} from './snippet.js';
import {partOf, Reference, type Template} from './template.js';

export const enum Action {
  /** The line takes the general path, even in a skipped branch. */
  Decline,
  /** It does so unless it is skipped. */
  DeclineOrSkip,
  /** It is for pass 1 alone. */
  HandOn,
  Call,
  Set,
  Test,
  Else,
  End,
}

const BRACKETS: Readonly<Partial<Record<string, Action>>> = {else: Action.Else, endc: Action.End, endif: Action.End};

/** It holds for as long as the pragmas and the user's opcodes stay as they are. */
export class Gist {
  action = Action.Decline;
  /** The line as it was read, for its fields and its operation. */
  readonly head = new Line();
  recipe: Recipe | undefined = undefined;
  holds: ((value: number) => boolean) | undefined = undefined;
  macro: Macro | undefined = undefined;
  /** The arguments of a call, and the defaults after them. */
  given: readonly Template[] = [];
  defaults: readonly Snippet[] = [];
  readonly file: string;
  readonly number: number;
  readonly version: number;
  private readonly ownLength: number;
  private readonly argumentsUsed: readonly number[];

  constructor(
    readonly template: Template,
    readonly origin: Origin,
    readonly pragmas: number,
    opcodes: Opcodes,
    oracle: Oracle,
  ) {
    this.file = template.file;
    this.number = template.number;
    this.version = opcodes.version;
    this.ownLength = template.slots.reduce((length, {from, to}) => length - (to - from), template.text.length);
    this.argumentsUsed = template.slots.map(({index}) => index);
    try {
      this.read(opcodes, oracle);
    } catch (thrown) {
      // The line gets its message when it is written out.
      asFault(thrown);
    }
  }

  /** Of the line as it would be written out, with its end. */
  lengthWith(args: readonly Snippet[]): number {
    const {argumentsUsed} = this;
    let length = this.ownLength;
    for (let i = 0; i < argumentsUsed.length; i++) {
      if (argumentsUsed[i] < args.length) length += args[argumentsUsed[i]].length;
    }
    return length;
  }

  private read(opcodes: Opcodes, oracle: Oracle): void {
    const {origin, pragmas, file, template} = this;
    const {slots} = template;
    const line = Object.assign(this.head, {origin, pragmas, file});
    const text = Buffer.from(template.text);
    for (const {from, to} of slots) text.fill('z', from, to);
    line.pointAt(text, 0, text.length - 1);
    if (splitFields(line) !== Shape.Statement || line.flags & (LineFlag.BranchPoint | LineFlag.Numbered)) return;
    if (slots.some(({from}) => from <= line.nameEnd) || opcodes.macros.dependsOnRealm(line)) return;
    const builtIn = opcodes.builtInOn(line);
    if (!(builtIn ? builtIn.traits & Trait.Conditional : isElseIf(line.nameText()))) this.action = Action.DeclineOrSkip;
    if (slots.some(({reference}) => reference !== Reference.Argument)) return;
    const macro = opcodes.calledBy(line, builtIn);
    if (macro && !builtIn) this.readCall(macro, line);
    else if (builtIn && opcodes.admits(builtIn, pragmas)) this.readBuiltIn((line.operation = builtIn), line, oracle);
  }

  private readCall(macro: Macro, line: Line): void {
    const {given, args, end} = callOn(macro, line);
    const written = given.slice(1);
    const isWhole = written.every(isBare) && written.map(String).join(',').length === end - line.operandStart;
    const isDoubtful = line.text[end] === Char.Space && STARTS_NAME[line.text[end + 1]] === 1;
    if (!isWhole || isDoubtful || !this.endsAt(line, end)) return;
    if (given.length > FEW_ARGUMENTS || (written.length > macro.reach && macro.reach > 0)) return;
    this.action = Action.Call;
    this.macro = macro;
    this.given = written.map(({from, to}) => partOf(this.template, from, to));
    this.defaults = args.slice(given.length);
  }

  private readBuiltIn({name, expand, size}: Operation, line: Line, oracle: Oracle): void {
    if (expand === undefined && size !== undefined) this.action = Action.HandOn;
    if ((name === 'set') !== ((line.flags & LineFlag.Labelled) !== 0)) return;
    const bracket = BRACKETS[name];
    if (bracket !== undefined && this.endsAt(line, line.nameEnd) && !/^if/i.test(line.operandText())) {
      this.action = bracket;
    }
    this.holds = VALUE_TESTS.get(name);
    if (name !== 'set' && !this.holds) return;
    this.recipe = oracle.recipeFor(line, this.template.slots);
    if (this.recipe && this.endsAt(line, this.recipe.end)) this.action = this.holds ? Action.Test : Action.Set;
  }

  /** Whether nothing follows but a comment that has no slot, and that no one could take for more of the operand. */
  private endsAt({text, end: lineEnd, pragmas}: Line, end: number): boolean {
    const next = skipBlanks(text, end);
    if (next === lineEnd) return true;
    const isComment = text[next] === Char.Semicolon || (STARTS_NAME[text[next]] === 1 && !(pragmas & Pragma.NewSource));
    return next > end && isComment && this.template.slots.every(({to}) => to <= end);
  }
}
