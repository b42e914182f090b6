import {Char, endOfFirstWord, endOfWord, endsWord, isDigit, skipBlanks, STARTS_COMMENT} from '../language/characters.js';
import {type Line, LineFlag} from '../language/line.js';
import {Pragma} from '../language/pragmas.js';

export const enum Shape {
  /** Ends the scope of local symbols. */
  Blank,
  Comment,
  Statement,
}

/** Finds a line's label, opcode and operand. */
export function splitFields(line: Line): Shape {
  const {text} = line;
  let at = line.start;
  if (isDigit(text[at]) && !(line.pragmas & Pragma.NewSource)) at = afterLineNumber(text, at);
  if (STARTS_COMMENT[text[at]]) return Shape.Comment;
  const first = skipBlanks(text, at);
  if (text[first] === Char.LineEnd) return Shape.Blank;

  let end = endOfFirstWord(text, first);
  const stop = text[end];
  line.labelStart = line.labelEnd = line.nameStart = first;
  if (first === at || stop === Char.Colon || stop === Char.Equals) {
    if (STARTS_COMMENT[text[first]]) return Shape.Comment;
    line.labelEnd = end;
    line.flags = end - first === 1 && text[first] === Char.Bang ? LineFlag.BranchPoint : LineFlag.Labelled;
    const name = skipBlanks(text, stop === Char.Colon ? end + 1 : end);
    end = text[name] === Char.Equals ? name + 1 : endOfWord(text, name);
    line.nameStart = name;
  }
  line.nameEnd = end;
  line.operandStart = skipBlanks(text, end);
  return Shape.Statement;
}

/** A line number is digits and one blank. Digits that run into anything else start a label. */
function afterLineNumber(text: Uint8Array, start: number): number {
  let at = start;
  while (isDigit(text[at])) at++;
  if (!endsWord(text, at)) return start;
  if (text[at] === Char.LineEnd) return at;
  return at + (text[at] === Char.NoBreakSpaceLead ? 2 : 1);
}
