// The labelled data of a program, with the shapes that its directives give it.
import {addToGroup} from '../../core/collections/groups.js';
import {readable} from '../../core/text/text.js';
import type {SourceLine} from '../../testing/source-line.js';
import type {Debuggee} from '../debuggee.js';

export interface Datum {
  /** For a field, the whole path: `ship.at.x`. */
  readonly name: string;
  /** The value of that name. */
  readonly address: number;
  /** In an OS-9 module: the address counts from the start of the data area. */
  readonly isOffset: boolean;
  readonly size: number;
  /** The size of an element. */
  readonly unit: number;
  readonly isLocal: boolean;
  readonly fields: readonly Datum[];
}

const isData = ({kind}: SourceLine): boolean => kind === 'data' || kind === 'reserved' || kind === 'variable';

/** A label may stand alone before its data, and a table goes on over the lines that have none. */
function linesOfDatum(lines: readonly SourceLine[], index: number): SourceLine[] {
  const found: SourceLine[] = [];
  let end = lines[index].address;
  for (let i = index; i < lines.length && lines[i].address === end; end += lines[i++].size) {
    const line = lines[i];
    const goesOn =
      found.length === 0
        ? line.size === 0 || isData(line)
        : !line.label && line.kind === 'data' && found[0].kind === 'data';
    if (!goesOn) break;
    if (line.size > 0) found.push(line);
  }
  return found;
}

export class Data {
  readonly all: Datum[] = [];
  private readonly byName = new Map<string, Datum[]>();
  /** The symbols `a.b`, under their scope and `a`. */
  private readonly members = new Map<string, {name: string; value: number}[]>();
  private readonly sizes = new Map<string, number>();

  constructor({program, atlas}: Debuggee) {
    const {symbols} = program.run;
    for (const symbol of symbols.defined()) {
      const [name, scope] = [readable(symbols.names.nameOf(symbol)), symbols.names.scopeOf(symbol)];
      const [, sized, owner] = /^sizeof\{(.*)\}$|^(.+)\.[^.]+$/.exec(name) ?? [];
      const value = (sized ?? owner) && program.resolver.resolve(symbols.valueOf(symbol) ?? 0);
      if (typeof value !== 'number') continue;
      if (sized) this.sizes.set(`${scope} ${sized}`, value);
      else addToGroup(this.members, `${scope} ${owner}`, {name, value});
    }
    const {lines} = atlas;
    // The offsets in a file of definitions count from tables of the system, and not from the data area.
    const ownFile = lines.find(({operation}) => operation === 'mod')?.place.file;
    for (const [index, {label, kind, place}] of lines.entries()) {
      if (kind === 'variable' && place.file !== ownFile) continue;
      const parts = label ? linesOfDatum(lines, index) : [];
      if (!label || parts.length === 0 || parts[0].operation === 'mod') continue;
      const [first] = parts;
      const datum = {
        name: label.name,
        address: atlas.addressOf(first),
        isOffset: first.kind === 'variable',
        size: parts.reduce((sum, {size}) => sum + size, 0),
        unit: first.unit,
        isLocal: label.isLocal,
      };
      this.all.push(this.add(datum, symbols.names.scopeOf(label.symbol), first.address));
    }
  }

  /** The address tells apart the locals of one name. */
  named(name: string, address: number): Datum | undefined {
    return this.byName.get(name.toLowerCase())?.find((datum) => datum.address === address);
  }

  /** A struct's instance has a `sizeof`, and a field ends where the next begins. `value` is that of its symbol. */
  private add(plain: Omit<Datum, 'fields'>, scope: number, value: number): Datum {
    const key = `${scope} ${plain.name}`;
    const structSize = this.sizes.get(key);
    const end = value + (structSize ?? 0);
    const members = (this.members.get(key) ?? []).filter((member) => member.value >= value && member.value < end);
    members.sort((a, b) => a.value - b.value);
    const fields = members.map((member) => {
      const size = (members.find((next) => next.value > member.value)?.value ?? end) - member.value;
      const address = plain.address + member.value - value;
      return this.add({...plain, name: member.name, address, size, unit: 1}, scope, member.value);
    });
    const datum = {...plain, size: structSize ?? plain.size, fields};
    addToGroup(this.byName, datum.name.toLowerCase(), datum);
    return datum;
  }
}
