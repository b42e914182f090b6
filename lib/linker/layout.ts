import {addToGroup} from '../core/collections/groups.js';
import {Fault} from '../core/diagnostics/fault.js';
import {grouped} from '../core/text/text.js';
import type {Placement, Script} from './script.js';
import {linkedParts, type Part, type Unit} from './units.js';

/** Gives sections their addresses. */
class Layout {
  /** The parts of each section, by its name, in the order of their first appearance. */
  private readonly sections = new Map<string, Part[]>();
  private readonly parts: Part[];
  private readonly paddings: Map<string, Uint8Array>;
  private address = 0;
  private growsDown = false;

  constructor(
    units: readonly Unit[],
    script: Script,
    readonly order: Part[],
  ) {
    this.parts = linkedParts(units).filter((part) => !part.section.isConstant && !part.isDropped);
    for (const part of this.parts) {
      addToGroup(this.sections, part.section.name, part);
    }
    this.paddings = new Map(script.paddings);
  }

  follow({name, isBss, address, growsDown = false}: Placement): void {
    if (address !== undefined) [this.address, this.growsDown] = [address, growsDown];
    if (name !== undefined) return this.place(name);
    for (const {isPlaced, section} of this.parts) {
      if (!isPlaced && section.isBss === (isBss ?? section.isBss)) this.place(section.name);
    }
  }

  /** The padding goes at the section's high end. As in lwlink, a section with no parts passes it to the one before. */
  private place(name: string): void {
    for (const part of this.sections.get(name) ?? []) {
      part.address = this.growsDown
        ? (this.address -= part.section.size)
        : (this.address += part.section.size) - part.section.size;
      part.isPlaced = true;
      this.order.push(part);
      if (!this.growsDown) continue;
      this.pad(name);
      this.paddings.delete(name);
    }
    this.pad(name);
  }

  private pad(name: string): void {
    const [padding, latest] = [this.paddings.get(name), this.order.at(-1)];
    if (!padding?.length || !latest) return;
    latest.padding = padding;
    if (this.growsDown) latest.address -= padding.length;
    this.address += this.growsDown ? -padding.length : padding.length;
  }
}

const MOST_PLACED = 1 << 21;

/** Returns the parts in the order of the output: the constant sections, then as the script has them. */
export function layOut(units: readonly Unit[], script: Script, constants: readonly Part[]): Part[] {
  for (const part of units.flatMap(({sections}) => sections)) {
    Object.assign(part, {isPlaced: false, address: 0, padding: new Uint8Array(0)});
  }
  for (const part of constants) part.isPlaced = true;
  const layout = new Layout(units, script, [...constants]);
  const wildcards = new Set<boolean | undefined>();
  for (const placement of script.placements) {
    // A wildcard leaves nothing for the next of its kind, which can only move the address.
    const isSpent = placement.name === undefined && wildcards.has(placement.isBss);
    if (placement.name === undefined) wildcards.add(placement.isBss);
    layout.follow(isSpent ? {...placement, name: ''} : placement);
    if (layout.order.length > MOST_PLACED) {
      throw new Fault('limit', `the script places more than the limit of ${grouped(MOST_PLACED)} sections`);
    }
  }
  return layout.order;
}
