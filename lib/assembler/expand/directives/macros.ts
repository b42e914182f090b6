import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {placeText} from '../../../core/diagnostics/place.js';
import {type Line, LineFlag, Role} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {readable} from '../../../core/text/text.js';
import {MACRO, Recording} from '../bodies/recording.js';
import {spelled} from '../bodies/snippet.js';
import {MORE, NO_REFERENCES} from '../bodies/template.js';
import type {Expander} from '../expander.js';
import {type Macro, NESTING_ADVICE, reachOf} from '../macros/macro.js';
import {headingOf, signatureOn} from '../macros/parameters.js';
import {COST} from '../meter.js';
import type {ExpandDirective} from './directive.js';

/** What the first line of a definition says. */
type Heading = Pick<Macro, 'id' | 'name' | 'signature' | 'realm'>;

function beginMacro(expander: Expander, line: Line, isLocal: boolean): void {
  const {conditions, frames} = expander;
  const {macros} = expander.opcodes;
  line.flags |= LineFlag.Consumed | LineFlag.Inactive;
  if (conditions.skipping) {
    if (line.pragmas & Pragma.Modern) conditions.skippedMacros++;
    // To lwasm, a skipped `localmacro` is a line like any other.
    else if (!isLocal) conditions.skippedMacros = 1;
    return;
  }
  // If the checks fail, the body is still swallowed: assembled, it would bring errors of its own.
  expander.recording = new Recording(line, MACRO, NO_REFERENCES, (_recording, closing) => {
    closing.fail(new Fault('stray-endm', 'this `endm` ends a macro that could not be defined', closing.nameColumn));
  });
  if (line.flags & LineFlag.Broken) return;
  if (frames.top.isMetered) frames.meter.count(COST.definition, line.origin);
  const name = requireNewName(expander, line, isLocal);
  const signature = signatureOn(line);
  const heading = {id: macros.count++, name, signature, realm: macros.realmOf(line)};
  line.note(Role.Macro, line.labelStart, line.labelEnd, heading.id, headingOf(signature));
  const names = [...signature.parameters.map((parameter) => parameter.name), ...(signature.takesMore ? [MORE] : [])];
  const references = {numbered: true, names, joins: (line.pragmas & Pragma.Modern) !== 0};
  expander.recording = new Recording(line, MACRO, references, (recording, closing) => {
    macros.add(finished(expander, heading, recording, closing), isLocal);
    expander.opcodes.contest(name);
    expander.misplacedDefinition = recording.misplacedDefinition;
    // A macro that defines another keeps its own local symbols.
    if (!((recording.isModern || isLocal) && recording.opening.origin.kind === 'macro')) expander.scopes.end();
  });
}

function finished(
  {macroTraps}: Expander,
  {id, name, signature, realm}: Heading,
  recording: Recording,
  closing: Line,
): Macro {
  const {body, isModern, localLabels, opening} = recording;
  const hasEndLabel = isModern && recording.keepLabelOf(closing);
  if (!isModern && closing.flags & LineFlag.Labelled) macroTraps.checkEndLabel(recording, closing);
  return {
    id,
    name,
    ownName: spelled(name),
    signature,
    body,
    definedAt: {file: opening.file, number: opening.number},
    realm,
    isModern,
    hasEndLabel,
    hasOwnPoints: isModern && recording.hasBranchPoints,
    localLabels,
    reach: reachOf(body, signature),
  };
}

function requireNewName({opcodes}: Expander, line: Line, isLocal: boolean): string {
  if (!(line.flags & LineFlag.Labelled)) {
    throw new Fault('unnamed-macro', 'the macro has no name', line.nameColumn).note(
      `write \`name ${line.operation.name}\`, with the name in the first column`,
    );
  }
  const earlier = opcodes.macros.rivalOf(line, isLocal);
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

const OPENS = Trait.Conditional | Trait.OpensMacro | Trait.PassesOn;

export const MACRO_DIRECTIVES: readonly ExpandDirective[] = [
  {names: ['macro', 'macr'], traits: OPENS, expand: (expander, line) => beginMacro(expander, line, false)},
  {
    names: ['localmacro'],
    traits: OPENS | Trait.YieldsToUser,
    expand: (expander, line) => beginMacro(expander, line, true),
  },
  {names: ['endm'], traits: Trait.Conditional | Trait.EndsMacro | Trait.IgnoresOperand, expand: endMacro},
  {names: ['exitm', 'exit'], requires: Pragma.Asm09, traits: Trait.IgnoresOperand, expand: exitMacro},
];
