import {type Line, LineFlag} from '../../core/language/line.js';
import {extendedKey, keyOf} from '../../core/language/name-table.js';
import {Pragma} from '../../core/language/pragmas.js';
import {
  Char,
  endsWord,
  IN_SYMBOL,
  isDigit,
  LOWER_CASE,
  skipBlanks,
  STARTS_COMMENT,
  STARTS_NAME,
} from '../../core/text/characters.js';
import type {Block} from '../read/block.js';
import {MAX_LINE_LENGTH} from '../settings.js';
import {endOfGroup} from './macros/modern-arguments.js';

export const enum Shape {
  /** Ends the scope of local symbols. */
  Blank,
  Comment,
  Statement,
}

/** The lower case of each character that has no special meaning in an opcode; else 0. */
const ORDINARY = LOWER_CASE.map((code) =>
  code > Char.Space && code < Char.Tilde && !'!#%*:;=?'.includes(String.fromCharCode(code)) ? code : 0,
);

const isTabOrSpace = (code: number): boolean => code === Char.Tab || code === Char.Space;

/** Finds a line's label, opcode and operand. */
export function splitFields(line: Line): Shape {
  if (STARTS_COMMENT[line.text[line.start]] === 1) return Shape.Comment;
  if (line.start === line.end) return Shape.Blank;
  return splitOrdinary(line) ? Shape.Statement : splitAny(line);
}

/** The same for a line of a block, whose end it finds too. Undefined unless the line is of the usual kind. */
export function splitPlainly(line: Line, block: Block): Shape | undefined {
  const {text, start} = line;
  const first = text[start];
  const isStatement = first !== Char.Star && first !== Char.Semicolon && first !== Char.LineEnd;
  if (!isStatement) line.flags = line.operandStart = 0;
  else if (!splitOrdinary(line)) return undefined;
  line.end = block.endOfLine(isStatement ? line.operandStart : start);
  if (line.end - start > MAX_LINE_LENGTH) return undefined;
  return isStatement ? Shape.Statement : first === Char.LineEnd ? Shape.Blank : Shape.Comment;
}

/** For a line that starts as `model` does, up to the blank after its opcode. */
export function copyFields(model: Line, line: Line): void {
  const shift = line.start - model.start;
  line.flags = model.flags;
  line.labelStart = model.labelStart + shift;
  line.labelEnd = model.labelEnd + shift;
  line.nameStart = model.nameStart + shift;
  line.nameEnd = model.nameEnd + shift;
  line.nameKey = model.nameKey;
  line.operandStart = skipBlanks(line.text, model.operandStart + shift);
}

/** For ordinary words with tabs and spaces between. It reads each character once. */
function splitOrdinary(line: Line): boolean {
  const {text, start} = line;
  const inSymbol = IN_SYMBOL;
  const ordinary = ORDINARY;
  let at = start;
  let code = text[at];
  if (STARTS_NAME[code] === 1) while (inSymbol[(code = text[++at])] === 1);
  const labelEnd = at;
  if (code === Char.Colon && at > start) code = text[++at];
  if (at === labelEnd && !isTabOrSpace(code) && code !== Char.LineEnd) return false;
  while (isTabOrSpace(code)) code = text[++at];
  const nameStart = at;
  let key = 0;
  for (let lower = ordinary[code]; lower !== 0; lower = ordinary[(code = text[++at])]) key = extendedKey(key, lower);
  const nameEnd = at;
  while (isTabOrSpace(code)) code = text[++at];
  const isCut = at === nameEnd && code !== Char.LineEnd;
  const isBlank = labelEnd === start && nameEnd === nameStart;
  if (isCut || isBlank) return false;

  line.flags = labelEnd > start ? LineFlag.Labelled | LineFlag.LabelChecked : 0;
  line.labelStart = start;
  line.labelEnd = labelEnd;
  line.nameStart = nameStart;
  line.nameEnd = nameEnd;
  line.nameKey = key;
  line.operandStart =
    code >= Char.FirstNonAscii || (code < Char.Space && code !== Char.LineEnd) ? skipBlanks(text, at) : at;
  return true;
}

function splitAny(line: Line): Shape {
  const {text} = line;
  let at = line.start;
  if (isDigit(text[at]) && !(line.pragmas & Pragma.NewSource)) at = afterLineNumber(text, at);
  if (at > line.start) line.flags = LineFlag.Numbered;
  if (STARTS_COMMENT[text[at]]) return Shape.Comment;
  const first = skipBlanks(text, at);
  if (text[first] === Char.LineEnd) return Shape.Blank;

  let end = first;
  while (text[end] !== Char.Colon && text[end] !== Char.Equals && !endsWord(text, end)) end = after(line, end);
  let name = (line.labelStart = line.labelEnd = first);
  if (first === at || !endsWord(text, end)) {
    if (STARTS_COMMENT[text[first]]) return Shape.Comment;
    line.labelEnd = end;
    line.flags |= end - first === 1 && text[first] === Char.Bang ? LineFlag.BranchPoint : LineFlag.Labelled;
    name = skipBlanks(text, text[end] === Char.Colon ? end + 1 : end);
    if (text[name] === Char.Equals) end = name + 1;
    else for (end = name; !endsWord(text, end);) end = after(line, end);
  }
  if (text[name] === Char.Question && text[name + 1] === Char.Question) {
    line.flags |= LineFlag.NoMacro;
    name += 2;
  }
  line.nameStart = name;
  line.nameEnd = end;
  line.nameKey = keyOf(text, name, end);
  line.operandStart = skipBlanks(text, end);
  return Shape.Statement;
}

/** Where the next character of a word is. A `%[...]` counts as one. */
function after({text, end, pragmas}: Line, at: number): number {
  if (text[at] !== Char.Percent || text[at + 1] !== Char.OpenBracket || !(pragmas & Pragma.Modern)) return at + 1;
  const closed = endOfGroup(text, at + 1, end, pragmas);
  return closed < 0 ? end : closed;
}

/** A line number is digits and one blank. Digits that run into anything else start a label. */
function afterLineNumber(text: Uint8Array, start: number): number {
  let at = start;
  while (isDigit(text[at])) at++;
  if (!endsWord(text, at)) return start;
  if (text[at] === Char.LineEnd) return at;
  return at + (text[at] === Char.NoBreakSpaceLead ? 2 : 1);
}
