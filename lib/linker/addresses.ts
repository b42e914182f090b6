import {Fault, quoted} from '../core/diagnostics/fault.js';
import {didYouMean} from '../core/diagnostics/suggest.js';
import {readable} from '../core/text/text.js';
import {fromPattern, type Script} from './script.js';
import type {SymbolIndex} from './symbol-index.js';
import type {Part} from './units.js';

/** A symbol that the script defines for a section. */
export interface SectionSymbol {
  readonly name: string;
  readonly value: number;
}

function sectionSymbols(order: readonly Part[], {basesympat, lensympat}: Script['patterns']): SectionSymbol[] {
  const runs: {name: string; base: number; length: number}[] = [];
  for (const {section, address} of order) {
    const run = runs.at(-1);
    if (run?.name === section.name) {
      Object.assign(run, {base: Math.min(run.base, address), length: run.length + section.size});
    } else {
      runs.push({name: section.name, base: address, length: section.size});
    }
  }
  const defined = (pattern: string | undefined, name: string, value: number): SectionSymbol[] =>
    pattern === undefined ? [] : [{name: fromPattern(pattern, name), value}];
  return runs.flatMap(({name, base, length}) => [
    ...defined(lensympat, name, length),
    ...defined(basesympat, name, base),
  ]);
}

export const isUsable = ({isPlaced, section}: Part): boolean => isPlaced || section.isConstant;

/** The value of every name, once the sections are placed. */
export class Addresses {
  readonly sectionSymbols: readonly SectionSymbol[];
  /** The sections with no address that placed code refers to. */
  readonly missed = new Set<Part>();
  private readonly bySection: ReadonlyMap<string, number>;

  constructor(
    private readonly index: SymbolIndex,
    order: readonly Part[],
    script: Script,
  ) {
    this.sectionSymbols = sectionSymbols(order, script.patterns);
    this.bySection = new Map(this.sectionSymbols.map(({name, value}) => [name, value]));
  }

  /** Throws a `Fault` if there is no such symbol. `user` is undefined for the entry. */
  imported(name: string, user: Part | undefined): number {
    const value = this.find(name, user);
    if (value !== undefined) return value;
    const unplaced = this.index.exported(name, user?.unit)?.part;
    const needer = user ? user.shown : 'the entry';
    if (!unplaced) {
      const known = [this.index.exports.keys(), this.bySection.keys()];
      // Scripts look for the bare name before "not found".
      throw new Fault(
        'undefined-symbol',
        `${readable(name)} not found: ${needer} needs it, and nothing exports it`,
      ).advise(
        (patience) =>
          this.whereUnexported(name) ??
          didYouMean(
            name,
            known.flatMap((names) => [...patience.candidates(names)]),
          ),
      );
    }
    throw new Fault(
      'undefined-symbol',
      `${needer} needs ${quoted(readable(name))}, which is in ${unplaced.shown}, and that is not in the program`,
    ).note(
      unplaced.unit.isLinked
        ? 'the script must place that section'
        : 'the entry alone does not bring in a member of a library',
    );
  }

  local(name: string, user: Part): number {
    const binding = this.index.local(name, user);
    if (!binding) {
      throw new Fault(
        'damaged-file',
        `${user.shown} uses its own symbol ${quoted(readable(name))}, which it does not have`,
      );
    }
    if (!isUsable(binding.part)) this.missed.add(binding.part);
    return binding.part.addressOf(binding.symbol) & 0xffff;
  }

  /** Every name that an import could have, with its value. */
  *globals(): Generator<[string, number]> {
    for (const name of [...this.index.exports.keys(), ...this.bySection.keys()]) {
      const value = this.find(name, undefined);
      if (value !== undefined) yield [name, value];
    }
  }

  private find(name: string, user: Part | undefined): number | undefined {
    const defined = this.bySection.get(name);
    if (defined !== undefined) return defined & 0xffff;
    const binding = this.index.exported(name, user?.unit, isUsable);
    return binding && binding.part.addressOf(binding.symbol) & 0xffff;
  }

  private whereUnexported(name: string): string | undefined {
    const owner = this.index.units.find(({sections}) =>
      sections.some(({section}) => section.symbols.some((symbol) => symbol.name === name)),
    );
    return owner && `${owner.shown} defines it, but has no \`export\` for it`;
  }
}
