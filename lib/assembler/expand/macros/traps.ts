// Warnings about macros and their calls.
import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {placeText} from '../../../core/diagnostics/place.js';
import {cutFault, mayBeCut, namesCutOff} from '../../../core/language/cut-operands.js';
import type {Line} from '../../../core/language/line.js';
import type {Operation} from '../../../core/language/operation.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {Char, endsWord} from '../../../core/text/characters.js';
import {byteString, readable} from '../../../core/text/text.js';
import type {Recording} from '../bodies/recording.js';
import type {Snippet} from '../bodies/snippet.js';
import type {Template} from '../bodies/template.js';
import {forEachLocal} from '../scopes/marks.js';
import type {Traps} from '../traps.js';
import {isBare, MacroCall} from './call.js';
import type {Macro} from './macro.js';
import {endOfAtom, endOfList, endOfString} from './modern-arguments.js';

const ESCAPE = /^\\(?:[abtnvfr]|x[\dA-Fa-f]{2})$/;

/** Whether a position in the line's operand lies in a string. */
function isInString(line: Line, operation: Operation | undefined, position: number): boolean {
  const {text, operandStart, end, pragmas} = line;
  if (position < operandStart) return false;
  if (operation && operation.traits & Trait.TakesString) {
    return position < endOfString(text, operandStart, end, pragmas);
  }
  let at = operandStart;
  while (endOfAtom(text, at, end, pragmas) <= position) at = endOfAtom(text, at, end, pragmas);
  return at < position && text[at] === Char.DoubleQuote && position < endOfList(line, operandStart);
}

export class MacroTraps {
  private readonly hiddenMacros = new Set<Macro>();

  constructor(private readonly traps: Traps) {}

  /** For a line under `cescapes` that has just been recorded. */
  checkEscapes(line: Line, operation: Operation | undefined, {body, isModern}: Recording): void {
    const {text, slots} = body.at(-1) as Template;
    const taken = slots.find(
      ({from, to}) => ESCAPE.test(byteString(text, from, to)) && isInString(line, operation, line.start + from),
    );
    if (!taken) return;
    const written = byteString(text, taken.from, taken.to);
    const message = `${quoted(written)} is the parameter ${quoted(written.slice(1))} here, not an escape`;
    const remedy = isModern ? `; if the parameter is meant, write ${quoted(`\\{${written.slice(1)}}`)}` : '';
    this.traps.warnOnce(line, new Fault('escape-parameter', message, taken.from).note(`rename the parameter${remedy}`));
  }

  /** For a line on which a built-in name wins over the user's macro. */
  noteHidden(macro: Macro, line: Line): void {
    if (this.hiddenMacros.has(macro) || line.origin.name === macro.name) return;
    this.hiddenMacros.add(macro);
    const message = `the built-in ${quoted(line.operation.name)} is used here, not the macro of that name at ${placeText(macro.definedAt)}`;
    line.warn(
      new Fault('hidden-macro', message, line.nameColumn).note('rename the macro, or let it win with `pragma shadow`'),
    );
  }

  checkEndLabel({body}: Recording, closing: Line): void {
    const label = closing.labelText();
    const isUsed = body.some(({text}) =>
      byteString(text, 0, text.length)
        .split(/[^\w.@?$]+/)
        .slice(1)
        .includes(label),
    );
    if (!isUsed) return;
    const message = `${quoted(readable(label))} marks the place where the macro is defined, not the end of its expansion`;
    closing.warn(
      new Fault('endm-label', message, closing.labelColumn).note(
        'put a local label on a line of its own before `endm`, or use `pragma modern`',
      ),
    );
  }

  checkCall({macro, args, end}: MacroCall, line: Line): void {
    if (macro.reach === 0 || args.length === 1) return;
    if (mayBeCut(line.text, end)) this.checkCutArguments(line, end);
    if (macro.isModern && macro.signature.parameters.length > 0) return;
    if (args.length - 1 > macro.reach) this.checkSurplus(macro, args.map(String), line);
    if (macro.localLabels.size === 0 || macro.isModern) return;
    for (let i = 1; i < args.length; i++) {
      if (!args[i].marks && !isBare(args[i])) this.checkCapture(macro, args[i], line);
    }
  }

  private checkSurplus(macro: Macro, args: readonly string[], line: Line): void {
    // A table hands each row to the macro that it is given, which picks its own columns.
    if (line.origin.call instanceof MacroCall && line.origin.call.isGiven(line.nameText())) return;
    if (!/^[^;*]/.test(args[macro.reach + 1]) || args.some((argument) => /[;"]/.test(argument))) return;
    const message = `${quoted(readable(macro.name))} never uses argument ${macro.reach + 1}, ${quoted(readable(args[macro.reach + 1]))}`;
    const remedy = macro.isModern
      ? 'braces keep a comma inside one argument: `{4,u}`'
      : 'if the comma belongs to the argument before, write `\\,`, or use `pragma modern` and braces';
    line.warn(new Fault('surplus-argument', message, line.operandColumn).note(remedy));
  }

  private checkCutArguments(line: Line, end: number): void {
    if (!isCutAtComma(line, end)) return this.traps.suspect(line, cutFault(line, end), namesCutOff(line, end));
    const fault = new Fault(
      'operand-space',
      'the arguments end at this blank, so the rest is taken for a comment',
      end - line.start,
    );
    line.warn(fault.note('remove the blanks, or define the macro under `pragma modern`'));
  }

  private checkCapture({name: macro, localLabels}: Macro, {text, from, to}: Snippet, line: Line): void {
    const local = line.pragmas & Pragma.DollarNotLocal ? /[@?]/ : /[@?]|\w\$/;
    forEachLocal(text, from, to, (start, end) => {
      const name = byteString(text, start, end);
      if (!localLabels.has(name) || !local.test(name)) return;
      const message = `inside ${quoted(readable(macro))}, ${quoted(name)} means the macro's own label, not the one here`;
      const fault = new Fault('captured-label', message, line.operandColumn);
      this.traps.suspect(line, fault.note('pass a global label, or define the macro under `pragma modern`'), [name]);
    });
  }
}

/** Whether a list that ends at `end` goes on after `, `. */
export const isCutAtComma = ({text}: Line, end: number): boolean =>
  text[end - 1] === Char.Comma &&
  text[end - 2] !== Char.Backslash &&
  text[end - 2] !== Char.Quote &&
  text[end] === Char.Space &&
  !endsWord(text, end + 1) &&
  text[end + 1] !== Char.Semicolon &&
  text[end + 1] !== Char.Star;
