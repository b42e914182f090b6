import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import type {Line} from '../../../core/language/line.js';
import {readable} from '../../../core/text/text.js';
import {nameKey, type Nest} from './nests.js';

/** The scope of a `proc` with a local name, which it sees unless it has a label of that name. */
export class LocalProc implements Nest {
  private readonly name: string;
  private readonly outer: number;
  private readonly pragmas: number;
  private isUsed = false;
  private isHidden: boolean;

  constructor(opening: Line, linesAhead: Iterable<string>) {
    this.pragmas = opening.pragmas;
    this.name = nameKey(opening.labelText(), this.pragmas);
    this.outer = opening.scopeOf(opening.labelStart, opening.labelEnd);
    this.isHidden = this.isLabelIn(linesAhead);
  }

  passOn(name: string, line: Line, isLabel: boolean): number | undefined {
    if (this.isHidden || nameKey(name, this.pragmas) !== this.name) return undefined;
    this.isHidden = isLabel;
    this.isUsed ||= !isLabel;
    // Too far ahead to be seen, or made by a macro.
    if (isLabel && this.isUsed) {
      const message = `${quoted(readable(name))} is the name of this \`proc\`, and an earlier line has used it as that`;
      line.warn(new Fault('duplicate-symbol', message, line.labelColumn).note('give the label another name'));
    }
    return isLabel ? undefined : this.outer;
  }

  private isLabelIn(lines: Iterable<string>): boolean {
    let depth = 0;
    for (const text of lines) {
      const [, label, opcode] = /^([^\s:=]*):?\s*(\S*)/.exec(text) as string[];
      if (depth === 0 && nameKey(label, this.pragmas) === this.name) return true;
      if (/^proc$/i.test(opcode)) depth++;
      else if (/^endproc$/i.test(opcode) && depth-- === 0) break;
    }
    return false;
  }
}
