import {type Line, LineFlag} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import type {Snippet} from './bodies/snippet.js';
import type {Macro} from './macros/macro.js';
import {endOfList} from './macros/modern-arguments.js';
import {COST_IN_WHILE, type Meter} from './meter.js';
import type {Answer} from './oracle.js';
import {codeOf, mayPaste, Paster} from './pasting.js';
import {isAssignment, type Nests} from './scopes/nests.js';

function ignoresOperand({operation: {traits, instruction, parse, expand}}: Line): boolean {
  if (instruction) return instruction.syntax === 'inherent' || instruction.syntax === 'sequence';
  return (traits & Trait.IgnoresOperand) !== 0 || (parse === undefined && expand === undefined);
}

/** What follows is the name of a counter, which belongs to the rounds. */
function endOfCount(line: Line): number {
  const items: Snippet[] = [];
  endOfList(line, line.operandStart, items);
  return items.at(0)?.to ?? line.end;
}

/** What `pragma modern` does to a line that is about to be assembled: it pastes values, and finds outer names. */
export class Completer {
  private readonly paster: Paster;

  constructor(
    private readonly nests: Nests,
    private readonly meter: Meter,
    evaluate: (line: Line) => Answer,
  ) {
    this.paster = new Paster((line) => {
      meter.countInWhile(COST_IN_WHILE.paste);
      if (nests.open.size > 0) this.mark(line, line.operandStart, line.end);
      return evaluate(line);
    });
  }

  /** For the label and the opcode. */
  completeHead(line: Line): void {
    if (mayPaste(line, line.start, line.nameEnd)) this.paster.pasteHead(line);
  }

  /** The quick test. */
  mayChange(line: Line): boolean {
    return (line.pragmas & Pragma.Modern) !== 0 || this.nests.open.size > 0;
  }

  /** For the rest, once it is known what the opcode means. */
  complete(line: Line, macro: Macro | undefined): void {
    // The value of a variable may rest on an outer one of its name, which its label would hide.
    const isLabelFirst = !isAssignment(line);
    if (isLabelFirst) this.markLabel(line);
    if (macro === undefined ? !ignoresOperand(line) : macro.reach > 0) this.completeOperand(line, macro !== undefined);
    if (!isLabelFirst) this.markLabel(line);
  }

  /** A name that is passed on is looked up where it is used, since it may grow on the way. */
  completeOperand(line: Line, isCall = false): void {
    if (line.pragmas & Pragma.Modern && mayPaste(line, line.operandStart, line.end)) {
      this.paster.paste(line, ...codeOf(line, isCall ? undefined : line.operation), isCall);
    }
    if (this.nests.open.size === 0 || isCall || line.operation.traits & Trait.PassesOn) return;
    this.mark(line, line.operandStart, line.operation.traits & Trait.OpensRepeat ? endOfCount(line) : line.end);
  }

  private markLabel(line: Line): void {
    const isSymbol = line.flags & LineFlag.Labelled && !(line.operation.traits & Trait.OpensMacro);
    if (isSymbol && this.nests.open.size > 0) this.mark(line, line.labelStart, line.labelEnd, true);
  }

  private mark(line: Line, from: number, to: number, isLabel = false): void {
    this.meter.countInWhile(this.nests.mark(line, from, to, isLabel) * COST_IN_WHILE.outerName);
  }
}
