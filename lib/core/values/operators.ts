import {add, kindOf, scale, subtract, Sum, Unknown, type Value} from './sum.js';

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
  Min,
  Max,
  Abs,
  /** A step and the steps of a whole turn, packed for `Sine` and `Cosine`, whose right side is the amplitude. */
  Angle,
  Sine,
  Cosine,
  /** The right side, or 0 if the left is 0. */
  When,
  /** The right side, once the left is a number. See `Choice`. */
  Choose,
}

export const MOST_STEPS = 0x10000;

/** Of the multiples of 30 degrees, where a rounding error could tip a half either way. */
const EXACT_SINES: Readonly<Partial<Record<number, number>>> = {
  0: 0,
  1: 0.5,
  3: 1,
  5: 0.5,
  6: 0,
  7: -0.5,
  9: -1,
  11: -0.5,
};

/** Rounds halves away from 0, so that a table is symmetric. */
function sine(angle: number, amplitude: number, twelfthsAhead: number): number {
  const twelfths = (((angle >>> 16) * 12) / ((angle & 0xffff) + 1) + twelfthsAhead) % 12;
  const value = (EXACT_SINES[twelfths] ?? Math.sin((twelfths * Math.PI) / 6)) * amplitude;
  return (Math.sign(value) * Math.round(Math.abs(value))) | 0;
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
  [Operator.Min]: Math.min,
  [Operator.Max]: Math.max,
  [Operator.Abs]: (a) => Math.abs(a) | 0,
  [Operator.Angle]: (step, steps) => ((((step % steps) + steps) % steps) << 16) | (steps - 1),
  [Operator.Sine]: (angle, amplitude) => sine(angle, amplitude, 0),
  [Operator.Cosine]: (angle, amplitude) => sine(angle, amplitude, 3),
  [Operator.When]: (condition, value) => (condition === 0 ? 0 : value),
  [Operator.Choose]: (_, chosen) => chosen,
};

/** Whether no left side gives a result with this right side. */
export const isImpossible = (operator: Operator, right: Value): boolean =>
  operator === Operator.Angle
    ? typeof right === 'number' && (right < 1 || right > MOST_STEPS)
    : right === 0 && (operator === Operator.Divide || operator === Operator.Modulo);

/** Whether its right side counts only once the left is a number. */
export const isLazy = (operator: Operator): boolean => operator >= Operator.When;

export const needsRight = (lazy: Operator, left: number): boolean => lazy !== Operator.When || left !== 0;

/** Two addresses in one section are in the same order wherever the linker puts it. */
function ordered(operator: Operator, left: Value, right: Value): Value | undefined {
  const isChoice = operator === Operator.Min || operator === Operator.Max;
  if (!isChoice && (operator < Operator.Equal || operator > Operator.GreaterOrEqual)) return undefined;
  if (typeof left === 'number' || typeof right === 'number' || left.terms.length !== 2 || right.terms.length !== 2) {
    return undefined;
  }
  const [base, factor] = left.terms;
  if (kindOf(base) !== Unknown.Section || base !== right.terms[0] || factor !== right.terms[1]) return undefined;
  const result = ARITHMETIC[operator](left.constant, right.constant);
  return isChoice ? new Sum(result, left.terms) : result;
}

/** The result as a number or a sum, or undefined if it is neither yet. */
export function simplified(operator: Operator, left: Value, right: Value): Value | undefined {
  if (typeof left === 'number' && typeof right === 'number') {
    return isImpossible(operator, right) ? undefined : ARITHMETIC[operator](left, right);
  }
  if (operator === Operator.Add) return add(left, right);
  if (operator === Operator.Subtract) return subtract(left, right);
  if (isLazy(operator)) return typeof left !== 'number' ? undefined : needsRight(operator, left) ? right : 0;
  if (operator !== Operator.Multiply) return ordered(operator, left, right);
  if (typeof right === 'number') return scale(left, right);
  return typeof left === 'number' ? scale(right, left) : undefined;
}
