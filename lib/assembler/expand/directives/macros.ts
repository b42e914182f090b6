import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {placeText} from '../../../core/diagnostics/place.js';
import {type Line, LineFlag, Role} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {asciiLowerCase, readable} from '../../../core/text/text.js';
import type {Expander} from '../expander.js';
import {NESTING_ADVICE, reachOf} from '../macros.js';
import {headingOf, type Signature, signatureOn} from '../parameters.js';
import {Recording} from '../recording.js';
import {NO_REFERENCES} from '../template.js';
import type {ExpandDirective} from './directive.js';

/** Against the limit on expansion, for a macro that an expansion defines. */
const COST_OF_DEFINING = 256;

function beginMacro(expander: Expander, line: Line): void {
  const {conditions, frames} = expander;
  line.flags |= LineFlag.Consumed | LineFlag.Inactive;
  if (conditions.skipping) {
    conditions.skippedMacros = line.pragmas & Pragma.Modern ? conditions.skippedMacros + 1 : 1;
    return;
  }
  // If the checks fail, the body is still swallowed: assembled, it would bring errors of its own.
  expander.recording = new Recording(line, 'endm', NO_REFERENCES, (_recording, closing) => {
    closing.fail(new Fault('stray-endm', 'this `endm` ends a macro that could not be defined', closing.nameColumn));
  });
  if (frames.top.isMetered) frames.meter(COST_OF_DEFINING, line.origin);
  const name = requireNewName(expander, line);
  const signature = signatureOn(line);
  line.note(Role.Macro, line.labelStart, line.labelEnd, 0, headingOf(signature));
  const names = signature.parameters.map((parameter) => parameter.name);
  expander.recording = new Recording(line, 'endm', {numbered: true, names}, (recording, closing) =>
    define(expander, name, signature, recording, closing),
  );
}

function define(expander: Expander, name: string, signature: Signature, recording: Recording, closing: Line): void {
  const {body, isModern, localLabels, opening} = recording;
  const hasEndLabel = isModern && recording.keepLabelOf(closing);
  if (!isModern && closing.flags & LineFlag.Labelled) expander.traps.checkEndLabel(recording, closing);
  const macro = {
    name,
    ...signature,
    body,
    definedAt: {file: opening.file, number: opening.number},
    isModern,
    hasEndLabel,
    hasBranchPoints: recording.hasBranchPoints,
    localLabels,
    reach: reachOf(body, signature),
  };

  expander.macros.add(asciiLowerCase(name), macro);
  expander.contest(name);
  expander.misplacedDefinition = recording.misplacedDefinition;
  // A macro that defines another keeps its own local symbols.
  if (!(isModern && opening.origin.kind === 'macro')) expander.scopes.end();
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

/** The `endm` of a definition never gets here: the recording takes it. */
function endMacro({conditions, misplacedDefinition}: Expander, line: Line): void {
  if (!conditions.skipping) {
    throw new Fault('stray-endm', '`endm` has no `macro` before it', line.nameColumn).note(
      misplacedDefinition && `there is a \`macro\` at ${placeText(misplacedDefinition)}, but ${NESTING_ADVICE}`,
    );
  }
  if (conditions.skippedMacros > 0) conditions.skippedMacros--;
}

function exitMacro({frames, conditions}: Expander, line: Line): void {
  line.flags |= LineFlag.Consumed;
  const ended = frames.exit();
  if (ended) conditions.closeDownTo(ended.openConditionals);
}

export const MACRO_DIRECTIVES: readonly ExpandDirective[] = [
  {names: ['macro', 'macr'], traits: Trait.Conditional | Trait.OpensMacro, expand: beginMacro},
  {names: ['endm'], traits: Trait.Conditional | Trait.EndsMacro, expand: endMacro},
  {names: ['exitm', 'exit'], requires: Pragma.Asm09, expand: exitMacro},
];
