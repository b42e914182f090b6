// LWOBJ16, which lwlink and lwar read. docs/formats.md describes it.
import type {LinkTerm} from '../../core/values/link-terms.js';
import {Operator} from '../../core/values/operators.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import {sortedSymbols} from '../../core/values/symbol-order.js';
import {SymbolFlag, type SymbolVersion} from '../../core/values/symbols.js';
import {byte, word} from '../../formats/pieces.js';
import type {OutputFormat, Program} from '../emit/program.js';
import type {Relocation} from '../emit/relocations.js';
import {offsetIn} from '../intermediate/linkage.js';
import {bySection, oversizedSections, sectionContents} from './section-contents.js';

const END = '\0';
const TERM = {constant: '\x01', import: '\x02', local: '\x03', operator: '\x04', eightBits: '\xff\x01'};
const FLAG = {bss: '\x01', constant: '\x02'};
/** Names that no source can spell: a section's own address, and a local symbol with its scope. */
const baseSymbol = (section: string): string => `\x02${section}`;
const scopedSymbol = (name: string, scope: number): string => `${name}\x01${scope}`;

const OPERATOR_CODES: Readonly<Partial<Record<Operator, number>>> = {
  [Operator.Add]: 1,
  [Operator.Multiply]: 3,
  [Operator.Divide]: 4,
  [Operator.Modulo]: 5,
  [Operator.And]: 7,
  [Operator.Or]: 8,
  [Operator.Xor]: 9,
  [Operator.LogicalAnd]: 10,
  [Operator.LogicalOr]: 11,
  [Operator.Complement]: 13,
  [Operator.Equal]: 15,
  [Operator.NotEqual]: 16,
  [Operator.Less]: 17,
  [Operator.LessOrEqual]: 18,
  [Operator.Greater]: 19,
  [Operator.GreaterOrEqual]: 20,
};

/** The low 16 bits of their result depend only on the low 16 bits of their operands. */
const WRAPPING = new Set([
  Operator.Add,
  Operator.Multiply,
  Operator.And,
  Operator.Or,
  Operator.Xor,
  Operator.Complement,
]);

const operatorText = (operator: Operator): string => TERM.operator + byte(OPERATOR_CODES[operator] ?? 0);

/** The linker reads a constant as 16 signed bits, so a larger one that must be exact is built up. */
function constantText(value: number, isExact: boolean): string {
  if (!isExact || (value << 16) >> 16 === value) return TERM.constant + word(value);
  const high = constantText(value >> 14, true) + constantText(1 << 14, true) + operatorText(Operator.Multiply);
  return high + constantText(value & 0x3fff, true) + operatorText(Operator.Add);
}

function relocationText({terms, size, offset}: Relocation): string {
  const isExact = terms.some((term) => term.kind === 'operator' && !WRAPPING.has(term.operator));
  const termText = (term: LinkTerm): string => {
    if (term.kind === 'constant') return constantText(term.value, isExact);
    if (term.kind === 'operator') return operatorText(term.operator);
    return (term.kind === 'import' ? TERM.import + term.name : TERM.local + baseSymbol(term.name)) + END;
  };
  return (size === 1 ? TERM.eightBits : '') + terms.map(termText).join('') + END + word(offset);
}

/** A symbol that is not a plain offset into its section is left out. */
function symbolText({resolver}: Program, {symbol, value, section}: SymbolVersion): string {
  const {names} = resolver.symbols;
  const offset = offsetIn(section, resolver.resolve(value));
  const scope = names.scopeOf(symbol);
  const name = scope === GLOBAL ? names.nameOf(symbol) : scopedSymbol(names.nameOf(symbol), scope);
  return typeof offset === 'number' ? name + END + word(offset) : '';
}

export const OBJECT: OutputFormat = {
  name: 'obj',
  isObject: true,
  allowsSystemCalls: true,
  sections: {
    refusal(terms, size) {
      if (size > 2) return 'the linker fills in 8 or 16 bits, not 32';
      const shifts = terms.some((term) => term.kind === 'operator' && OPERATOR_CODES[term.operator] === undefined);
      return shifts
        ? 'the linker cannot shift, and has no functions but `hi` and `lo`; multiply or divide instead'
        : undefined;
    },
  },
  misfits: oversizedSections,
  *write(program) {
    const {
      linkage,
      resolver: {symbols},
    } = program;
    const contents = sectionContents(program);
    const locals = bySection(
      Array.from(sortedSymbols(symbols), (symbol) => symbols.versionOf(symbol))
        .filter(({flags}) => !(flags & SymbolFlag.Variable))
        .reverse(),
      program,
    );
    const defined = linkage.exports.filter(({symbol}) => symbols.isDefined(symbol));
    const exports = bySection(
      defined.map(({symbol}) => symbols.versionOf(symbol)),
      program,
    );
    const relocations = bySection(program.relocations, program);

    yield `LWOBJ16${END}`;
    for (const [section, {name, isBss, isConstant}] of [...linkage.sections.entries()].reverse()) {
      yield name + END + (isBss ? FLAG.bss : '') + (isConstant ? FLAG.constant : '') + END;
      if (!isConstant) yield baseSymbol(name) + END + word(0);
      for (const list of [locals, exports]) {
        yield list[section].map((symbol) => symbolText(program, symbol)).join('') + END;
      }
      yield relocations[section].map(relocationText).join('') + END;
      yield word(contents[section].length);
      if (!isBss) yield contents[section];
    }
    yield END;
  },
};
