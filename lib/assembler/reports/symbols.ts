// The three reports that list symbols: the table in a listing, the map, and the dump.
import {addToGroup} from '../../core/collections/groups.js';
import {ByteWriter, MARGIN, Phrase} from '../../core/storage/byte-writer.js';
import {Char} from '../../core/text/characters.js';
import {spellingOf} from '../../core/text/file-names.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {indexOf, kindOf, Unknown, type Value} from '../../core/values/sum.js';
import {GLOBAL, type SymbolNames} from '../../core/values/symbol-names.js';
import {sortedSymbols} from '../../core/values/symbol-order.js';
import {SymbolFlag, type SymbolVersion} from '../../core/values/symbols.js';
import type {Piece} from '../../formats/format.js';
import type {Program} from '../emit/program.js';
import {offsetIn} from '../intermediate/linkage.js';
import {written} from './lines.js';

export interface SymbolValue {
  /** Counted from the start of `section`, if there is one. Undefined if only a linker could tell. */
  readonly value: number | undefined;
  readonly section: string | undefined;
}

export function finalSymbolValue(
  {resolver, linkage}: Pick<Program, 'resolver' | 'linkage'>,
  pending: Value,
): SymbolValue {
  const resolved = resolver.resolve(pending);
  if (typeof resolved === 'number') return {value: resolved, section: undefined};
  const base = resolved.terms.find((unknown, i) => i % 2 === 0 && kindOf(unknown) === Unknown.Section);
  const value = offsetIn(base === undefined ? NO_SECTION : indexOf(base), resolved);
  return {
    value: typeof value === 'number' ? value : undefined,
    section: base === undefined ? undefined : linkage.sections[indexOf(base)].name,
  };
}

type RowWriter = (out: ByteWriter, version: SymbolVersion, value: SymbolValue) => void;

/** A row for each listed symbol, and behind it for each value that it had before, the latest first. */
function rows(program: Program, withLocals: boolean, writeRow: RowWriter): Iterable<Piece> {
  const {symbols} = program.resolver;
  const order = sortedSymbols(symbols);
  const earlier = new Map<number, SymbolVersion[]>();
  for (const version of symbols.replaced) {
    addToGroup(earlier, version.symbol, version);
  }
  const out = new ByteWriter();
  let next = 0;
  let waiting: SymbolVersion[] | undefined;
  return written(out, () => {
    let version = waiting?.pop();
    if (version === undefined) {
      if (next === order.length) return false;
      version = symbols.versionOf(order[next++]);
      waiting = version.flags & SymbolFlag.Variable ? earlier.get(version.symbol) : undefined;
    }
    if (version.flags & SymbolFlag.Unlisted || !(withLocals || symbols.names.scopeOf(version.symbol) === GLOBAL)) {
      return true;
    }
    out.reserve(MARGIN + symbols.names.lengthOf(version.symbol));
    writeRow(out, version, finalSymbolValue(program, version.value));
    return true;
  });
}

export function writeName(out: ByteWriter, names: SymbolNames, symbol: number): void {
  const start = names.startOf(symbol);
  out.copy(names.characters, start, start + names.lengthOf(symbol));
}

const INCOMPLETE = '<<incomplete>>';
const NAME_WIDTH = 32;

export function symbolTable(program: Program, withLocals: boolean): Iterable<Piece> {
  const {names} = program.resolver.symbols;
  const table = rows(program, withLocals, (out, {symbol, flags}, {value, section}) => {
    const isConstant = value !== undefined && section === undefined;
    const linking = program.run.settings.target.isObject ? (isConstant ? 'c' : 's') : '';
    out.text(`[${flags & SymbolFlag.Variable ? 'S' : ' '}${linking}${names.scopeOf(symbol) === GLOBAL ? 'G' : 'L'}] `);
    const start = out.at;
    writeName(out, names, symbol);
    out.padTo(start + NAME_WIDTH);
    out.byte(Char.Space);
    if (value === undefined) return out.text(`${INCOMPLETE}\n`);
    out.hex(value);
    out.text(section === undefined ? '\n' : ` (${section})\n`);
  });
  return headed('\nSymbol Table:\n', table);
}

function* headed(heading: string, table: Iterable<Piece>): Generator<Piece> {
  yield heading;
  yield* table;
}

export function symbolMap(program: Program): Iterable<Piece> {
  const {names} = program.resolver.symbols;
  const opening = new Phrase('Symbol: ');
  const middle = new Phrase(` (${spellingOf(program.run.settings.outputName)}) = `);
  return rows(program, true, (out, {symbol}, {value}) => {
    if (value === undefined) return;
    out.phrase(opening);
    writeName(out, names, symbol);
    out.reserve(MARGIN + middle.length);
    if (names.scopeOf(symbol) !== GLOBAL) {
      out.text('_');
      out.hex(value);
    }
    out.phrase(middle);
    out.hex(value);
    out.byte(Char.LineEnd);
  });
}

export function symbolDump(program: Program): Iterable<Piece> {
  return rows(program, false, (out, {symbol, flags}, {value}) => {
    writeName(out, program.resolver.symbols.names, symbol);
    out.text(flags & SymbolFlag.Variable ? ' SET ' : ' EQU ');
    if (value === undefined) return out.text(`0 ; ${INCOMPLETE}\n`);
    out.byte(Char.Dollar);
    out.hex(value);
    out.byte(Char.LineEnd);
  });
}
