import {Fault} from '../../../core/diagnostics/fault.js';
import {LineFlag} from '../../../core/language/line.js';
import {Trait} from '../../../core/language/traits.js';
import {Remark} from '../../intermediate/line-log.js';
import {expression} from '../../tokenize/expression.js';
import type {Directive} from './directive.js';

const assignment = (names: string[], isVariable: boolean): Directive => ({
  names,
  traits: Trait.OwnsLabel,
  parse(scanner, line) {
    if (!(line.flags & LineFlag.Labelled)) {
      throw new Fault('missing-label', `\`${line.operation.name}\` needs a symbol to define`, line.nameColumn).note(
        'the symbol goes in the first column, or ends in `:`',
      );
    }
    expression(scanner);
  },
  size(sizer, line) {
    const symbol = line.label;
    const value = sizer.operands.nextAsWritten();
    sizer.defineLabel(line, value, isVariable);
    sizer.log?.note(Remark.SymbolValue, sizer.run.symbols.valueOf(symbol) ?? value);
  },
});

export const SYMBOLS: readonly Directive[] = [assignment(['equ', '='], false), assignment(['set'], true)];
