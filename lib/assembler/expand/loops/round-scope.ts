import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {Line, LineFlag} from '../../../core/language/line.js';
import {readable} from '../../../core/text/text.js';
import {SymbolFlag} from '../../../core/values/symbols.js';
import {isAssignment, nameKey, type Nest, type Nests} from '../scopes/nests.js';
import {ownersOf, type Prospects} from './prospects.js';

/** What the scope of a round needs of its loop. */
export interface Loop {
  readonly pragmas: number;
  readonly nests: Nests;
  /** The scopes of its first and last lines, which differ if its body has a blank line. */
  readonly scopesAround: readonly [number, number];
  /** The line of the body that is being expanded. */
  readonly current: number;
  readonly isAtCounter: boolean;
  foresee(): Prospects;
  flagsOf(name: string, scope: number): number;
  warnOnce(line: Line, fault: Fault): void;
}

const isSet = ({operation}: Line): boolean => operation.name === 'set';

/** Decides which names are a round's own. The others it shares with the lines around the loop. */
export class RoundScope implements Nest {
  scope = 0;
  /** The labels of this round so far. */
  private readonly labels = new Set<string>();
  /** Names that were taken for its own, and that it may yet fail to define. */
  private readonly promised = new Set<string>();
  private prospects: Prospects | undefined = undefined;
  /** The scope to look in next, for each name that the rounds only use, or set as a variable. */
  private readonly shared = new Map<string, number>();

  constructor(private readonly loop: Loop) {}

  /** With `hasNewText`, the round's lines are not those of the one before. */
  begin(scope: number, hasNewText = false): void {
    this.scope = scope;
    if (this.labels.size > 0) this.labels.clear();
    if (!hasNewText) return;
    this.prospects = undefined;
    this.shared.clear();
  }

  /** At the end of a round, gives each name that it has used and not defined, with its own scope and the one to look in. */
  takeBrokenPromise(): [name: string, scope: number, home: number] | undefined {
    const {scope} = this;
    if (this.promised.size === 0) return undefined;
    for (const name of this.promised) {
      this.promised.delete(name);
      const state = this.loop.flagsOf(name, scope) & (SymbolFlag.UsedBeforeDefined | SymbolFlag.Defined);
      if (state === SymbolFlag.UsedBeforeDefined) return [name, scope, this.homeAround(name, new Line())];
    }
    return undefined;
  }

  passOn(name: string, line: Line, isLabel: boolean): number | undefined {
    const key = nameKey(name, this.loop.pragmas);
    if (this.labels.has(key)) return undefined;
    const outer = isLabel ? this.passLabel(name, line) : (this.shared.get(name) ?? this.passUse(name, line));
    if (outer === undefined && isLabel) this.labels.add(key);
    return outer;
  }

  private passLabel(name: string, line: Line): number | undefined {
    if (!isSet(line)) return undefined;
    const flags = this.flagsAround(name, line);
    if (flags & SymbolFlag.Declared) return this.scopeAround(name, line);
    if (!(flags & SymbolFlag.Variable) || this.loop.isAtCounter) return undefined;
    const message = `this sets a new ${quoted(readable(name))} for one round; the one outside the loop keeps its value`;
    const remedy = `to change that one, define it with \`var\`; to keep the two apart, write \`var\` here`;
    this.loop.warnOnce(line, new Fault('hidden-set', message, line.labelColumn).note(remedy));
    return undefined;
  }

  private passUse(name: string, line: Line): number | undefined {
    const {loop} = this;
    const prospects = (this.prospects ??= loop.foresee()).of(name);
    const isVariable = (): boolean => (this.flagsAround(name, line) & SymbolFlag.Declared) !== 0;
    if (prospects.length === 0 || (prospects.every((prospect) => prospect.isSet) && isVariable())) {
      this.shared.set(name, this.scopeAround(name, line));
      return this.shared.get(name);
    }
    const isAhead = prospects.some(({position}) => position >= loop.current);
    const isMember = ownersOf(nameKey(name, loop.pragmas)).some((owner) => this.labels.has(owner));
    // The new value of a name may rest on the old one.
    const isOldValue = isAssignment(line) && line.flags & LineFlag.Labelled && line.labelText() === name;
    if (!isMember && (!isAhead || (isOldValue && this.flagsAround(name, line) & SymbolFlag.Defined))) {
      return this.scopeAround(name, line);
    }
    this.promised.add(name);
    return undefined;
  }

  private scopeAround(name: string, line: Line): number {
    const {loop} = this;
    const [first, last] = loop.scopesAround;
    if (first === last) return last;
    return loop.flagsOf(name, loop.nests.homeOf(name, first, line)) & SymbolFlag.Defined ? first : last;
  }

  private homeAround(name: string, line: Line): number {
    return this.loop.nests.homeOf(name, this.scopeAround(name, line), line);
  }

  private flagsAround(name: string, line: Line): number {
    return this.loop.flagsOf(name, this.homeAround(name, line));
  }
}
