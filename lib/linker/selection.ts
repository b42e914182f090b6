// Which members of libraries go into the program.
import {MinHeap} from '../core/storage/min-heap.js';
import type {SymbolIndex} from './symbol-index.js';
import type {Part, Unit} from './units.js';

/** The names that a section's relocations use, the last relocation first. */
export function forEachUse({section}: Part, action: (name: string, isImport: boolean) => void): void {
  for (let i = section.relocations.length - 1; i >= 0; i--) {
    for (const term of section.relocations[i].terms) if ('name' in term) action(term.name, term.kind === 'import');
  }
}

/**
 * Links each member that a linked unit needs. Returns the constant sections that are used, in the order of a map:
 * that of their first use when the units are gone through again and again.
 */
export function selectMembers(units: readonly Unit[], index: SymbolIndex): Part[] {
  const constants = new Set<Part>();
  const thisRound = new MinHeap();
  for (let nextRound = units.filter(({isLinked}) => isLinked); nextRound.length > 0;) {
    for (const {ordinal} of nextRound) thisRound.add(ordinal);
    nextRound = [];
    while (!thisRound.isEmpty) {
      const user = units[thisRound.takeLeast()];
      for (const part of user.sections) {
        forEachUse(part, (name, isImport) => {
          const needed = isImport ? index.exported(name, user)?.part : undefined;
          if (needed?.section.isConstant) constants.add(needed);
          if (!needed || needed.unit.isLinked) return;
          for (let unit: Unit | undefined = needed.unit; unit; unit = unit.archive) unit.isLinked = true;
          if (needed.unit.ordinal > user.ordinal) thisRound.add(needed.unit.ordinal);
          else nextRound.push(needed.unit);
        });
      }
    }
  }
  return [...constants];
}
