import {quoted} from '../../core/diagnostics/fault.js';
import type {Patience} from '../../core/diagnostics/patience.js';
import {type Place, placeText} from '../../core/diagnostics/place.js';
import {Pragma} from '../../core/language/pragmas.js';
import {SymbolFlag, type SymbolTable} from '../../core/values/symbols.js';
import type {Run} from '../run.js';

const FURTHEST = 50_000;

/** The symbols either side of one, the nearest first; they are numbered as they appear. */
export function* neighboursOf(symbol: number, count: number, patience: Patience): Generator<number> {
  for (let distance = 1; distance < Math.min(FURTHEST, count) && patience.allows(1); distance++) {
    if (symbol - distance >= 0) yield symbol - distance;
    if (symbol + distance < count) yield symbol + distance;
  }
}

/** Why a local symbol cannot be seen from `place`, if another scope has one of that name. */
export function whyOutOfScope(
  {symbols, isPreprocessed}: Run,
  symbol: number,
  place: Place,
  patience: Patience,
): string | undefined {
  const namesake = nearestNamesake(symbols, symbol, patience);
  if (namesake === undefined) return undefined;
  const name = symbols.names.nameOf(symbol);
  const defined = symbols.placeOf(namesake);
  const where = `the ${quoted(name)} ${defined.number === 0 ? 'of -D' : `at ${placeText(defined)}`} is out of scope`;
  const {kind} = place.origin;
  const inMacro = symbols.flagsOf(namesake) & SymbolFlag.InExpansion;
  if (kind === 'macro' && place.pragmas & Pragma.Modern) {
    return `${where}: a macro sees a caller's local symbol only as an argument`;
  }
  if (kind === 'macro') {
    return `${where}: each expansion of a macro has its own local symbols, so one cannot be passed into a macro, except under \`pragma modern\``;
  }
  if (place.origin.isLoop) {
    const sees = place.pragmas & Pragma.Modern ? '' : ', and sees those around it only under `pragma modern`';
    return `${where}: each round of a repeat has its own local symbols${sees}`;
  }
  if (inMacro) return `${where}: it belongs to one expansion of a macro or repeat`;
  if (isPreprocessed) {
    return `${where}: a blank line ends the scope of local symbols, and cpp adds one for each of its directives; \`proc\` makes a scope that blank lines do not end`;
  }
  const dollar = /[@?]/.test(name) ? '' : '; `pragma dollarnotlocal` makes names with `$` global';
  return `${where}: a blank line ends the scope of local symbols, as does \`endm\` or a change of section; \`proc\` makes a scope that lasts${dollar}`;
}

function nearestNamesake(symbols: SymbolTable, symbol: number, patience: Patience): number | undefined {
  const {names} = symbols;
  const name = names.nameOf(symbol);
  for (const other of neighboursOf(symbol, names.count, patience)) {
    if (symbols.isDefined(other) && names.haveSameName(other, symbol) && names.nameOf(other) === name) return other;
  }
  return undefined;
}
