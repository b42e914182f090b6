import {ByteWriter, MARGIN} from '../../core/storage/byte-writer.js';
import {hasLinkTerm, LinkTerm, type LinkTerms} from '../../core/values/link-terms.js';
import {Operator} from '../../core/values/operators.js';
import {GLOBAL, type SymbolNames} from '../../core/values/symbol-names.js';
import {
  EIGHT_BITS,
  OBJECT_MAGIC,
  OPERATOR_CODES,
  SCOPE_SEPARATOR,
  SECTION_BASE,
  SectionFlag,
  TermCode,
} from './layout.js';

/** The low 16 bits of their result depend only on the low 16 bits of their operands. */
const WRAPPING = new Set([
  Operator.Add,
  Operator.Multiply,
  Operator.And,
  Operator.Or,
  Operator.Xor,
  Operator.Complement,
]);

const needsAllBits = (operator: number): boolean => operator !== Operator.Add && !WRAPPING.has(operator);

export interface SectionHeading {
  /** A byte string. */
  readonly name: string;
  readonly isBss: boolean;
  readonly isConstant: boolean;
}

/**
 * Writes an object file. A section is its heading; its symbols, exports and relocations, each list with
 * an end; and its contents. The list of sections has an end too.
 */
export class ObjectWriter {
  readonly out = new ByteWriter();

  constructor(
    private readonly names: SymbolNames,
    private readonly sections: readonly SectionHeading[],
  ) {
    this.out.text(OBJECT_MAGIC);
  }

  heading({name, isBss, isConstant}: SectionHeading): void {
    const {out} = this;
    out.text(`${name}\0`);
    if (isBss) out.byte(SectionFlag.Bss);
    if (isConstant) out.byte(SectionFlag.Constant);
    this.end();
    if (!isConstant) out.text(`${SECTION_BASE}${name}\0\0\0`);
  }

  symbol(symbol: number, offset: number): void {
    const {out, names} = this;
    this.name(symbol);
    if (names.scopeOf(symbol) !== GLOBAL) out.text(SCOPE_SEPARATOR + names.scopeOf(symbol));
    this.end();
    out.word(offset);
  }

  relocation(offset: number, size: number, terms: LinkTerms): void {
    const {out} = this;
    const isExact = hasLinkTerm(terms, LinkTerm.Operator, needsAllBits);
    out.reserve(MARGIN);
    if (size === 1) out.word((TermCode.Flags << 8) | EIGHT_BITS);
    for (let i = 0; i < terms.length; i += 2) {
      const kind = terms[i];
      const subject = terms[i + 1];
      out.reserve(MARGIN);
      if (kind === LinkTerm.Constant) this.constant(subject, isExact);
      else if (kind === LinkTerm.Operator) this.operator(subject);
      else this.address(kind, subject);
    }
    this.end();
    out.word(offset);
  }

  contents({isBss}: SectionHeading, bytes: Uint8Array): void {
    const {out} = this;
    out.reserve(bytes.length + MARGIN);
    out.word(bytes.length);
    if (!isBss) out.copy(bytes, 0, bytes.length);
  }

  end(): void {
    this.out.byte(0);
  }

  private address(kind: LinkTerm, subject: number): void {
    const {out} = this;
    if (kind === LinkTerm.Import) {
      out.byte(TermCode.Import);
      this.name(subject);
    } else {
      out.word((TermCode.Local << 8) | SECTION_BASE.charCodeAt(0));
      out.text(this.sections[subject].name);
    }
    this.end();
  }

  private name(symbol: number): void {
    const {out, names} = this;
    const start = names.startOf(symbol);
    const length = names.lengthOf(symbol);
    out.reserve(length + MARGIN);
    out.copy(names.characters, start, start + length);
  }

  private operator(operator: Operator): void {
    this.out.word((TermCode.Operator << 8) | (OPERATOR_CODES[operator] as number));
  }

  /** The linker reads a constant as 16 signed bits, so a larger one that must be exact is built up. */
  private constant(value: number, isExact: boolean): void {
    if (!isExact || (value << 16) >> 16 === value) {
      this.out.byte(TermCode.Constant);
      return this.out.word(value);
    }
    this.constant(value >> 14, true);
    this.constant(1 << 14, true);
    this.operator(Operator.Multiply);
    this.constant(value & 0x3fff, true);
    this.operator(Operator.Add);
  }
}
