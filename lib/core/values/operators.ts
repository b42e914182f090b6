import {add, scale, subtract, type Value} from './sum.js';

/** Unary operators are written with these: -x is x * -1, and ~x is `Complement` with a right side of 0. */
export const enum Operator {
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  And,
  Or,
  Xor,
  LogicalAnd,
  LogicalOr,
  ShiftLeft,
  ShiftRight,
  Equal,
  NotEqual,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  Complement,
  /** `::` */
  Paste,
}

const ARITHMETIC: Readonly<Record<Operator, (a: number, b: number) => number>> = {
  [Operator.Add]: (a, b) => (a + b) | 0,
  [Operator.Subtract]: (a, b) => (a - b) | 0,
  [Operator.Multiply]: Math.imul,
  [Operator.Divide]: (a, b) => (a / b) | 0,
  [Operator.Modulo]: (a, b) => (a % b) | 0,
  [Operator.And]: (a, b) => a & b,
  [Operator.Or]: (a, b) => a | b,
  [Operator.Xor]: (a, b) => a ^ b,
  [Operator.LogicalAnd]: (a, b) => Number(a !== 0 && b !== 0),
  [Operator.LogicalOr]: (a, b) => Number(a !== 0 || b !== 0),
  [Operator.ShiftLeft]: (a, b) => a << b,
  [Operator.ShiftRight]: (a, b) => a >> b,
  [Operator.Equal]: (a, b) => Number(a === b),
  [Operator.NotEqual]: (a, b) => Number(a !== b),
  [Operator.Less]: (a, b) => Number(a < b),
  [Operator.LessOrEqual]: (a, b) => Number(a <= b),
  [Operator.Greater]: (a, b) => Number(a > b),
  [Operator.GreaterOrEqual]: (a, b) => Number(a >= b),
  [Operator.Complement]: (a) => ~a,
  [Operator.Paste]: (a, b) => ((a & 0xff) << 8) | (b & 0xff),
};

export const dividesByZero = (operator: Operator, right: Value): boolean =>
  right === 0 && (operator === Operator.Divide || operator === Operator.Modulo);

/** The result as a number or a sum, or undefined if it is neither yet. */
export function simplified(operator: Operator, left: Value, right: Value): Value | undefined {
  if (typeof left === 'number' && typeof right === 'number') {
    return dividesByZero(operator, right) ? undefined : ARITHMETIC[operator](left, right);
  }
  if (operator === Operator.Add) return add(left, right);
  if (operator === Operator.Subtract) return subtract(left, right);
  if (operator !== Operator.Multiply) return undefined;
  if (typeof right === 'number') return scale(left, right);
  return typeof left === 'number' ? scale(right, left) : undefined;
}
