// LWOBJ16, which the assembler writes and the linker reads. docs/formats.md describes it.
import {Char} from '../../core/text/characters.js';
import {hex} from '../../core/text/text.js';
import {Operator} from '../../core/values/operators.js';

export const OBJECT_MAGIC = 'LWOBJ16\0';

export const enum SectionFlag {
  Bss = 1,
  Constant = 2,
}

/** What a term of a relocation starts with. */
export const enum TermCode {
  End,
  Constant,
  Import,
  Local,
  Operator,
  OwnSection,
  Flags = 0xff,
}

/** Among a relocation's flags. */
export const EIGHT_BITS = 1;

/** The operators that the assembler writes, with their codes. */
export const OPERATOR_CODES: Readonly<Partial<Record<Operator, number>>> = {
  [Operator.Add]: 1,
  [Operator.Subtract]: 2,
  [Operator.Multiply]: 3,
  [Operator.Divide]: 4,
  [Operator.Modulo]: 5,
  [Operator.And]: 7,
  [Operator.Or]: 8,
  [Operator.Xor]: 9,
  [Operator.LogicalAnd]: 10,
  [Operator.LogicalOr]: 11,
  [Operator.Complement]: 13,
  [Operator.Equal]: 15,
  [Operator.NotEqual]: 16,
  [Operator.Less]: 17,
  [Operator.LessOrEqual]: 18,
  [Operator.Greater]: 19,
  [Operator.GreaterOrEqual]: 20,
};

/** Names that no source can spell: a section's own address starts with one, and a local symbol's scope with the other. */
export const SECTION_BASE = '\x02';
export const SCOPE_SEPARATOR = '\x01';

/** A name as maps and dumps have it. LWTOOLS takes a byte above $7F for a negative one there. */
export function spelled(name: string): string {
  const digit = (value: number): string => (value < 0 ? String.fromCharCode(Char.Zero + value) : hex(value, 1));
  return name.replace(/[^ -[\]-~]/g, (char) => {
    const code = (char.charCodeAt(0) << 24) >> 24;
    return char === '\\' ? '\\\\' : `\\${digit(code >> 4)}${digit(code & 15)}`;
  });
}
