// Which members of libraries, and which sections, go into the program.
import {addToGroup} from '../core/collections/groups.js';
import {MinHeap} from '../core/storage/min-heap.js';
import {fromPattern, type Script} from './script.js';
import type {SymbolIndex} from './symbol-index.js';
import {linkedParts, type Part, type Unit} from './units.js';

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

/**
 * `--gc-sections`. What the script names is kept in every unit that has any part kept, and in those that
 * `isGiven`. To use a symbol that the script defines for a section is to use that section.
 */
export function dropUnreached(
  units: readonly Unit[],
  index: SymbolIndex,
  script: Script,
  entry: Part | undefined,
  isGiven: (unit: Unit) => boolean,
): void {
  const parts = linkedParts(units);
  const named = new Set(script.placements.map(({name}) => name));
  const described = new Map<string, Part[]>();
  for (const part of parts) {
    for (const pattern of Object.values(script.patterns)) {
      const name = fromPattern(pattern, part.section.name);
      addToGroup(described, name, part);
    }
  }

  const reached = new Set<Part>(entry ? [entry] : []);
  const touched = new Set<Unit>();
  function touch(unit: Unit): void {
    if (touched.has(unit)) return;
    touched.add(unit);
    for (const part of unit.sections) if (named.has(part.section.name)) reached.add(part);
  }
  units.filter(isGiven).forEach(touch);
  for (const user of reached) {
    touch(user.unit);
    forEachUse(user, (name, isImport) => {
      const binding = isImport ? index.exported(name, user.unit) : index.local(name, user);
      if (binding) reached.add(binding.part);
      for (const part of (isImport && described.get(name)) || []) reached.add(part);
      if (isImport) described.delete(name);
    });
  }
  for (const part of parts) part.isDropped = !reached.has(part);
}
