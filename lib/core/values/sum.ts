// A value is a 32-bit integer or, while something in it is unknown, a constant plus multiples of
// unknowns. Like unknowns cancel, which is what makes `end-start` constant inside a section.

export const enum Unknown {
  /** A symbol that was not defined when it was used. */
  Symbol,
  /** The total size of a run of spans, up to and including this one. */
  Spans,
  Formula,
  /** The address that the linker gives a section. */
  Section,
  Import,
  /** The outcome of a mistake that has been reported. */
  Failed,
}

export const unknownOf = (kind: Unknown, index: number): number => (index << 3) | kind;
export const kindOf = (unknown: number): Unknown => unknown & 7;
export const indexOf = (unknown: number): number => unknown >> 3;

/** Pairs of an unknown and its factor, which is never 0. */
export type Terms = readonly number[];

export const NO_TERMS: Terms = [];

export class Sum {
  /** `terms` is never empty. */
  constructor(
    readonly constant: number,
    readonly terms: Terms,
  ) {}
}

export type Value = number | Sum;

export const valueOf = (constant: number, terms: Terms): Value =>
  terms.length === 0 ? constant : new Sum(constant, terms);
export const constantOf = (value: Value): number => (typeof value === 'number' ? value : value.constant);
export const termsOf = (value: Value): Terms => (typeof value === 'number' ? NO_TERMS : value.terms);

export const unknownValue = (kind: Unknown, index: number): Sum => new Sum(0, [unknownOf(kind, index), 1]);

export const FAILED = unknownValue(Unknown.Failed, 0);

/** a + factor * b */
export function add(a: Value, b: Value, factor = 1): Value {
  const constant = (constantOf(a) + Math.imul(constantOf(b), factor)) | 0;
  if (typeof b === 'number') return typeof a === 'number' ? constant : new Sum(constant, a.terms);
  if (typeof a === 'number' && factor === 1) return new Sum(constant, b.terms);
  if (
    typeof a !== 'number' &&
    a.terms.length === 2 &&
    b.terms.length === 2 &&
    a.terms[0] !== b.terms[0] &&
    Math.abs(factor) === 1
  ) {
    return new Sum(constant, [a.terms[0], a.terms[1], b.terms[0], Math.imul(b.terms[1], factor)]);
  }
  const terms = termsOf(a).slice();
  for (let i = 0; i < b.terms.length; i += 2) addTerm(terms, b.terms[i], Math.imul(b.terms[i + 1], factor));
  return valueOf(constant, terms);
}

export const subtract = (a: Value, b: Value): Value => add(a, b, -1);

export const scale = (value: Value, factor: number): Value => add(0, value, factor);

export function addTerm(terms: number[], unknown: number, factor: number): void {
  let at = 0;
  while (at < terms.length && terms[at] !== unknown) at += 2;
  if (at === terms.length) {
    if (factor !== 0) terms.push(unknown, factor);
  } else if ((terms[at + 1] = (terms[at + 1] + factor) | 0) === 0) {
    terms.splice(at, 2);
  }
}

export function hasTerm(value: Value, kind: Unknown): boolean {
  const terms = termsOf(value);
  for (let i = 0; i < terms.length; i += 2) if (kindOf(terms[i]) === kind) return true;
  return false;
}

export const refersForward = (value: Value): boolean =>
  hasTerm(value, Unknown.Symbol) || hasTerm(value, Unknown.Formula);

/** The value with one unknown taken as 0. */
export function without(value: Value, unknown: number): Value {
  const terms = termsOf(value);
  for (let i = 0; i < terms.length; i += 2) {
    if (terms[i] !== unknown) continue;
    return terms.length === 2 ? constantOf(value) : new Sum(constantOf(value), terms.toSpliced(i, 2));
  }
  return value;
}
