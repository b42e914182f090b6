import {addToGroup} from '../../core/collections/groups.js';
import {LineFlag} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import {isSkipped, type LineTest} from './blocks.js';
import {kindOfLabelOn, type NameIndex} from './name-index.js';
import {MentionKind} from './results.js';
import {REFERENCE, REGISTER, type Statement, type Word} from './statement.js';
import type {Structs} from './structs.js';
import {isFromFile, type SeenLine, statementOf} from './witness.js';

const IS_NAME = /^[\w.@?$]+$/;

interface Dormant {
  readonly line: SeenLine;
  readonly statement: Statement;
  /** Its scope is the one that it would be assembled in. That is not so in the body of a macro. */
  readonly seesLocals: boolean;
}

/** A skipped line, or one of a body, is never parsed, and a broken one only in part. Its words count if the job knows such names. */
export class DormantNames {
  /** Macros and functions, by kind and name in lower case. */
  private readonly callables = new Map<string, number[]>();

  constructor(
    private readonly index: NameIndex,
    private readonly structs: Structs,
  ) {
    for (const [entity, {kind, name}] of index.entities.entries()) {
      if (kind === 'macro' || kind === 'function') addToGroup(this.callables, `${kind} ${name.toLowerCase()}`, entity);
    }
  }

  /** `isInDefinition` tells the lines of macros and tests. */
  gather(lines: readonly SeenLine[], isInDefinition: LineTest, isInStruct: LineTest): void {
    const {written} = this.index;
    const expanded = new Set(lines.map((line) => (isFromFile(line) ? undefined : written.at(line.file, line.number))));
    const found: Dormant[] = [];
    const defining = new Set<SeenLine>();
    lines.forEach((line, at) => {
      const isBroken = (line.flags & LineFlag.Broken) !== 0;
      if (line.nameTo === 0 || !(isBroken || (line.flags & LineFlag.Inactive && line.notes.length === 0))) return;
      const skipped = isSkipped(lines, at);
      if (!skipped && !isBroken && !isFromFile(line)) return;
      const statement = statementOf(line);
      const seesLocals = !isFromFile(line) || (!expanded.has(line) && !isInDefinition(line));
      found.push({line, statement, seesLocals});
      if (isInStruct(line) || (skipped && this.addDefinition({line, statement, seesLocals}))) defining.add(line);
    });
    for (const dormant of found) {
      for (const word of dormant.statement.words()) {
        const isDone = dormant.line.notes.some(({from}) => from === word.from);
        if (!isDone && (word.role !== 'label' || !defining.has(dormant.line))) this.addWord(dormant, word);
      }
    }
  }

  /** Returns whether there is one. */
  private addDefinition({line, statement, seesLocals}: Dormant): boolean {
    const {index} = this;
    const {label, operation} = statement;
    if (!IS_NAME.test(label) || statement.links) return false;
    const kind = (operation?.traits ?? 0) & Trait.OpensMacro ? 'macro' : operation?.name === 'function' && 'function';
    let entity = operation?.name === 'struct' ? this.structs.entityNamed(label) : undefined;
    if (kind) {
      const known = this.callable(kind, label, line);
      entity = known ?? index.other(kind, label, `${index.entities.length} skipped`);
      if (known === undefined) addToGroup(this.callables, `${kind} ${label.toLowerCase()}`, entity);
      index.entities[entity].isDormant ??= known === undefined;
    } else if (entity === undefined) {
      const symbol = this.symbolFor(label, line);
      // What an expansion might define is worth knowing only in its own scope.
      if (index.symbols.names.scopeOf(symbol) === GLOBAL ? !isFromFile(line) : !seesLocals) return false;
      entity = index.entityOf(symbol);
      if (!index.symbols.isDefined(symbol)) {
        Object.assign(index.entities[entity], {isDormant: true, kind: kindOfLabelOn(operation?.name)});
      }
    }
    index.define(line, line.labelFrom, line.labelTo, entity, entity, MentionKind.Dormant);
    return true;
  }

  private addWord({line, seesLocals}: Dormant, {text, from, role}: Word): void {
    const {index, structs} = this;
    if (role === 'opcode' || role === 'function') {
      const entity = this.callable(role === 'opcode' ? 'macro' : role, text, line) ?? structs.entityNamed(text);
      if (entity !== undefined) index.mention(line, from, from + text.length, entity);
    } else if (role !== 'text' && !REGISTER.test(text) && text.search(REFERENCE) < 0) {
      const symbol = this.symbolFor(text, line);
      const isVisible = seesLocals || index.symbols.names.scopeOf(symbol) === GLOBAL;
      if (isVisible && this.isKnown(symbol)) structs.addUse(line, from, from + text.length, symbol);
    }
  }

  private isKnown(symbol: number): boolean {
    const {symbols, ofSymbols} = this.index;
    return symbols.isDefined(symbol) || ofSymbols.has(symbols.canonical(symbol));
  }

  /** A local that an expansion lacks may be that of a line around it. */
  private symbolFor(name: string, line: SeenLine): number {
    const {symbols, written} = this.index;
    const own = symbols.named(name, line.scope, line.pragmas);
    if (this.isKnown(own) || symbols.names.scopeOf(own) === GLOBAL) return own;
    const scopes = line.origin.isLoop ? written.scopesAround(line) : [];
    return scopes.map((scope) => symbols.named(name, scope, line.pragmas)).find((outer) => this.isKnown(outer)) ?? own;
  }

  private callable(kind: 'macro' | 'function', name: string, {file, scope}: SeenLine): number | undefined {
    return this.callables.get(`${kind} ${name.toLowerCase()}`)?.findLast((number) => {
      const entity = this.index.entities[number];
      return (entity.scope === GLOBAL || entity.scope === scope) && (entity.home ?? file) === file;
    });
  }
}
