import {asciiLowerCase} from '../text/text.js';
import type {SymbolTable, SymbolVersion} from './symbols.js';

const compare = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

/** The order of lwasm's tables: by name without regard to case, then by scope, the latest version first. */
export function sortedSymbols(symbols: SymbolTable): SymbolVersion[] {
  const {names} = symbols;
  const versions = [
    ...[...symbols.defined()].map((symbol) => symbols.versionOf(symbol)),
    ...symbols.replaced.toReversed(),
  ];
  const firstOrdinals = new Map(symbols.spellingOrder.map((symbol, i) => [symbol, i]));
  return versions
    .map((version) => ({
      version,
      key: asciiLowerCase(names.nameOf(version.symbol)),
      scope: names.scopeOf(version.symbol),
    }))
    .sort((a, b) => compare(a.key, b.key) || a.scope - b.scope || rank(a.version) - rank(b.version))
    .map(({version}) => version);

  /** Spellings of one name stand in the order of their definitions. */
  function rank({symbol}: SymbolVersion): number {
    return firstOrdinals.get(symbol) ?? -1;
  }
}
