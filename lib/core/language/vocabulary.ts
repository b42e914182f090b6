import type {Definition} from './definition.js';
import {keyOf, NameTable} from './name-table.js';
import {Operation} from './operation.js';

const ROOM_FOR_NAMES = 512;
export const STRUCT_INSTANCE_NAME = 'struct instance';

/** Every built-in mnemonic and directive. */
export class Vocabulary {
  private readonly table = new NameTable<Operation>(ROOM_FOR_NAMES);
  /** What the name of a user's struct means as an opcode. */
  readonly structInstance: Operation;

  /** Of two definitions with one name, the earlier wins while its pragmas are in force. */
  constructor(definitions: readonly Definition[], structInstance: Definition) {
    this.structInstance = new Operation(STRUCT_INSTANCE_NAME, structInstance);
    for (let i = definitions.length - 1; i >= 0; i--) {
      const {names} = definitions[i];
      for (let j = 0; j < names.length; j++) {
        const operation = new Operation(names[j], definitions[i]);
        operation.otherwise = this.table.add(names[j], operation);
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
    let operation = this.table.find(text, from, to, key);
    while (operation !== undefined && (operation.requires & ~pragmas) !== 0) operation = operation.otherwise;
    return operation;
  }

  names(): Iterable<string> {
    return this.table.names();
  }
}
