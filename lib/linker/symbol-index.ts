import {addToGroup} from '../core/collections/groups.js';
import {countWhile} from '../core/collections/search.js';
import type {ObjectSymbol} from '../formats/object/reader.js';
import type {Part, Unit} from './units.js';

/** Where a name is defined. */
export interface Binding {
  readonly part: Part;
  readonly symbol: ObjectSymbol;
}

/** Of two symbols of one name in a section, the later counts. */
function* bindingsIn({sections}: Unit, list: 'symbols' | 'exports'): Generator<Binding> {
  for (const part of sections) for (const symbol of part.section[list].toReversed()) yield {part, symbol};
}

/** Finds what a name means to a section. */
export class SymbolIndex {
  /** For each name, its exports in the order of their units. */
  readonly exports = new Map<string, Binding[]>();
  private readonly locals = new Map<Unit, Map<string, Binding[]>>();

  constructor(readonly units: readonly Unit[]) {
    for (const unit of units) addAll(this.exports, bindingsIn(unit, 'exports'));
  }

  /** The nearest export wins: in the unit itself, then in its archive, then anywhere. */
  exported(name: string, user: Unit | undefined, isUsable: (part: Part) => boolean = () => true): Binding | undefined {
    const bindings = this.exports.get(name) ?? [];
    for (let scope = bindings.length > 1 ? user : undefined; ; scope = scope.archive) {
      for (let i = scope ? firstFrom(bindings, scope.ordinal) : 0; i < bindings.length; i++) {
        if (scope && bindings[i].part.unit.ordinal >= scope.end) break;
        if (isUsable(bindings[i].part)) return bindings[i];
      }
      if (!scope) return undefined;
    }
  }

  /** A symbol of the section itself, or else of its unit. */
  local(name: string, user: Part): Binding | undefined {
    let locals = this.locals.get(user.unit);
    if (!locals) this.locals.set(user.unit, (locals = addAll(new Map(), bindingsIn(user.unit, 'symbols'))));
    const bindings = locals.get(name);
    return bindings?.find(({part}) => part === user) ?? bindings?.[0];
  }
}

function addAll(index: Map<string, Binding[]>, bindings: Iterable<Binding>): Map<string, Binding[]> {
  for (const binding of bindings) {
    addToGroup(index, binding.symbol.name, binding);
  }
  return index;
}

const firstFrom = (bindings: readonly Binding[], ordinal: number): number =>
  countWhile(bindings, ({part}) => part.unit.ordinal < ordinal);
