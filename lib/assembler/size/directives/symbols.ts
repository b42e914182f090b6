import {Fault} from '../../../core/diagnostics/fault.js';
import {type Line, LineFlag, Role} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {Remark} from '../../intermediate/line-log.js';
import {expression} from '../../tokenize/expression.js';
import type {Scanner} from '../../tokenize/scanner.js';
import type {Sizer} from '../sizer.js';
import type {Directive} from './directive.js';

function parse(scanner: Scanner, line: Line): void {
  if (!(line.flags & LineFlag.Labelled)) {
    throw new Fault('missing-label', `\`${line.operation.name}\` needs a symbol to define`, line.nameColumn).note(
      'the symbol goes in the first column, or ends in `:`',
    );
  }
  expression(scanner);
}

function assign(sizer: Sizer, line: Line, isVariable: boolean): void {
  const symbol = line.label;
  const value = sizer.operands.nextAsWritten();
  sizer.defineLabel(line, value, isVariable);
  sizer.log?.note(Remark.SymbolValue, sizer.run.symbols.valueOf(symbol) ?? value);
}

function declare(sizer: Sizer, line: Line): void {
  const symbol = line.label;
  assign(sizer, line, true);
  sizer.run.symbols.declare(symbol);
  line.note(Role.Respelling, line.nameStart, line.nameEnd, 0, 'set');
}

/** A loop that makes fields needs its counter. */
const VARIABLE = Trait.OwnsLabel | Trait.AllowedInStruct;

export const SYMBOLS: readonly Directive[] = [
  {names: ['equ', '='], traits: Trait.OwnsLabel, parse, size: (sizer, line) => assign(sizer, line, false)},
  {names: ['set'], traits: VARIABLE, parse, size: (sizer, line) => assign(sizer, line, true)},
  {names: ['var'], requires: Pragma.Modern, traits: VARIABLE | Trait.YieldsToUser, parse, size: declare},
];
