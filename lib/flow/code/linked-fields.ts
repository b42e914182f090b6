// The operands that a linker fills in.
import type {FinishedCode} from '../../assembler/emit/finished-code.js';
import {LinkTerm, type LinkTerms, NO_SECTION} from '../../core/values/link-terms.js';
import {Operator} from '../../core/values/operators.js';
import type {Code} from './code.js';

export const NO_IMPORT = -1;

/** An offset from a section's start or from an import. With neither, it is something else. */
export interface LinkedField {
  readonly section: number;
  readonly imported: number;
  readonly offset: number;
}

const UNKNOWN: LinkedField = {section: NO_SECTION, imported: NO_IMPORT, offset: 0};

/** A distance to something takes away the address of the field's own section, which this leaves out. */
function fieldFor(terms: LinkTerms): LinkedField {
  let {section, imported, offset} = UNKNOWN;
  for (let i = 0; i < terms.length; i += 2) {
    const [kind, subject] = [terms[i], terms[i + 1]];
    const isOwnSection = kind === LinkTerm.Constant && subject === -1 && terms[i + 2] === LinkTerm.Section;
    const isFirstBase = section === NO_SECTION && imported === NO_IMPORT;
    if (isOwnSection && terms[i + 4] === LinkTerm.Operator && terms[i + 5] === Operator.Multiply) i += 4;
    else if (kind === LinkTerm.Constant) offset += subject;
    else if (kind === LinkTerm.Section && isFirstBase) section = subject;
    else if (kind === LinkTerm.Import && isFirstBase) imported = subject;
    else if (kind !== LinkTerm.Operator || subject !== Operator.Add) return UNKNOWN;
  }
  return {section, imported, offset};
}

export class LinkedFields {
  /** For each section, by the offset of a field's last byte. */
  private readonly fields: Map<number, LinkedField>[];

  constructor(
    {linkage, relocations}: FinishedCode,
    private readonly code: Code,
  ) {
    this.fields = linkage.sections.map((_, section) => {
      const fields = new Map<number, LinkedField>();
      relocations.forEachIn(section, (offset, size, terms) => fields.set(offset + size - 1, fieldFor(terms)));
      return fields;
    });
  }

  /** The one that ends an instruction. */
  of(node: number): LinkedField | undefined {
    const {code} = this;
    const {section} = code.passageOf(node).run;
    return section === NO_SECTION ? undefined : this.fields[section].get(code.addressAfter(node) - 1);
  }
}
