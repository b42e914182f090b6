// The source as a debugger walks it: lines that run, inside the macro calls that gave them.
import path from 'node:path';
import {addToGroup} from '../core/collections/groups.js';
import type {Origin, Place} from '../core/diagnostics/place.js';
import {readable} from '../core/text/text.js';
import {keyOfFile} from '../editor/files.js';
import type {Atlas} from '../testing/atlas.js';
import type {SourceLine} from '../testing/source-line.js';

/** One expansion of a line: an instruction, an `expect` or `endtest`, or a macro call. */
export interface Statement {
  /** Its full path. */
  readonly file: string;
  readonly line: number;
  /** Where the machine stands before it. */
  readonly address: number;
  /** For its local symbols. */
  readonly scope: number;
  /** The macro call that gave it. */
  readonly parent: Statement | undefined;
  /** For a macro call: the macro's name. */
  readonly macro: string | undefined;
}

/** A statement and the macro calls around it, innermost first. */
export function chainOf(statement: Statement | undefined): Statement[] {
  const chain: Statement[] = [];
  for (let next = statement; next; next = next.parent) chain.push(next);
  return chain;
}

const isCheck = ({demand}: SourceLine): boolean => demand?.kind === 'expect';

export class Statements {
  private readonly byAddress = new Map<number, Statement>();
  private readonly byPlace = new Map<Place, Statement>();
  private readonly calls = new Map<Origin, Statement>();
  /** By the key of a file, then by line. A line that gives only data has an empty list. */
  private readonly byLine = new Map<string, Map<number, Statement[]>>();
  private readonly files = new Map<string, {path: string; lines: Map<number, Statement[]>}>();

  constructor(
    readonly atlas: Atlas,
    private readonly folder: string,
  ) {
    const {lines} = atlas;
    for (const [index, line] of lines.entries()) {
      const address = atlas.addressOf(line);
      // Of banks that share an address, only one is in memory.
      if (line.size > 0 && atlas.lineAt(address) !== line) continue;
      if (isCheck(line)) this.add(line, this.addressAfterChecks(lines, index));
      else if (line.kind === 'code' || line.demand?.kind === 'endtest')
        this.byAddress.set(address, this.add(line, address));
      else if (line.size > 0) this.addData(line.place);
    }
  }

  /** The instruction that starts there. */
  at(address: number): Statement | undefined {
    return this.byAddress.get(address);
  }

  /** The instruction that has a byte there. */
  around(address: number): Statement | undefined {
    const line = this.atlas.lineAt(address);
    return line && this.at(this.atlas.addressOf(line));
  }

  of(place: Place): Statement | undefined {
    return this.byPlace.get(place);
  }

  /**
   * What to show on coming to an address from a statement. A macro that begins there is shown as its call,
   * so that the user can step over it, unless the step was made inside it.
   */
  entered(address: number, from?: Statement): Statement | undefined {
    const inside = new Set(chainOf(from?.parent));
    const chain = chainOf(this.around(address));
    return chain.findLast((statement) => statement.address === address && !inside.has(statement)) ?? chain.at(0);
  }

  /** Every expansion of the first line, from this one on, that gave anything. Undefined for a foreign file. */
  from(file: string, line: number): readonly Statement[] | undefined {
    const lines = this.byLine.get(keyOfFile(file));
    const nearest = [...(lines?.keys() ?? [])].reduce(
      (best, next) => (next >= line && next < best ? next : best),
      Infinity,
    );
    return lines && (lines.get(nearest) ?? []);
  }

  /** The addresses of the instructions that a macro call gave. */
  instructionsOf(call: Statement): number[] {
    const within = new Set([call]);
    for (const inner of this.calls.values()) if (inner.parent && within.has(inner.parent)) within.add(inner);
    return [...this.byAddress.values()].filter(({parent}) => parent && within.has(parent)).map(({address}) => address);
  }

  /** The first instruction after the one at this address, past any data that lies between. */
  following(address: number): number | undefined {
    const {atlas} = this;
    for (let line = atlas.lineAt(address); line; line = atlas.lineAt(address)) {
      address = atlas.addressOf(line) + line.size;
      if (this.at(address)) return address;
    }
    return undefined;
  }

  /** In a test an `expect` takes room, which the machine passes in no time. */
  private addressAfterChecks(lines: readonly SourceLine[], index: number): number {
    let last = index;
    for (let i = index; i < lines.length && (isCheck(lines[i]) || lines[i].size === 0); i++)
      if (isCheck(lines[i])) last = i;
    return this.atlas.addressOf(lines[last]) + lines[last].size;
  }

  private add({place, scope}: SourceLine, address: number): Statement {
    const statement = this.enter(place.file, place.number, {
      address,
      scope,
      parent: this.callOf(place.origin, address, scope),
      macro: undefined,
    });
    this.byPlace.set(place, statement);
    return statement;
  }

  private addData({file, number}: Place): void {
    const {lines} = this.fileNamed(file);
    if (!lines.has(number)) lines.set(number, []);
  }

  /** The innermost macro call on the way to an origin. A call is made when its first statement is. */
  private callOf(origin: Origin, address: number, scope: number): Statement | undefined {
    const unmet: Origin[] = [];
    let parent: Statement | undefined;
    for (let next: Origin | undefined = origin; next && !(parent = this.calls.get(next)); next = next.parent) {
      if (next.kind === 'macro') unmet.push(next);
    }
    for (const macro of unmet.reverse()) {
      parent = this.enter(macro.callerFile, macro.callerLine, {address, scope, parent, macro: readable(macro.name)});
      this.calls.set(macro, parent);
    }
    return parent;
  }

  private enter(name: string, line: number, rest: Omit<Statement, 'file' | 'line'>): Statement {
    const file = this.fileNamed(name);
    const statement = {file: file.path, line, ...rest};
    addToGroup(file.lines, line, statement);
    return statement;
  }

  private fileNamed(name: string): {path: string; lines: Map<number, Statement[]>} {
    let file = this.files.get(name);
    if (!file) {
      const full = path.resolve(this.folder, name);
      const key = keyOfFile(full);
      this.files.set(name, (file = {path: full, lines: this.byLine.get(key) ?? new Map<number, Statement[]>()}));
      this.byLine.set(key, file.lines);
    }
    return file;
  }
}
