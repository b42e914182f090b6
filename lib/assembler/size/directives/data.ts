import type {Line} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {Char} from '../../../core/text/characters.js';
import {BYTE, type Field, LONG, LOW_BYTE, WORD} from '../../intermediate/fields.js';
import {dataList} from '../../tokenize/data-lists.js';
import {delimitedString, expressionList} from '../../tokenize/operands.js';
import type {Sizer} from '../sizer.js';
import type {Directive} from './directive.js';

/** `done` is how many bytes of the line's values have been written. */
function putValues(sizer: Sizer, line: Line, field: Field, done: number): void {
  const {journal, operands} = sizer;
  const length = line.operandCount * field.size;
  for (; done < length; done += field.size) {
    const value = operands.next();
    journal.field(field, value, operands.column);
  }
  sizer.advance(length);
}

function putSwappedWords(sizer: Sizer, line: Line): void {
  const {journal, operands, resolver} = sizer;
  for (let i = 0; i < line.operandCount; i++) {
    const value = operands.next();
    journal.field(LOW_BYTE, value, operands.column);
    journal.field(LOW_BYTE, resolver.withoutLowByte(value), operands.column);
  }
  sizer.advance(line.operandCount * 2);
}

/** `text` is a byte string. */
export function putText(sizer: Sizer, text: string): void {
  for (let i = 0; i < text.length; i++) sizer.journal.code.byte(text.charCodeAt(i));
  sizer.advance(text.length);
}

const withLastBitSet = (text: string): string =>
  text && text.slice(0, -1) + String.fromCharCode(text.charCodeAt(text.length - 1) | 0x80);

const values = (names: string[], field: Field): Directive => ({
  names,
  traits: Trait.ListsValues | Trait.KeepsNoValue,
  unit: field.size,
  parse: dataList(field),
  size: (sizer, line) => putValues(sizer, line, field, sizer.operands.copyPacked(sizer.journal.code)),
});

export const DATA: readonly Directive[] = [
  values(['fcb', '.db', '.byte'], BYTE),
  values(['fdb', '.dw', '.word'], WORD),
  values(['fqb', '.quad', '.4byte'], LONG),
  {names: ['fdbs'], traits: Trait.KeepsNoValue, parse: expressionList, size: putSwappedWords},
  {
    names: ['fcc', '.ascii', '.str'],
    traits: Trait.TakesString,
    parse(scanner, line) {
      delimitedString(scanner, line);
      if (line.pragmas & Pragma.M80Extensions && scanner.take(Char.Comma)) expressionList(scanner, line);
    },
    size(sizer, line) {
      putText(sizer, line.word);
      putValues(sizer, line, BYTE, 0);
    },
  },
  {
    names: ['fcn', 'fcz', '.asciz', '.strz'],
    parse: delimitedString,
    size: (sizer, line) => putText(sizer, `${line.word}\0`),
  },
  {
    names: ['fcs', '.ascis', '.strs'],
    parse: delimitedString,
    size: (sizer, line) => putText(sizer, withLastBitSet(line.word)),
  },
];
