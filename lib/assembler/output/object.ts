import {hasLinkTerm, LinkTerm, NO_SECTION} from '../../core/values/link-terms.js';
import type {Operator} from '../../core/values/operators.js';
import {Unknown, unknownOf} from '../../core/values/sum.js';
import {sortedSymbols} from '../../core/values/symbol-order.js';
import {SymbolFlag} from '../../core/values/symbols.js';
import type {Piece} from '../../formats/format.js';
import {OPERATOR_CODES} from '../../formats/object/layout.js';
import {ObjectWriter} from '../../formats/object/writer.js';
import type {OutputFormat, Program} from '../emit/program.js';
import {offsetIn} from '../intermediate/linkage.js';
import {oversizedSections, sectionContents} from './section-contents.js';

function* write(program: Program): Generator<Piece> {
  const {linkage, resolver} = program;
  const {symbols} = resolver;
  const contents = sectionContents(program);
  const writer = new ObjectWriter(symbols.names, linkage.sections);

  function bySection(list: ArrayLike<number>): number[][] {
    const groups = linkage.sections.map((): number[] => []);
    for (let i = 0; i < list.length; i++) {
      const section = symbols.sectionOf(list[i]);
      if (section !== NO_SECTION) groups[section].push(list[i]);
    }
    return groups;
  }

  /** A symbol that is not a plain offset into its section is left out. */
  function writeSymbols(list: readonly number[], section: number): void {
    for (const symbol of list) {
      const offset =
        symbols.offsetFrom(unknownOf(Unknown.Section, section), symbol) ??
        offsetIn(section, resolver.resolve(symbols.valueOf(symbol) ?? 0));
      if (typeof offset === 'number') writer.symbol(symbol, offset);
    }
    writer.end();
  }

  const isLabel = (symbol: number): boolean =>
    symbols.sectionOf(symbol) !== NO_SECTION && !(symbols.flagsOf(symbol) & SymbolFlag.Variable);
  const locals = bySection(sortedSymbols(symbols, isLabel));
  const exports = bySection(
    linkage.exports
      .map(({symbol}) => symbol)
      .filter((symbol) => symbols.isDefined(symbol))
      .reverse(),
  );
  for (let section = linkage.sections.length - 1; section >= 0; section--) {
    writer.heading(linkage.sections[section]);
    writeSymbols(locals[section], section);
    writeSymbols(exports[section], section);
    program.relocations.forEachIn(section, (offset, size, terms) => writer.relocation(offset, size, terms));
    writer.end();
    writer.contents(linkage.sections[section], contents[section]);
    if (writer.out.isFull) yield writer.out.take();
  }
  writer.end();
  yield writer.out.take();
}

const isUnknownToLinker = (operator: number): boolean => OPERATOR_CODES[operator as Operator] === undefined;

export const OBJECT: OutputFormat = {
  name: 'obj',
  isObject: true,
  allowsSystemCalls: true,
  sections: {
    refusal(terms, size) {
      if (size > 2) return 'the linker fills in 8 or 16 bits, not 32';
      if (!hasLinkTerm(terms, LinkTerm.Operator, isUnknownToLinker)) return undefined;
      return 'the linker cannot shift, and has no functions but `hi`, `lo`, and an `if` without calls; multiply or divide instead';
    },
  },
  misfits: oversizedSections,
  write,
};
