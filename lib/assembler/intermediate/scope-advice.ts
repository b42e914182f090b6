import {quoted} from '../../core/diagnostics/fault.js';
import {type Place, placeText} from '../../core/diagnostics/place.js';
import {SymbolFlag, type SymbolTable} from '../../core/values/symbols.js';

/** How far to look either side of a symbol for one of the same name; they are numbered as they appear. */
const SEARCHED = 50_000;

/** Why a local symbol cannot be seen from `place`, if another scope has one of that name. */
export function whyOutOfScope(symbols: SymbolTable, symbol: number, place: Place): string | undefined {
  const namesake = nearestNamesake(symbols, symbol);
  if (namesake === undefined) return undefined;
  const name = symbols.names.nameOf(symbol);
  const where = `the ${quoted(name)} at ${placeText(symbols.placeOf(namesake))} is out of scope`;
  const {kind} = place.origin;
  const inMacro = symbols.flagsOf(namesake) & SymbolFlag.InExpansion;
  if (kind === 'macro') {
    return `${where}: each expansion of a macro has its own local symbols, so one cannot be passed into a macro`;
  }
  if (kind === 'rept' || kind === 'irp') return `${where}: each round of a repeat has its own local symbols`;
  if (inMacro) return `${where}: it belongs to one expansion of a macro or repeat`;
  const dollar = /[@?]/.test(name) ? '' : '; `pragma dollarnotlocal` makes names with `$` global';
  return `${where}: a blank line ends the scope of local symbols, as does \`endm\` or a change of section${dollar}`;
}

function nearestNamesake(symbols: SymbolTable, symbol: number): number | undefined {
  const {names} = symbols;
  const name = names.nameOf(symbol);
  for (let distance = 1; distance < Math.min(SEARCHED, names.count); distance++) {
    for (const other of [symbol - distance, symbol + distance]) {
      const exists = other >= 0 && other < names.count && symbols.isDefined(other);
      if (exists && names.haveSameName(other, symbol) && names.nameOf(other) === name) return other;
    }
  }
  return undefined;
}
