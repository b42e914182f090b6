import {hex} from '../../core/text/text.js';
import {Operator} from '../../core/values/operators.js';
import {ByteReader} from '../byte-reader.js';
import {EIGHT_BITS, OBJECT_MAGIC, OPERATOR_CODES, SectionFlag, TermCode} from './layout.js';
import type {SectionHeading} from './writer.js';

export interface ObjectSymbol {
  /** A byte string. */
  readonly name: string;
  readonly offset: number;
}

export type Term =
  | {readonly kind: 'constant'; readonly value: number}
  | {readonly kind: 'import' | 'local'; readonly name: string}
  | {readonly kind: 'ownSection'}
  | {readonly kind: 'unary'; readonly code: number; readonly apply: (value: number) => number}
  | {readonly kind: 'binary'; readonly code: number; readonly operator: Operator};

export interface ObjectRelocation {
  readonly offset: number;
  readonly size: number;
  /** A whole expression, in postfix order. */
  readonly terms: readonly Term[];
}

/** Its lists are in the order of the file. */
export interface ObjectSection extends SectionHeading {
  readonly symbols: readonly ObjectSymbol[];
  readonly exports: readonly ObjectSymbol[];
  readonly relocations: readonly ObjectRelocation[];
  readonly size: number;
  /** Empty for a `bss` section. */
  readonly code: Uint8Array;
}

const OPERATORS = new Map<number, Term>([
  ...Object.entries(OPERATOR_CODES).map(
    ([operator, code]) => [code, {kind: 'binary', code, operator: Number(operator)}] as const,
  ),
  [6, {kind: 'binary', code: 6, operator: Operator.Divide}],
  [12, {kind: 'unary', code: 12, apply: (value) => -value | 0}],
  [13, {kind: 'unary', code: 13, apply: (value) => ~value}],
  [14, {kind: 'unary', code: 14, apply: (value) => ~value & 0xff}],
]);

const OPERANDS: Readonly<Partial<Record<Term['kind'], number>>> = {unary: 1, binary: 2};

/** Throws a `Fault` if the file is damaged. `name` is what that calls it. */
export function readObject(bytes: Uint8Array, name: string): ObjectSection[] {
  const reader = new ByteReader(bytes, name, 'object file');
  reader.take(OBJECT_MAGIC.length);
  const sections: ObjectSection[] = [];
  for (let section; (section = reader.string()) !== '';) sections.push(readSection(reader, section));
  return sections;
}

function readSection(reader: ByteReader, name: string): ObjectSection {
  let flags = 0;
  for (let flag; (flag = reader.byte()) !== 0; flags |= flag) {
    if (flag !== SectionFlag.Bss && flag !== SectionFlag.Constant) {
      throw reader.damaged(`$${hex(flag, 2)} is no section flag`);
    }
  }
  const [symbols, exports] = [readSymbols(reader), readSymbols(reader)];
  const relocations: ObjectRelocation[] = [];
  for (let code; (code = reader.byte()) !== TermCode.End;) relocations.push(readRelocation(reader, code));
  const size = reader.word();
  const [isBss, isConstant] = [(flags & SectionFlag.Bss) !== 0, (flags & SectionFlag.Constant) !== 0];
  if (!isConstant && relocations.some((relocation) => relocation.offset + relocation.size > size)) {
    throw reader.damaged('a relocation lies outside its section');
  }
  return {name, isBss, isConstant, symbols, exports, relocations, size, code: reader.take(isBss ? 0 : size)};
}

function readSymbols(reader: ByteReader): ObjectSymbol[] {
  const symbols: ObjectSymbol[] = [];
  for (let name; (name = reader.string()) !== '';) symbols.push({name, offset: reader.word()});
  return symbols;
}

function readRelocation(reader: ByteReader, firstCode: number): ObjectRelocation {
  const terms: Term[] = [];
  let size = 2;
  let height = 0;
  for (let code = firstCode; code !== TermCode.End; code = reader.byte()) {
    if (code === TermCode.Flags) {
      size = reader.byte() & EIGHT_BITS ? 1 : 2;
      continue;
    }
    const term = readTerm(reader, code);
    if (!term) throw reader.damaged('a relocation has a term that does not exist');
    height -= OPERANDS[term.kind] ?? 0;
    if (height++ < 0) throw reader.damaged('an operator of a relocation lacks its operand');
    terms.push(term);
  }
  if (height !== 1) throw reader.damaged('a relocation is not one whole expression');
  return {offset: reader.word(), size, terms};
}

function readTerm(reader: ByteReader, code: TermCode): Term | undefined {
  switch (code) {
    case TermCode.Constant:
      return {kind: 'constant', value: (reader.word() << 16) >> 16};
    case TermCode.Import:
    case TermCode.Local:
      return {kind: code === TermCode.Import ? 'import' : 'local', name: reader.string()};
    case TermCode.Operator:
      return OPERATORS.get(reader.byte());
    default:
      return code === TermCode.OwnSection ? {kind: 'ownSection'} : undefined;
  }
}
