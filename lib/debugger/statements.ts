// The source as a debugger walks it: lines that run, inside the macro calls that gave them.
import {addToGroup} from '../core/collections/groups.js';
import type {Origin, Place} from '../core/diagnostics/place.js';
import {readable} from '../core/text/text.js';
import type {Atlas} from '../testing/atlas.js';
import type {SourceLine} from '../testing/source-line.js';
import {SourceFiles} from './source-files.js';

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

const runs = ({kind, demand}: SourceLine): boolean => kind === 'code' || demand?.kind === 'endtest';
const isCheck = ({demand}: SourceLine): boolean => demand?.kind === 'expect';

export class Statements {
  readonly files: SourceFiles<Statement>;
  private readonly byAddress = new Map<number, Statement>();
  private readonly byPlace = new Map<Place, Statement>();
  private readonly calls = new Map<Origin, Statement>();

  constructor(
    private readonly atlas: Atlas,
    folder: string,
  ) {
    this.files = new SourceFiles(folder);
    const {lines} = atlas;
    for (const [index, line] of lines.entries()) {
      const address = atlas.addressOf(line);
      // Of banks that share an address, only one is in memory.
      const isHidden = line.size > 0 && atlas.lineAt(address) !== line;
      if (isCheck(line) && !isHidden) this.add(line, this.addressAfterChecks(lines, index));
      else if (runs(line) && !isHidden) this.byAddress.set(address, this.add(line, address));
      else if (line.size > 0) this.addIdle(line.place);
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
    for (let i = index; i < lines.length && (isCheck(lines[i]) || lines[i].size === 0); i++) {
      if (isCheck(lines[i])) last = i;
    }
    return this.atlas.addressOf(lines[last]) + lines[last].size;
  }

  private add({place, scope}: SourceLine, address: number): Statement {
    const statement = this.enter(place.file, place.number, {
      address,
      scope,
      parent: this.callOf(place.origin, address),
      macro: undefined,
    });
    this.byPlace.set(place, statement);
    return statement;
  }

  /** A breakpoint there must not move on to a later line. */
  private addIdle({file, number}: Place): void {
    const {entries} = this.files.named(file);
    if (!entries.has(number)) entries.set(number, []);
  }

  /** The innermost macro call on the way to an origin. A call is made when its first statement is. */
  private callOf(origin: Origin, address: number): Statement | undefined {
    const unmet: Origin[] = [];
    let parent: Statement | undefined;
    for (let next: Origin | undefined = origin; next && !(parent = this.calls.get(next)); next = next.parent) {
      if (next.kind === 'macro') unmet.push(next);
    }
    for (const macro of unmet.reverse()) {
      const {callerFile, callerLine, callerScope: scope, name} = macro;
      parent = this.enter(callerFile, callerLine, {address, scope, parent, macro: readable(name)});
      this.calls.set(macro, parent);
    }
    return parent;
  }

  private enter(name: string, line: number, rest: Omit<Statement, 'file' | 'line'>): Statement {
    const file = this.files.named(name);
    const statement = {file: file.path, line, ...rest};
    addToGroup(file.entries, line, statement);
    return statement;
  }
}
