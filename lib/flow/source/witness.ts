// What pass 1 sees of each line and the bytes cannot tell: labels, the symbols in operands, and excuses.
import type {Run} from '../../assembler/run.js';
import {Form, formOf, type Tape} from '../../assembler/tokenize/tape.js';
import {type Line, LineFlag, NO_LABEL} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import {IntTable} from '../../core/storage/int-table.js';
import {Excuses} from './excuses.js';
import {ModuleSymbols} from './module-symbols.js';
import {isHere} from './terms.js';

export const enum Column {
  Kind,
  /** The symbol for the line's own address, or `NO_LABEL`. */
  Label,
  /** The symbol that is the whole operand of an instruction, `NO_LABEL`, or `LITERAL`. */
  Operand,
  Width,
}

export const LITERAL = -2;

export const enum LineKind {
  Other,
  Instruction,
  /** `fcb` and the like, and padding, which may stand for instructions. */
  Numbers,
}

const NUMBERS = new Set(['fcb', 'fdb', 'fqb', '.byte', '.word', '.quad', '.db', '.dw', 'align', 'fill']);

export class Witness {
  /** A row for each line of the log. */
  readonly lines = new IntTable(Column.Width);
  readonly excuses = new Excuses();
  readonly moduleSymbols: ModuleSymbols | undefined;

  constructor(
    {settings, symbols}: Run,
    private readonly tape: Tape,
  ) {
    this.moduleSymbols = settings.target.hasDataAddress ? new ModuleSymbols(tape, symbols) : undefined;
  }

  /** `label` is the symbol that the line's label names. */
  add(line: Line, label: number): void {
    const number = this.lines.add();
    const {cells} = this.lines;
    const row = number * Column.Width;
    const {traits, name, size} = line.operation;
    cells[row + Column.Label] = cells[row + Column.Operand] = NO_LABEL;
    if (line.flags & (LineFlag.Inactive | LineFlag.Broken)) return;
    const isInstruction = (traits & Trait.IsInstruction) !== 0;
    const isAddress = !(traits & Trait.OwnsLabel) || (size !== undefined && isHere(this.tape, line));
    if (isAddress) cells[row + Column.Label] = label;
    if (isInstruction) cells[row + Column.Operand] = this.operandOf(line);
    cells[row + Column.Kind] = isInstruction
      ? LineKind.Instruction
      : size && NUMBERS.has(name)
        ? LineKind.Numbers
        : LineKind.Other;
    this.excuses.add(line, number, isInstruction);
    this.moduleSymbols?.add(line, number, label);
  }

  private operandOf({operandCount, firstOperand}: Line): number {
    if (operandCount !== 1) return NO_LABEL;
    const {cells} = this.tape;
    const form = formOf(cells[firstOperand]);
    return form === Form.LoneSymbol ? cells[firstOperand + 1] : form === Form.Literal ? LITERAL : NO_LABEL;
  }
}
