import {Fault, quoted} from '../../core/diagnostics/fault.js';
import type {Line} from '../../core/language/line.js';
import {Char, characterSet, IN_SYMBOL, isDigit, LETTERS} from '../../core/text/characters.js';
import {readable} from '../../core/text/text.js';

const STARTS_PLAINLY = characterSet(`${LETTERS}_.`);

/** Throws unless the line's label can name a symbol. */
export function requireSymbolName(line: Line): void {
  const {text, labelStart, labelEnd} = line;
  for (let at = labelStart; at < labelEnd; at++) {
    if (!IN_SYMBOL[text[at]] && text[at] < Char.FirstNonAscii) throw notASymbol(line, at);
  }
  if (labelEnd > labelStart && (STARTS_PLAINLY[text[labelStart]] || text[labelStart] >= Char.FirstNonAscii)) return;
  // What is left must be local, and must not read as a number, as `$10` and `@7` do.
  const isPrefixed = text[labelStart] === Char.Dollar || text[labelStart] === Char.At;
  if (isPrefixed ? isDigit(text[labelStart + 1]) : !/.[$@?]/.test(line.labelText())) throw notASymbol(line, labelStart);
}

function notASymbol(line: Line, at: number): Fault {
  return new Fault('bad-symbol', `${quoted(readable(line.labelText()))} cannot be a label`, at - line.start).note(
    'a symbol has letters, digits and `_ . $ @ ?`, and no digit first; a comment starts with `*` or `;`',
  );
}
