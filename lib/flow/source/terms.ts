// Reads from the tape which addresses an operand adds up.
import {Form, formOf, type Tape, Token} from '../../assembler/tokenize/tape.js';
import type {Line} from '../../core/language/line.js';
import {Operator} from '../../core/values/operators.js';

/** Stand for `*` and `.` among symbols. */
export const HERE = -1;
export const DATA_HERE = -2;

export interface Term {
  readonly symbol: number;
  readonly sign: number;
}

/** The symbols of a line's one operand, if all it does with them is add and subtract. */
export function termsOf({cells}: Tape, {operandCount, firstOperand}: Line): Term[] | undefined {
  if (operandCount !== 1) return undefined;
  const form = formOf(cells[firstOperand]);
  if (form !== Form.Postfix) return form === Form.Literal ? [] : [{symbol: cells[firstOperand + 1], sign: 1}];
  const stack: Term[][] = [];
  for (let at = firstOperand + 1; ;) {
    const token: Token = cells[at++];
    if (token === Token.End || token === Token.Legacy) return stack[0];
    if (token === Token.Here || token === Token.DataAddress) {
      stack.push([{symbol: token === Token.Here ? HERE : DATA_HERE, sign: 1}]);
      continue;
    }
    const subject = cells[at++];
    if (token === Token.Constant) {
      stack.push([]);
    } else if (token === Token.Symbol) {
      stack.push([{symbol: subject, sign: 1}]);
    } else if (token !== Token.Operator || (subject !== Operator.Add && subject !== Operator.Subtract)) {
      return undefined;
    } else {
      const factor = subject === Operator.Add ? 1 : -1;
      for (const {symbol, sign} of stack.pop() as Term[]) stack[stack.length - 1].push({symbol, sign: sign * factor});
    }
  }
}

/** Whether the operand is `*` alone, as in `name equ *`. */
export const isHere = ({cells}: Tape, {operandCount, firstOperand: at}: Line): boolean =>
  operandCount === 1 &&
  formOf(cells[at]) === Form.Postfix &&
  cells[at + 1] === Token.Here &&
  cells[at + 2] === Token.End;
