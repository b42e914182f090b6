import {Trait} from '../../core/language/traits.js';
import type {NameIndex} from './name-index.js';
import {MentionKind} from './results.js';
import {type SeenLine, textOf} from './witness.js';

interface Field {
  readonly entity: number;
  readonly shape?: StructShape;
}

interface StructShape {
  readonly entity: number;
  readonly fields: Map<string, Field>;
}

/** Follows the structs of a run, which say what a use such as `player.x` is made of. */
export class Structs {
  private readonly named = new Map<string, StructShape>();
  /** By the symbol of a struct's name, or of an instance. */
  private readonly shapes = new Map<number, StructShape>();
  private open: StructShape | undefined = undefined;

  constructor(private readonly index: NameIndex) {}

  entityNamed(name: string): number | undefined {
    return this.named.get(name)?.entity;
  }

  close(): void {
    this.open = undefined;
  }

  /** Returns whether the label is a struct's or a field's, and so no symbol. `type` is the struct that its line names. */
  takeLabel(line: SeenLine, from: number, to: number, symbol: number, type = ''): boolean {
    const {index, open} = this;
    const {symbols, entities} = index;
    const shape = this.named.get(type);
    if (line.operation.name === 'struct') {
      const name = textOf(line, from, to);
      this.named.set(name, (this.open = {entity: index.other('struct', name), fields: new Map()}));
      this.shapes.set(symbols.canonical(symbol), this.open);
      index.define(line, from, to, this.open.entity);
      return true;
    }
    if (open && (line.operation.traits & (Trait.AllowedInStruct | Trait.OwnsLabel)) === Trait.AllowedInStruct) {
      const name = textOf(line, from, to);
      const whole = `${entities[open.entity].name}.${name}`;
      const entity = index.other('field', name, whole);
      entities[entity].owner = open.entity;
      open.fields.set(name, {entity, shape});
      index.define(line, from, to, entity, index.entityOf(symbols.named(whole, line.scope, line.pragmas)));
      return true;
    }
    if (shape) this.shapes.set(symbols.canonical(symbol), shape);
    return false;
  }

  /** A member of a struct is a mention of each of its parts. */
  addUse(line: SeenLine, from: number, to: number, symbol: number): void {
    const {index} = this;
    const whole = index.entityOf(symbol);
    const mayBeMember = index.entities[whole].kind === 'unknown' && this.shapes.size > 0;
    const [, opening = '', path] = (mayBeMember && /^(sizeof\{)?([^}]*)/.exec(textOf(line, from, to))) || [];
    const [head, ...steps] = path?.split('.') ?? [];
    const owner = head
      ? index.symbols.canonical(index.symbols.named(head, index.symbols.names.scopeOf(symbol), line.pragmas))
      : -1;
    let shape = this.shapes.get(owner);
    if (!shape || (steps.length === 0 && !opening)) return void index.mention(line, from, to, whole);

    const parts = [{length: head.length, entity: this.entityNamed(head) ?? index.entityOf(owner)}];
    for (const step of steps) {
      const field: Field | undefined = shape?.fields.get(step);
      if (field) parts.push({length: step.length, entity: field.entity});
      shape = field?.shape;
    }
    const spots = index.written.spotsOf(line, from, to);
    if (spots.length === 0) for (const {entity} of parts) index.entities[entity].isPasted = true;
    for (const spot of spots) {
      let at = spot.from + opening.length;
      for (const {length, entity} of parts) {
        index.add({line: spot.line, from: at, to: (at += length + 1) - 1}, entity, whole, MentionKind.Use);
      }
    }
  }
}
