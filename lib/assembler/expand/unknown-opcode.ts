import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {didYouMean} from '../../core/diagnostics/suggest.js';
import {type Line, LineFlag} from '../../core/language/line.js';
import type {Operation} from '../../core/language/operation.js';
import {EVERY_PRAGMA, nameOfPragma} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import type {Vocabulary} from '../../core/language/vocabulary.js';
import {readable} from '../../core/text/text.js';
import type {Run} from '../run.js';
import type {Opcodes} from './opcodes.js';
import {ELSE_IF_ADVICE, isElseIf} from './traps.js';

/** `refused` is what the name means on the other processor. */
export function unknownOpcode(
  line: Line,
  refused: Operation | undefined,
  {vocabulary, macros, structNames}: Opcodes,
  run: Run,
): Fault {
  const name = readable(line.nameText());
  const outOfReach = macros.refusalOf(line);
  if (outOfReach) return outOfReach;
  if (refused && refused.traits & Trait.Only6309) {
    return new Fault(
      'needs-6309',
      `${quoted(name)} is a 6309 instruction, and this is 6809 code`,
      line.nameColumn,
    ).note('`pragma 6309` or --6309 allows it');
  }
  if (refused) {
    return new Fault(
      'needs-6809',
      `${quoted(name)} exists only on the 6809, and this is 6309 code`,
      line.nameColumn,
    ).note('`pragma 6809` or --6809 allows it');
  }
  const dormant = vocabulary.find(line.text, line.nameStart, line.nameEnd, EVERY_PRAGMA);
  const advice =
    (dormant && `it needs \`pragma ${nameOfPragma(dormant.requires)}\``) ??
    (isElseIf(name) ? ELSE_IF_ADVICE : undefined) ??
    (operationAsLabel(line, vocabulary) && indentAdvice(line));
  return new Fault(
    'unknown-opcode',
    `${quoted(name)} is not an instruction, directive or macro`,
    line.nameColumn,
  ).advise(
    (patience) =>
      advice ??
      run.whereElse(name, patience) ??
      didYouMean(name, patience.candidates(macros.names(), structNames, vocabulary.names())),
  );
}

const indentAdvice = (line: Line): string =>
  `${quoted(line.labelText())} stands in the first column, so it is a label; indent it to make it an instruction`;

/** What the label would mean as an opcode, unless a `:` or `=` shows that it is a label. */
function operationAsLabel(line: Line, vocabulary: Vocabulary): Operation | undefined {
  if (!(line.flags & LineFlag.Labelled) || !isBare(line)) return undefined;
  return vocabulary.find(line.text, line.labelStart, line.labelEnd, line.pragmas);
}

const isBare = (line: Line): boolean => !':='.includes(String.fromCharCode(line.text[line.labelEnd]));
