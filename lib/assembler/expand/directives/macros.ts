import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {placeText} from '../../../core/diagnostics/place.js';
import {type Line, LineFlag} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {asciiLowerCase, readable} from '../../../core/text/text.js';
import {type Parameter, parseParameters, splitArguments} from '../arguments.js';
import type {Expander} from '../expander.js';
import {Recording} from '../macros.js';
import {NO_PARAMETERS} from '../template.js';
import type {ExpandDirective} from './directive.js';

function beginMacro(expander: Expander, line: Line): void {
  line.flags |= LineFlag.Consumed | LineFlag.Inactive;
  if (expander.conditions.skipping) {
    expander.conditions.inSkippedMacro = true;
    return;
  }
  // If the checks fail, the body is still swallowed: assembled, it would bring errors of its own.
  expander.recording = new Recording(line, 'endm', NO_PARAMETERS, (_body, closing) => {
    closing.fail(new Fault('stray-endm', 'this `endm` ends a macro that could not be defined', closing.nameColumn));
  });
  const name = requireNewName(expander, line);
  const {parameters, folds} = readHeading(line);
  const definedAt = {file: line.file, number: line.number};
  const names = parameters.map((parameter) => parameter.name);
  expander.recording = new Recording(line, 'endm', {numbered: true, names}, (body) => {
    expander.macros.add(asciiLowerCase(name), {name, body, parameters, folds, definedAt});
    expander.hasNamedParameters ||= parameters.length > 0;
    expander.frames.newScope();
  });
}

function requireNewName({macros}: Expander, line: Line): string {
  if (!(line.flags & LineFlag.Labelled)) {
    throw new Fault('unnamed-macro', 'the macro has no name', line.nameColumn).note(
      'write `name macro`, with the name in the first column',
    );
  }
  const earlier = macros.find(line.text, line.labelStart, line.labelEnd);
  if (!earlier) return line.labelText();
  throw new Fault(
    'duplicate-macro',
    `macro ${quoted(readable(line.labelText()))} is already defined`,
    line.labelColumn,
  ).note(`the first definition is at ${placeText(earlier.definedAt)}`);
}

function readHeading(line: Line): {parameters: Parameter[]; folds: boolean} {
  const heading = line.operandText();
  // lwasm sees `noexpand` only when nothing at all follows it.
  if (!(line.pragmas & Pragma.NamedArgs)) return {parameters: [], folds: /^noexpand$/i.test(heading)};
  const hasParameters = !/^(?:[*;#]|noexpand(?:\s|$))/i.test(heading);
  return {
    parameters: hasParameters ? parseParameters(splitArguments(line, [])) : [],
    folds: /^(?:[^\s*;#]\S*\s+)?noexpand(?:\s|$)/i.test(heading),
  };
}

/** The `endm` of a definition never gets here: the recording takes it. */
function endMacro({conditions}: Expander, line: Line): void {
  if (!conditions.skipping) throw new Fault('stray-endm', '`endm` has no `macro` before it', line.nameColumn);
  conditions.inSkippedMacro = false;
}

function exitMacro({frames, conditions}: Expander, line: Line): void {
  line.flags |= LineFlag.Consumed;
  const ended = frames.exit();
  if (ended) conditions.closeDownTo(ended.openConditionals);
}

export const MACRO_DIRECTIVES: readonly ExpandDirective[] = [
  {names: ['macro', 'macr'], traits: Trait.Conditional, expand: beginMacro},
  {names: ['endm'], traits: Trait.Conditional | Trait.EndsMacro, expand: endMacro},
  {names: ['exitm', 'exit'], requires: Pragma.Asm09, expand: exitMacro},
];
