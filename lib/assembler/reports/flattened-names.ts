// The global names that `--flatten` gives to what is local. They are byte strings.
import {byteString} from '../../core/text/text.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import type {UserFunction} from '../../core/values/user-functions.js';

const SIGNS: Readonly<Record<string, string>> = {'@': 'a', '?': 'q', $: 'd'};

/** The names of a struct and of its fields are the same in every scope. No scope has this number. */
const ANY_SCOPE = 2 ** 31;

export class FlatNames {
  /** What a new name has in it, and no name of the source. */
  private joint = '__';
  private exported = new Set<number>();
  private readonly localStructs = new Set<string>();
  private readonly localFieldParts = new Set<string>();
  /** By a scope and the name of a struct or instance that has members there: the scope for that part of their names. */
  private readonly owners = new Map<string, number>();

  constructor(private readonly symbols: SymbolTable) {}

  noteStruct(label: number): void {
    if (this.scopeOf(label) !== GLOBAL) this.localStructs.add(this.spellingOf(label));
  }

  noteField(label: number): void {
    if (this.scopeOf(label) !== GLOBAL) {
      for (const part of this.spellingOf(label).split('.')) this.localFieldParts.add(part);
    }
  }

  /** The line that ends the struct, or makes the instance, has defined symbols in `scope`. */
  noteMembers(owner: number, scope: number, isStruct: boolean): void {
    const isLocal = this.scopeOf(owner) !== GLOBAL;
    this.owners.set(`${scope} ${this.spellingOf(owner)}`, !isLocal ? GLOBAL : isStruct ? ANY_SCOPE : scope);
  }

  /** Once the source has ended, and before any name is asked for. */
  settle(exported: readonly number[], functions: readonly UserFunction[]): void {
    const {characters, length} = this.symbols.names;
    this.exported = new Set(exported);
    const allNames = [byteString(characters, 0, length), ...functions.map(({name}) => name)].join();
    for (const [taken] of allNames.matchAll(/(?<!_)__+(?=\d+[aqd]|point\d|early)/gi)) {
      if (taken.length >= this.joint.length) this.joint = `${taken}_`;
    }
  }

  /** An import or export keeps its name, whatever is in it. */
  isRenamed(symbol: number): boolean {
    return this.scopeOf(symbol) !== GLOBAL && this.symbols.isDefined(symbol) && !this.exported.has(symbol);
  }

  ofSymbol(symbol: number): string {
    const [name, scope] = [this.spellingOf(symbol), this.scopeOf(symbol)];
    if (this.symbols.isBranchPoint(symbol)) return `${this.joint}point${-scope}`;
    if (!this.isRenamed(symbol)) return name;
    const [, opening = '', inner, closing = ''] = /^(sizeof\{)?(.*?)(\})?$/s.exec(name) as string[];
    return opening + (this.ofMember(inner, scope) ?? this.globalized(inner, scope)) + closing;
  }

  /** For the constant that holds what a variable's early uses see. */
  ofEarlyValue(variable: number): string {
    return `${this.ofSymbol(variable)}${this.joint}early`;
  }

  ofStruct(name: string): string {
    return this.localStructs.has(name) ? this.globalized(name, ANY_SCOPE) : name;
  }

  ofField(path: string): string {
    const parts = path.split('.');
    return parts.map((part) => (this.localFieldParts.has(part) ? this.globalized(part, ANY_SCOPE) : part)).join('.');
  }

  ofFunction({name, scope}: UserFunction): string {
    return scope === GLOBAL ? name : this.globalized(name, scope);
  }

  private ofMember(name: string, scope: number): string | undefined {
    for (let end = name.length; end > 0 && this.owners.size > 0; end = name.lastIndexOf('.', end - 1)) {
      const owner = name.slice(0, end);
      const ownScope = this.owners.get(`${scope} ${owner}`);
      if (ownScope === undefined) continue;
      const path = name.slice(end);
      // A mere label, such as `point.loop@`, has a local part that is no field.
      if (path.split('.').some((part) => /[@?]/.test(part) && !this.localFieldParts.has(part))) continue;
      return (ownScope === GLOBAL ? owner : this.globalized(owner, ownScope)) + this.ofField(path);
    }
    return undefined;
  }

  private globalized(name: string, scope: number): string {
    return name
      .replace(/^(?=\d)/, '_')
      .replace(/[@?$]/g, (sign) => `${this.joint}${scope === ANY_SCOPE ? '00' : scope}${SIGNS[sign]}`);
  }

  private spellingOf(symbol: number): string {
    return this.symbols.names.nameOf(symbol);
  }

  private scopeOf(symbol: number): number {
    return this.symbols.names.scopeOf(symbol);
  }
}
