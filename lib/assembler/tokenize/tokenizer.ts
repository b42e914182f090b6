import {asFault} from '../../core/diagnostics/fault.js';
import {cutFault, cutOff, mayBeCut} from '../../core/language/cut-operands.js';
import type {Step} from '../../core/language/definition.js';
import {type Batch, type Line, LineFlag, NO_LABEL, NO_POINT, Role} from '../../core/language/line.js';
import {requireOperandEnd} from '../../core/language/operand-end.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, isAsciiBlank} from '../../core/text/characters.js';
import type {Run} from '../run.js';
import {expression} from './expression.js';
import {continuationOf, parsesJoined} from './joined-operand.js';
import {tokenizePlainly} from './plain-instructions.js';
import {Scanner} from './scanner.js';
import type {Tape} from './tape.js';

/** The tokenize stage: gives each line of a batch its label's symbol, its mode and its operands. */
export class Tokenizer {
  readonly tape: Tape;
  private readonly scanner: Scanner;
  private spareScanner: Scanner | undefined = undefined;

  constructor(run: Run) {
    this.scanner = new Scanner(run);
    this.tape = this.scanner.tape;
  }

  tokenize(batch: Batch): Batch {
    const {lines, from, count} = batch;
    const {tape, values} = this.scanner;
    tape.clear();
    for (let i = from; i < count; i++) {
      const line = lines[i];
      const {flags} = line;
      line.label = flags & (LineFlag.Labelled | LineFlag.BranchPoint) ? this.symbolFor(line) : NO_LABEL;
      const {parse, instruction} = line.operation;
      if (parse === undefined || flags & LineFlag.Broken) continue;
      if (instruction !== undefined && tokenizePlainly(line, instruction, values, tape)) continue;
      if (line.pragmas & Pragma.TestMode) this.parseTested(line);
      else this.parse(line);
    }
    return batch;
  }

  /** Reads the expression that a line's operand starts with, between batches. Returns where it ends. */
  question(line: Line): number {
    this.tape.clear();
    this.scanner.begin(line);
    expression(this.scanner);
    return this.scanner.at;
  }

  private symbolFor(line: Line): number {
    const {symbols} = this.scanner;
    const {labelStart, labelEnd} = line;
    const isPoint = (line.flags & LineFlag.BranchPoint) !== 0;
    if (isPoint ? line.ownPoint === NO_POINT : line.flags & LineFlag.Inactive) return NO_LABEL;
    const symbol = isPoint
      ? symbols.branchPoint(line.ownPoint)
      : symbols.names.intern(line.text, labelStart, labelEnd, line.scopeOf(labelStart, labelEnd), line.pragmas);
    if (line.notes !== undefined) line.note(Role.Label, labelStart, labelEnd, symbol);
    return symbol;
  }

  private parse(line: Line): void {
    const {scanner} = this;
    try {
      scanner.begin(line);
      (line.operation.parse as Step<Scanner>)(scanner, line);
      if (scanner.at !== line.end) this.finish(line, scanner.at);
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
    const {text, isInMessage, allowsBlanks} = this.scanner;
    if (allowsBlanks || !isAsciiBlank(text[at])) requireOperandEnd(line, at);
    if (isInMessage || mayBeCut(text, at)) this.checkComment(line, at);
  }

  private checkComment(line: Line, at: number): void {
    const {isInMessage, symbols, run} = this.scanner;
    if (!isInMessage && line.operandCount === 0 && !line.operation.instruction) return;
    const cut = line.flags & LineFlag.NoOperand ? undefined : cutOff(line, at, isInMessage);
    if (cut === undefined) return;
    if (!isInMessage && !parsesJoined(line, at, cut.rest, (this.spareScanner ??= new Scanner(run)))) return;
    line.warn({
      fault: cutFault(line, at, isInMessage),
      defined: cut.names.map((name) => symbols.named(name, line.scope, line.pragmas)),
      continuation: isInMessage ? undefined : continuationOf(line, at, cut.rest),
    });
  }
}
