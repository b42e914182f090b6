import {LineFlag, Role} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import {STRUCT_INSTANCE_NAME} from '../../core/language/vocabulary.js';
import type {Catalog} from '../../core/storage/catalog.js';
import {IntTable} from '../../core/storage/int-table.js';
import {asciiLowerCase, readable} from '../../core/text/text.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import {isSkipped} from './blocks.js';
import {type Entity, type EntityKind, MentionColumn, MentionKind} from './results.js';
import {REFERENCE, REGISTER} from './statement.js';
import {isFromFile, type SeenLine, statementOf, textOf} from './witness.js';
import {characterAt, type Spot, type WrittenLines} from './written-lines.js';

const KINDS_BY_OPERATION: Readonly<Partial<Record<string, EntityKind>>> = {
  equ: 'constant',
  '=': 'constant',
  set: 'variable',
  proc: 'proc',
  struct: 'struct',
};

interface Field {
  readonly entity: number;
  readonly shape?: StructShape;
}

interface StructShape {
  readonly entity: number;
  readonly fields: Map<string, Field>;
}

/** Finds every name of a run, and the places where it is written. */
export class Names {
  readonly entities: Entity[] = [];
  readonly mentions = new IntTable(MentionColumn.Width);
  /** The entity of each symbol. */
  readonly ofSymbols = new Map<number, number>();
  private readonly ofOthers = new Map<string, number>();
  private readonly structs = new Map<string, StructShape>();
  /** By the symbol of a struct's name, or of an instance. */
  private readonly shapes = new Map<number, StructShape>();
  private openStruct: StructShape | undefined = undefined;
  /** The mentions that expansions have made, which they would make again and again. */
  private readonly made = new Set<string>();
  private readonly dormantLabels = new Set<SeenLine>();

  constructor(
    private readonly symbols: SymbolTable,
    private readonly written: WrittenLines,
    private readonly files: Catalog<string>,
  ) {}

  /** The definitions come first, since they say what a use such as `player.x` is made of. */
  gather(lines: readonly SeenLine[]): void {
    for (const line of lines) this.addDefinitions(line);
    const dormant = lines.filter(
      (line) => line.flags & LineFlag.Inactive && line.notes.length === 0 && isFromFile(line),
    );
    for (const line of lines) {
      for (const {role, from, to, subject, text} of line.notes) {
        if (role === Role.Use || role === Role.Name) {
          this.addUse(line, from, to, subject);
        } else if (role === Role.Call) {
          this.mention(line, line.nameFrom, line.nameTo, this.macroNamed(textOf(line, line.nameFrom, line.nameTo)));
        } else if (role === Role.File) {
          this.mention(line, from, to, this.other('file', text as string, text));
        }
      }
    }
    const skipped = new Set(lines.filter((_, at) => isSkipped(lines, at)));
    for (const line of dormant) if (skipped.has(line)) this.addDormantDefinition(line);
    for (const line of dormant) this.addDormantUses(line, skipped.has(line));
  }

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

  private other(kind: EntityKind, name: string, value?: string, key = name): number {
    let entity = this.ofOthers.get(`${kind} ${key}`);
    if (entity === undefined) {
      this.ofOthers.set(`${kind} ${key}`, (entity = this.entities.push({name, kind, scope: GLOBAL, value}) - 1));
    }
    return entity;
  }

  private macroNamed(name: string, heading?: string): number {
    return this.other('macro', readable(name), heading, asciiLowerCase(name));
  }

  private addDefinitions(line: SeenLine): void {
    const {name: operation} = line.operation;
    if (line.flags & LineFlag.Inactive && line.notes.length === 0) return;
    const struct =
      operation === STRUCT_INSTANCE_NAME ? this.structs.get(textOf(line, line.nameFrom, line.nameTo)) : undefined;
    if (struct) this.mention(line, line.nameFrom, line.nameTo, struct.entity);
    for (const {role, from, to, subject, text} of line.notes) {
      if (role === Role.Macro) this.define(line, from, to, this.macroNamed(textOf(line, from, to), text));
      else if (role === Role.Label) this.addLabel(line, from, to, subject, struct);
    }
    if (operation === 'endstruct' || operation === 'ends') this.openStruct = undefined;
    if (operation !== 'section' && operation !== 'sect' && operation !== '.area') return;
    const [name] = /^[^\s,]*/.exec(textOf(line, line.operandFrom)) as string[];
    if (name !== '') {
      this.define(line, line.operandFrom, line.operandFrom + name.length, this.other('section', readable(name)));
    }
  }

  private addLabel(line: SeenLine, from: number, to: number, symbol: number, shape: StructShape | undefined): void {
    const {openStruct, entities} = this;
    const {name: operation} = line.operation;
    if (line.notes.some(({role}) => role === Role.Name) && line.operation.traits & Trait.OwnsLabel) return;
    if (operation === 'struct') {
      const name = textOf(line, from, to);
      this.structs.set(name, (this.openStruct = {entity: this.other('struct', readable(name)), fields: new Map()}));
      this.shapes.set(this.symbols.canonical(symbol), this.openStruct);
      return this.define(line, from, to, this.openStruct.entity);
    }
    if (openStruct && line.operation.traits & Trait.AllowedInStruct) {
      const name = textOf(line, from, to);
      const whole = `${entities[openStruct.entity].name}.${name}`;
      const entity = this.other('field', name, undefined, whole);
      entities[entity].owner = openStruct.entity;
      openStruct.fields.set(name, {entity, shape});
      return this.define(line, from, to, entity, this.entityOf(this.symbols.named(whole, line.scope, line.pragmas)));
    }
    const entity = this.entityOf(symbol);
    entities[entity].kind = KINDS_BY_OPERATION[operation] ?? 'label';
    if (shape) this.shapes.set(this.symbols.canonical(symbol), shape);
    this.define(line, from, to, entity);
  }

  private define(
    line: SeenLine,
    from: number,
    to: number,
    entity: number,
    whole = entity,
    kind = MentionKind.Definition,
  ): void {
    const [spot] = this.mention(line, from, to, entity, whole, kind);
    const maker = spot?.line ?? this.written.callersOf(line).at(-1);
    if (maker) {
      this.entities[entity].comment ??= this.written.commentAbove(maker);
      this.entities[entity].remark ??= readable(statementOf(maker).comment) || undefined;
    }
    if (maker && !spot) {
      this.add({line: maker, from: maker.nameFrom, to: maker.nameTo}, entity, whole, MentionKind.Maker);
    }
  }

  /** A member of a struct is a mention of each of its parts. */
  private addUse(line: SeenLine, from: number, to: number, symbol: number): void {
    const whole = this.entityOf(symbol);
    const mayBeMember = this.entities[whole].kind === 'unknown' && this.shapes.size > 0;
    const [, opening = '', path] = (mayBeMember && /^(sizeof\{)?([^}]*)/.exec(textOf(line, from, to))) || [];
    const [head, ...steps] = path?.split('.') ?? [];
    const owner = head
      ? this.symbols.canonical(this.symbols.named(head, this.symbols.names.scopeOf(symbol), line.pragmas))
      : -1;
    let shape = this.shapes.get(owner);
    if (!shape || (steps.length === 0 && !opening)) return void this.mention(line, from, to, whole);

    const parts = [{length: head.length, entity: this.structs.get(head)?.entity ?? this.entityOf(owner)}];
    for (const step of steps) {
      const field: Field | undefined = shape?.fields.get(step);
      if (field) parts.push({length: step.length, entity: field.entity});
      shape = field?.shape;
    }
    const spots = this.written.spotsOf(line, from, to);
    if (spots.length === 0) for (const {entity} of parts) this.entities[entity].isPasted = true;
    for (const spot of spots) {
      let at = spot.from + opening.length;
      for (const {length, entity} of parts) {
        this.add({line: spot.line, from: at, to: (at += length + 1) - 1}, entity, whole, MentionKind.Use);
      }
    }
  }

  private addDormantDefinition(line: SeenLine): void {
    const {label, operation} = statementOf(line);
    if (!/^[\w.@?$]+$/.test(label) || /^(?:import|extern|external|export|\.globl)$/.test(operation?.name ?? '')) return;
    const isMacro = ((operation?.traits ?? 0) & Trait.OpensMacro) !== 0;
    const symbol = isMacro ? undefined : this.symbols.named(label, line.scope, line.pragmas);
    const isNew =
      symbol === undefined ? !this.ofOthers.has(`macro ${asciiLowerCase(label)}`) : !this.symbols.isDefined(symbol);
    const entity = symbol === undefined ? this.macroNamed(label) : this.entityOf(symbol);
    if (isNew) {
      this.entities[entity].isDormant = true;
      if (!isMacro) this.entities[entity].kind = KINDS_BY_OPERATION[operation?.name ?? ''] ?? 'label';
    }
    this.dormantLabels.add(line);
    this.define(line, line.labelFrom, line.labelTo, entity, entity, MentionKind.Dormant);
  }

  /** A skipped line, or one of a macro's body, is never parsed. Its words count if the job knows such names. */
  private addDormantUses(line: SeenLine, isSkipped: boolean): void {
    const {symbols} = this;
    for (const {text, from, role} of statementOf(line).words()) {
      if (role === 'opcode') {
        const entity = this.ofOthers.get(`macro ${asciiLowerCase(text)}`) ?? this.structs.get(text)?.entity;
        if (entity !== undefined) this.mention(line, from, from + text.length, entity);
      } else if (role !== 'text' && !REGISTER.test(text) && text.search(REFERENCE) < 0) {
        const symbol = symbols.named(text, line.scope, line.pragmas);
        const isVisible = isSkipped || symbols.names.scopeOf(symbol) === GLOBAL;
        const isKnown = symbols.isDefined(symbol) || this.ofSymbols.has(symbols.canonical(symbol));
        const isDefinition = isSkipped && role === 'label' && this.dormantLabels.has(line);
        if (isVisible && isKnown && !isDefinition) this.addUse(line, from, from + text.length, symbol);
      }
    }
  }

  private mention(
    line: SeenLine,
    from: number,
    to: number,
    entity: number,
    whole = entity,
    kind = MentionKind.Use,
  ): Spot[] {
    const spots = this.written.spotsOf(line, from, to);
    if (spots.length === 0) this.entities[entity].isPasted = true;
    for (const spot of spots) {
      const key = spot.line === line ? '' : `${spot.line.ordinal} ${spot.from} ${entity} ${kind}`;
      if (key === '' || this.made.size < this.made.add(key).size) this.add(spot, entity, whole, kind);
    }
    return spots;
  }

  private add({line, from, to}: Spot, entity: number, whole: number, kind: MentionKind): void {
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
