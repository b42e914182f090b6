import {keyOf, NameTable} from './name-table.js';
import {type Definition, Operation} from './operation.js';

/** Every built-in mnemonic and directive. */
export class Vocabulary {
  private readonly table = new NameTable<Operation>();
  /** What the name of a user's struct means as an opcode. */
  readonly structInstance: Operation;

  /** Of two definitions with one name, the earlier wins while its pragmas are in force. */
  constructor(definitions: readonly Definition[], structInstance: Definition) {
    this.structInstance = new Operation('struct instance', structInstance);
    const byName = new Map<string, Operation>();
    for (const definition of definitions) {
      for (const name of definition.names) {
        const operation = new Operation(name, definition);
        const earlier = byName.get(name);
        if (earlier) earlier.otherwise = operation;
        else this.table.add(name, operation);
        byName.set(name, operation);
      }
    }
  }

  /** `key` is the name's, if that is at hand. */
  find(text: Uint8Array, from: number, to: number, pragmas: number, key = keyOf(text, from, to)): Operation | undefined {
    let operation = this.table.find(text, from, to, key);
    while (operation !== undefined && (operation.requires & ~pragmas) !== 0) operation = operation.otherwise;
    return operation;
  }

  names(): string[] {
    return this.table.names();
  }
}
