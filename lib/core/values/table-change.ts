import type {NameContents} from './symbol-names.js';
import type {SymbolTable, SymbolVersion} from './symbols.js';

interface Contents extends NameContents {
  readonly definitions: Int32Array;
}

function copyOf(table: SymbolTable): Contents {
  const {rows, characters, buckets} = table.names.contents;
  return {
    rows: rows.slice(),
    characters: new Uint8Array(characters),
    buckets: buckets.slice(),
    definitions: table.rows.contents.slice(),
  };
}

const bytesIn = ({buffer, byteOffset, byteLength}: Int32Array): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

const areEqual = (a: Int32Array, b: Int32Array): boolean => Buffer.compare(bytesIn(a), bytesIn(b)) === 0;

/** What defining some numbers did to a symbol table. Another table that starts alike gets it as a block of memory. */
export class TableChange {
  private readonly before: Contents;
  private readonly after: Contents;
  private readonly replaced: readonly SymbolVersion[];
  private readonly spellingOrder: readonly number[];
  private readonly lateDefinitions: number[] = [];

  constructor(table: SymbolTable, action: () => void) {
    const {onLateDefinition, replaced, spellingOrder} = table;
    const [replacedBefore, spellingsBefore] = [replaced.length, spellingOrder.length];
    this.before = copyOf(table);
    table.onLateDefinition = (symbol) => (this.lateDefinitions.push(symbol), onLateDefinition(symbol));
    action();
    table.onLateDefinition = onLateDefinition;
    this.after = copyOf(table);
    this.replaced = replaced.slice(replacedBefore);
    this.spellingOrder = spellingOrder.slice(spellingsBefore);
  }

  startsFrom(table: SymbolTable): boolean {
    const {before} = this;
    if (table.names.length !== before.characters.length) return false;
    const {rows, characters} = table.names.contents;
    return (
      areEqual(table.rows.contents, before.definitions) &&
      areEqual(rows, before.rows) &&
      Buffer.compare(characters, before.characters) === 0
    );
  }

  applyTo(table: SymbolTable): void {
    table.names.load(this.after);
    table.rows.load(this.after.definitions);
    table.version++;
    for (const version of this.replaced) table.replaced.push(version);
    for (const symbol of this.spellingOrder) table.spellingOrder.push(symbol);
    for (const symbol of this.lateDefinitions) table.onLateDefinition(symbol);
  }
}
