// `--gc-sections`.
import {addToGroup} from '../core/collections/groups.js';
import {covers, holdsBytes, isCode, runsOf} from './program.js';
import {fromPattern, type Script} from './script.js';
import {forEachUse} from './selection.js';
import type {SymbolIndex} from './symbol-index.js';
import {linkedParts, type Part, type Unit} from './units.js';

/** The part at an address, and those before it, without which it would move. If there is none, the program's start. */
function partsUpTo(address: number, placed: readonly Part[]): Part[] {
  const stored = placed.filter(holdsBytes);
  const part = stored.find((other) => covers(other, address));
  if (!part) return [stored.at(0), stored.find(isCode)].filter((start) => start !== undefined);
  const run = runsOf(placed).find((parts) => parts.includes(part)) as Part[];
  return run.slice(0, run.indexOf(part) + 1);
}

/**
 * Marks the parts that nothing reaches from the entry. `placed` is the layout with nothing dropped. What the script
 * keeps is kept in every unit that has any part kept, and in the `given` ones. To use a symbol that the script defines for a
 * section is to use that section.
 */
export function dropUnreached(
  index: SymbolIndex,
  script: Script,
  entry: number | string,
  placed: readonly Part[],
  given: readonly Unit[],
): void {
  const parts = linkedParts(index.units);
  const described = new Map<string, Part[]>();
  for (const part of parts) {
    for (const pattern of Object.values(script.patterns)) {
      addToGroup(described, fromPattern(pattern, part.section.name), part);
    }
  }

  const starts =
    typeof entry === 'number'
      ? partsUpTo(entry & 0xffff, placed)
      : (described.get(entry) ?? [index.exported(entry, undefined, ({isPlaced}) => isPlaced)?.part]);
  const reached = new Set(starts.filter((part) => part !== undefined));
  const touched = new Set<Unit>();
  function touch(unit: Unit): void {
    if (touched.has(unit)) return;
    touched.add(unit);
    for (const part of unit.sections) if (script.kept.has(part.section.name)) reached.add(part);
  }
  given.forEach(touch);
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
