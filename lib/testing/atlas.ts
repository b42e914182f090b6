import {traceOf} from '../core/diagnostics/trace.js';
import {whereabouts} from '../core/diagnostics/whereabouts.js';
import {ADDRESS_SPACE} from '../core/language/addressing.js';
import type {Label, Names, SourcePlace} from '../machine/names.js';
import type {SourceLine} from './source-line.js';

interface Entry {
  readonly line: SourceLine;
  /** The nearest label at or before it that is not local. */
  readonly owner: SourceLine | undefined;
}

/** From addresses to lines and labels, and back. */
export class Atlas implements Names {
  private readonly entries = new Map<number, Entry>();
  private readonly labels = new Set<number>();

  /** The lines lie `shift` above their own addresses, and hide those of the atlas `beneath`. */
  constructor(
    readonly ownLines: readonly SourceLine[],
    readonly shift = 0,
    private readonly beneath?: Atlas,
  ) {
    let owner: SourceLine | undefined;
    let next = 0;
    for (const line of ownLines) {
      if (line.kind === 'variable') continue;
      if (line.label) this.labels.add(line.label.symbol);
      if (line.address !== next) owner = undefined;
      next = line.address + line.size;
      // Of two labels at one address the first names it, unless it belongs to a macro.
      const isTaken = owner?.address === line.address && !owner.place.origin.isExpansion;
      if (line.label?.isLocal === false && !isTaken) owner = line;
      const entry = {line, owner};
      const start = this.addressOf(line);
      for (let at = start; at < Math.min(start + line.size, ADDRESS_SPACE); at++) {
        if (line.kind !== 'reserved' || !this.entries.has(at)) this.entries.set(at, entry);
      }
    }
  }

  get lines(): readonly SourceLine[] {
    return this.beneath ? [...this.beneath.lines, ...this.ownLines] : this.ownLines;
  }

  addressOf(line: SourceLine): number {
    return line.kind === 'variable' ? line.address : (line.address + this.shift) % ADDRESS_SPACE;
  }

  /** Whether the symbol is the address of one of its own lines. */
  isLabel(symbol: number): boolean {
    return this.labels.has(symbol);
  }

  /** The line whose bytes, or reserved space, are there. */
  lineAt(address: number): SourceLine | undefined {
    return this.entryAt(address)?.line;
  }

  label(address: number): Label | undefined {
    const owner = this.entryAt(address)?.owner;
    return owner?.label && {name: owner.label.name, address: this.addressOf(owner)};
  }

  place(address: number): SourcePlace | undefined {
    const place = this.lineAt(address)?.place;
    return place && {...whereabouts(place), trace: [...traceOf(place.origin)]};
  }

  /** Of its own lines, but for those that another bank hides. */
  instructions(): number[] {
    const shown = this.ownLines.filter((line) => line.kind === 'code' && this.lineAt(this.addressOf(line)) === line);
    return shown.map((line) => this.addressOf(line));
  }

  private entryAt(address: number): Entry | undefined {
    return this.entries.get(address) ?? this.beneath?.entryAt(address);
  }
}
