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
  /** How many bytes pass 1 gave it. */
  Bytes,
  /** The symbol that is the whole operand of an instruction, or an `Operand`. */
  Operand,
  Width,
}

export const enum Operand {
  Other = -1,
  Literal = -2,
  /** The line is no instruction, but `fcb` or the like, or padding: it may stand for instructions. */
  Numbers = -3,
  /** It is neither. */
  None = -4,
}

const PADDING = ['align', 'fill'];

/** Lines are numbered from 0, as in the log. */
export class Witness {
  readonly lines = new IntTable(Column.Width);
  /** Those to which pass 2 adds bytes. */
  readonly lateLines = new IntTable(1);
  /** Pairs of a line and the symbol for its address. */
  readonly labels = new IntTable(1);
  readonly excuses = new Excuses();
  readonly moduleSymbols: ModuleSymbols | undefined;

  constructor(
    {settings, symbols}: Run,
    private readonly tape: Tape,
  ) {
    this.moduleSymbols = settings.target.hasDataAddress ? new ModuleSymbols(tape, symbols) : undefined;
  }

  /** `label` is the symbol that the line's label names. */
  add(line: Line, label: number, bytes: number, hasLateBytes: boolean): void {
    const number = this.lines.add();
    const {cells} = this.lines;
    const isInstruction = (line.operation.traits & Trait.IsInstruction) !== 0;
    cells[number * Column.Width + Column.Bytes] = bytes;
    cells[number * Column.Width + Column.Operand] = isInstruction ? this.operandOf(line) : kindOfData(line);
    if (hasLateBytes) this.lateLines.push(number);
    if (line.flags & (LineFlag.Inactive | LineFlag.Broken)) return;
    if (label !== NO_LABEL && this.labelsBytes(line)) {
      this.labels.push(number);
      this.labels.push(label);
    }
    this.excuses.add(line, number, isInstruction);
    this.moduleSymbols?.add(line, number, label);
  }

  private labelsBytes(line: Line): boolean {
    const {traits, size} = line.operation;
    if (traits & Trait.IsInstruction || size === undefined) return true;
    return traits & Trait.OwnsLabel ? isHere(this.tape, line) : !(traits & Trait.Reserves);
  }

  private operandOf({operandCount, firstOperand}: Line): number {
    if (operandCount !== 1) return Operand.Other;
    const {cells} = this.tape;
    const form = formOf(cells[firstOperand]);
    return form === Form.LoneSymbol ? cells[firstOperand + 1] : form === Form.Literal ? Operand.Literal : Operand.Other;
  }
}

const kindOfData = ({operation: {traits, name}}: Line): Operand =>
  traits & Trait.ListsValues || PADDING.includes(name) ? Operand.Numbers : Operand.None;
