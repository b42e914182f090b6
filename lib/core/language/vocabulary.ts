import {LOWER_CASE} from '../text/characters.js';
import type {Definition} from './definition.js';
import {keyOf, NameTable} from './name-table.js';
import {Operation} from './operation.js';

const ROOM_FOR_NAMES = 512;
export const STRUCT_INSTANCE_NAME = 'struct instance';

/** Every built-in mnemonic and directive. */
export class Vocabulary {
  private readonly table = new NameTable<Operation>(ROOM_FOR_NAMES);
  /** By first character, the names that are not in the table yet. A short run never needs most of them. */
  private readonly waiting = new Array<{name: string; definition: Definition}[] | undefined>(256).fill(undefined);
  private allNames: readonly string[] | undefined = undefined;
  /** What the name of a user's struct means as an opcode. */
  readonly structInstance: Operation;

  /** Of two definitions with one name, the earlier wins while its pragmas are in force. */
  constructor(
    private readonly definitions: readonly Definition[],
    structInstance: Definition,
  ) {
    this.structInstance = new Operation(STRUCT_INSTANCE_NAME, structInstance);
    for (let i = definitions.length - 1; i >= 0; i--) {
      const definition = definitions[i];
      const {names} = definition;
      for (let j = 0; j < names.length; j++) {
        (this.waiting[names[j].charCodeAt(0)] ??= []).push({name: names[j], definition});
      }
    }
  }

  /** `key` is the name's, if that is at hand. */
  find(
    text: Uint8Array,
    from: number,
    to: number,
    pragmas: number,
    key = keyOf(text, from, to),
  ): Operation | undefined {
    let operation = this.table.find(text, from, to, key) ?? this.findWaiting(text, from, to);
    while (operation !== undefined && (operation.requires & ~pragmas) !== 0) operation = operation.otherwise;
    return operation;
  }

  names(): Iterable<string> {
    return (this.allNames ??= this.definitions.toReversed().flatMap(({names}) => names));
  }

  private findWaiting(text: Uint8Array, from: number, to: number): Operation | undefined {
    const initial = LOWER_CASE[text[from]];
    const entries = this.waiting[initial];
    if (entries === undefined) return undefined;
    this.waiting[initial] = undefined;
    for (const {name, definition} of entries) {
      const operation = new Operation(name, definition);
      operation.otherwise = this.table.add(name, operation);
    }
    return this.table.find(text, from, to);
  }
}
