export const NO_SECTION = -1;

/** A value left for the linker is a list of pairs, in postfix order: one of these, and a number. */
export const enum LinkTerm {
  Constant,
  /** The number is a symbol. */
  Import,
  /** The number is a section, and the term is its address. */
  Section,
  Operator,
}

export type LinkTerms = readonly number[];

export function hasLinkTerm(terms: LinkTerms, kind: LinkTerm, fits: (subject: number) => boolean): boolean {
  for (let i = 0; i < terms.length; i += 2) if (terms[i] === kind && fits(terms[i + 1])) return true;
  return false;
}
