import {quoted} from '../../../core/diagnostics/fault.js';
import {Origin, type Place} from '../../../core/diagnostics/place.js';
import type {Line} from '../../../core/language/line.js';
import {Char, characterSet, DIGITS, IS_LETTER, LETTERS} from '../../../core/text/characters.js';
import type {Snippet} from '../bodies/snippet.js';
import {Reference} from '../bodies/template.js';
import {claimed, isLocalSign} from '../scopes/marks.js';
import {splitArguments} from './arguments.js';
import type {Macro} from './macro.js';
import {splitModern, ungrouped} from './modern-arguments.js';
import {inPlaces, remarkOnStranger, requireFit, strangerIn, withDefaults} from './parameters.js';

const IS_BARE = characterSet(`${LETTERS}${DIGITS}_.#+-*/%&|^~!`);

/** Whether an argument is one word under any rules, in which nothing needs a mark or a warning. */
export function isBare({text, from, to}: Snippet): boolean {
  for (let at = from; at < to; at++) {
    if (IS_BARE[text[at]] === 0 && (text[at] !== Char.Dollar || isLocalSign(text, at, from, to))) return false;
  }
  return to > from;
}

export function callOn(macro: Macro, line: Line): MacroCall {
  const {signature, isModern} = macro;
  const isDeclared = signature.parameters.length > 0;
  const given = [macro.ownName];
  const end = isModern ? splitModern(line, given) : splitArguments(line, given, isDeclared);
  return new MacroCall(macro, given, isModern || isDeclared ? placed(given, macro, line) : given, end);
}

/** A line's call of a macro. */
export class MacroCall {
  /**
   * `given` has the macro's name, and then the arguments as they were split. `args` has them in their places, as the
   * body gets them. `end` is where they end in the line's text.
   */
  constructor(
    readonly macro: Macro,
    readonly given: readonly Snippet[],
    readonly args: readonly Snippet[],
    readonly end: number,
  ) {}

  /** The origin of the lines that it expands to. */
  originAt(line: Line): Origin {
    const {macro, given, end} = this;
    const origin = new Origin('macro', macro.name, line);
    origin.call = this;
    if (macro.signature.folds) origin.folds++;
    const goesOnInWords = line.text[end] === Char.Space && IS_LETTER[line.text[end + 1]] === 1;
    if (goesOnInWords && given.length === 2 && /^[a-z]+$/i.test(given[1].toString())) {
      origin.doubtfulArgument = given[1].toString();
    }
    return origin;
  }

  isGiven(argument: string): boolean {
    return this.given.map(String).includes(argument, 1);
  }

  /** What about the call may have caused an error on a line of its expansion. */
  remarkOn({file, number}: Place): string | undefined {
    const {body, signature, isModern} = this.macro;
    const args = this.args.map(String);
    const slots = body.find((template) => template.number === number && template.file === file)?.slots ?? [];
    const used = slots.filter(({reference}) => reference === Reference.Argument).map(({index}) => index);
    const stranger = signature.parameters.length > 0 ? strangerIn(this.given, signature) : undefined;
    if (stranger && used.length > 0) return remarkOnStranger(stranger, signature);
    const split = isModern ? undefined : used.find((index) => /^(?:"[^"]*|\/[^/]*)$/.test(args[index] ?? ''));
    if (split !== undefined) {
      return `argument ${split} ends at a comma or blank inside its string; put a backslash before each, or use \`pragma modern\``;
    }
    const missing = used.find((index) => !args[index]);
    if (missing === undefined) return undefined;
    const name = signature.parameters.at(missing - 1)?.name;
    return `this line uses argument ${missing}${name ? `, ${quoted(name)},` : ','} which the call leaves out`;
  }
}

function placed(given: readonly Snippet[], {signature, isModern}: Macro, line: Line): Snippet[] {
  if (!isModern) {
    const written = inPlaces(given, signature);
    return withDefaults(written, [...written], signature);
  }
  const written = signature.parameters.length > 0 ? requireFit(given, signature) : given;
  const values = [written[0]];
  for (let i = 1; i < written.length; i++) values.push(claimed(ungrouped(written[i], line.pragmas), line));
  return withDefaults(written, values, signature);
}
