import type {Catalog} from '../../core/storage/catalog.js';
import {IntTable} from '../../core/storage/int-table.js';
import {readable} from '../../core/text/text.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import {type Entity, type EntityKind, MentionColumn, MentionKind} from './results.js';
import {type SeenLine, statementOf} from './witness.js';
import {characterAt, type Spot, type WrittenLines} from './written-lines.js';

const KINDS_BY_OPERATION: Readonly<Partial<Record<string, EntityKind>>> = {
  equ: 'constant',
  '=': 'constant',
  set: 'variable',
  var: 'variable',
  proc: 'proc',
};

export const kindOfLabelOn = (operation = ''): EntityKind => KINDS_BY_OPERATION[operation] ?? 'label';

/** The things of a run that have names, and the places where those are written. */
export class NameIndex {
  readonly entities: Entity[] = [];
  readonly mentions = new IntTable(MentionColumn.Width);
  /** The entity of each symbol. */
  readonly ofSymbols = new Map<number, number>();
  private readonly ofOthers = new Map<string, number>();
  /** The mentions that expansions have made, which they would make again and again. */
  private readonly made = new Set<string>();

  constructor(
    readonly symbols: SymbolTable,
    readonly written: WrittenLines,
    private readonly files: Catalog<string>,
  ) {}

  entityOf(symbol: number): number {
    const {symbols} = this;
    const canonical = symbols.canonical(symbol);
    let entity = this.ofSymbols.get(canonical);
    if (entity === undefined) {
      const name = symbols.isBranchPoint(canonical) ? '!' : readable(symbols.names.nameOf(canonical));
      this.ofSymbols.set(
        canonical,
        (entity = this.entities.push({name, kind: 'unknown', scope: symbols.names.scopeOf(canonical)}) - 1),
      );
    }
    return entity;
  }

  /** Of something that is no symbol. `key` tells it from others of its kind. */
  other(kind: EntityKind, name: string, key: string | number = name): number {
    let entity = this.ofOthers.get(`${kind} ${key}`);
    if (entity === undefined) {
      this.ofOthers.set(
        `${kind} ${key}`,
        (entity = this.entities.push({name: readable(name), kind, scope: GLOBAL}) - 1),
      );
    }
    return entity;
  }

  define(
    line: SeenLine,
    from: number,
    to: number,
    entity: number,
    whole = entity,
    kind = MentionKind.Definition,
  ): void {
    const [spot] = this.mention(line, from, to, entity, whole, kind);
    const call = spot ? undefined : this.written.callersOf(line).at(-1);
    const maker = spot?.line ?? call ?? this.written.at(line.file, line.number);
    if (!maker) return;
    this.entities[entity].comment ??= this.written.commentAbove(maker);
    this.entities[entity].remark ??= readable(statementOf(maker).comment) || undefined;
    if (spot) return;
    const [start, end] = call ? [call.nameFrom, call.nameTo] : [maker.labelFrom, maker.labelTo];
    this.add({line: maker, from: start, to: end}, entity, whole, MentionKind.Maker);
  }

  mention(line: SeenLine, from: number, to: number, entity: number, whole = entity, kind = MentionKind.Use): Spot[] {
    const spots = this.written.spotsOf(line, from, to);
    if (spots.length === 0) this.entities[entity].isPasted = true;
    for (const spot of spots) {
      const key = spot.line === line ? '' : `${spot.line.ordinal} ${spot.from} ${entity} ${kind}`;
      if (key === '' || this.made.size < this.made.add(key).size) this.add(spot, entity, whole, kind);
    }
    return spots;
  }

  add({line, from, to}: Spot, entity: number, whole: number, kind: MentionKind): void {
    const row = this.mentions.add() * MentionColumn.Width;
    this.mentions.cells.set(
      [
        this.files.numberOf(line.file),
        line.number - 1,
        characterAt(line, from),
        characterAt(line, to),
        entity,
        whole,
        kind,
      ],
      row,
    );
  }
}
