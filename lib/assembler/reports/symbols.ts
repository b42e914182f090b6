// The three reports that list symbols: the table in a listing, the map, and the dump.
import {spellingOf} from '../../core/text/file-names.js';
import {hex} from '../../core/text/text.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {indexOf, kindOf, termsOf, Unknown} from '../../core/values/sum.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import {sortedSymbols} from '../../core/values/symbol-order.js';
import {SymbolFlag, type SymbolVersion} from '../../core/values/symbols.js';
import type {Program} from '../emit/program.js';
import {offsetIn} from '../intermediate/linkage.js';

export interface ReportedSymbol {
  /** A byte string. */
  readonly name: string;
  readonly isLocal: boolean;
  readonly isVariable: boolean;
  readonly isConstant: boolean;
  /** Counted from the start of `section`, if there is one. Undefined if only a linker could tell. */
  readonly value: number | undefined;
  readonly section: string | undefined;
}

export function describeSymbol({resolver, linkage}: Program, version: SymbolVersion): ReportedSymbol {
  const {names} = resolver.symbols;
  const resolved = resolver.resolve(version.value);
  const base = termsOf(resolved).find((unknown, i) => i % 2 === 0 && kindOf(unknown) === Unknown.Section);
  const value = offsetIn(base === undefined ? NO_SECTION : indexOf(base), resolved);
  return {
    name: names.nameOf(version.symbol),
    isLocal: names.scopeOf(version.symbol) !== GLOBAL,
    isVariable: (version.flags & SymbolFlag.Variable) !== 0,
    isConstant: typeof resolved === 'number',
    value: typeof value === 'number' ? value : undefined,
    section: base === undefined ? undefined : linkage.sections[indexOf(base)].name,
  };
}

function* listedSymbols(program: Program): Generator<ReportedSymbol> {
  for (const version of sortedSymbols(program.resolver.symbols)) {
    if (!(version.flags & SymbolFlag.Unlisted)) yield describeSymbol(program, version);
  }
}

const INCOMPLETE = '<<incomplete>>';

export function* symbolTable(program: Program, withLocals: boolean): Generator<string> {
  yield '\nSymbol Table:\n';
  for (const {name, isLocal, isVariable, isConstant, value, section} of listedSymbols(program)) {
    if (isLocal && !withLocals) continue;
    const linking = program.run.settings.target.isObject ? (isConstant ? 'c' : 's') : '';
    const shown = value === undefined ? INCOMPLETE : hex(value, 4) + (section === undefined ? '' : ` (${section})`);
    yield `[${isVariable ? 'S' : ' '}${linking}${isLocal ? 'L' : 'G'}] ${name.padEnd(32)} ${shown}\n`;
  }
}

export function* symbolMap(program: Program): Generator<string> {
  const output = spellingOf(program.run.settings.outputName);
  for (const {name, isLocal, value} of listedSymbols(program)) {
    if (value !== undefined) {
      yield `Symbol: ${name}${isLocal ? `_${hex(value, 4)}` : ''} (${output}) = ${hex(value, 4)}\n`;
    }
  }
}

export function* symbolDump(program: Program): Generator<string> {
  for (const {name, isLocal, isVariable, value} of listedSymbols(program)) {
    if (!isLocal) {
      yield `${name} ${isVariable ? 'SET' : 'EQU'} ${value === undefined ? `0 ; ${INCOMPLETE}` : `$${hex(value, 4)}`}\n`;
    }
  }
}
