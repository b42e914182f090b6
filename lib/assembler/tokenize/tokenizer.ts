import {asFault, Fault} from '../../core/diagnostics/fault.js';
import type {Step} from '../../core/language/definition.js';
import {type Batch, type Line, LineFlag, NO_LABEL} from '../../core/language/line.js';
import {requireOperandEnd} from '../../core/language/operand-end.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char} from '../../core/text/characters.js';
import {byteString} from '../../core/text/text.js';
import type {Run} from '../run.js';
import {expression} from './expression.js';
import {Scanner} from './scanner.js';
import type {Tape} from './tape.js';

/** The start of a comment that reads like more of the operand. */
const CONTINUATION = /^\s+(?:,|(?:[-+/&|^]|<<|>>)\s*[\w$%('*@]|\*\s*[\d$(])/;

/** The tokenize stage: gives each line of a batch its label's symbol, its mode and its operands. */
export class Tokenizer {
  readonly tape: Tape;
  private readonly scanner: Scanner;
  private readonly checksComments: boolean;

  constructor(run: Run) {
    this.scanner = new Scanner(run);
    this.tape = this.scanner.tape;
    this.checksComments = run.reporter.wants('operand-space');
  }

  tokenize(batch: Batch): Batch {
    this.tape.length = 0;
    for (let i = 0; i < batch.count; i++) {
      const line = batch.lines[i];
      line.label = line.flags & (LineFlag.Labelled | LineFlag.BranchPoint) ? this.symbolFor(line) : NO_LABEL;
      if (line.operation.parse !== undefined && !(line.flags & LineFlag.Broken)) {
        if (line.pragmas & Pragma.TestMode) this.parseTested(line);
        else this.parse(line);
      }
      if (line.flags & LineFlag.BranchPoint) this.scanner.branchPoints++;
    }
    return batch;
  }

  /** Reads the expression that a line's operand starts with, between batches. Returns where it ends. */
  question(line: Line): number {
    this.tape.length = 0;
    this.scanner.begin(line);
    expression(this.scanner);
    return this.scanner.at;
  }

  private symbolFor(line: Line): number {
    const {symbols, branchPoints} = this.scanner;
    // As in lwasm, a branch point counts even on a line that is skipped.
    if (line.flags & LineFlag.BranchPoint) return symbols.branchPoint(branchPoints);
    if (line.flags & LineFlag.Inactive) return NO_LABEL;
    return symbols.names.intern(line.text, line.labelStart, line.labelEnd, line.scope, line.pragmas);
  }

  private parse(line: Line): void {
    const {scanner} = this;
    try {
      scanner.begin(line);
      (line.operation.parse as Step<Scanner>)(scanner, line);
      if (scanner.next !== Char.LineEnd) this.finish(line, scanner.at);
    } catch (thrown) {
      line.fail(asFault(thrown));
    }
  }

  /** A `;.` comment may touch the operand, so the scanner gets a copy of the line that ends there. */
  private parseTested(line: Line): void {
    const {text, end} = line;
    const comment = line.operandText().indexOf(';.');
    if (comment >= 0) {
      line.end = line.operandStart + comment;
      line.text = Buffer.from(text.subarray(0, line.end + 1));
      line.text[line.end] = Char.LineEnd;
    }
    this.parse(line);
    line.text = text;
    line.end = end;
  }

  private finish(line: Line, at: number): void {
    requireOperandEnd(line, at);
    if (!this.checksComments || line.flags & LineFlag.NoOperand || line.pragmas & Pragma.NewSource) return;
    const rest = byteString(line.text, at, line.end);
    if (CONTINUATION.test(rest) || (line.text[at - 1] === Char.Comma && /^\s+\w/.test(rest))) {
      const warning = new Fault(
        'operand-space',
        'the operand ends at this blank; the rest is a comment',
        at - line.start,
      );
      line.warn(warning.note('remove the blanks, or use `pragma newsource`'));
    }
  }
}
