import {Pragma} from '../../core/language/pragmas.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import {type EntityKind, MentionKind} from '../analysis/results.js';
import {entityIn, type JobView, type LineView, type Mention, spotOf} from '../job-view.js';

/** Names of different spaces do not collide. */
export type Space = 'symbol' | 'macro' | 'function' | 'field' | 'struct' | 'parameter';

const OWN_SPACES: readonly EntityKind[] = ['macro', 'function', 'field', 'struct', 'parameter'];

export const spaceOf = (kind: EntityKind): Space => (OWN_SPACES.includes(kind) ? (kind as Space) : 'symbol');

/** What the indexes know of the thing that a rename or a search is about. */
export class Subject {
  readonly name: string;
  readonly space: Space;
  readonly scope: number;
  /** For each job that defines it, a line that does so. */
  readonly lines: readonly LineView[];
  /** Those in force where it is defined. */
  readonly pragmas: number;
  readonly ignoresCase: boolean;
  readonly isLinked: boolean;
  readonly views: ReadonlySet<JobView>;
  /** The keys of the files that mention it. */
  readonly files: ReadonlySet<string>;
  readonly definitions: readonly Mention[];

  constructor(readonly mentions: readonly Mention[]) {
    this.definitions = mentions.filter(({kind}) => kind === MentionKind.Definition || kind === MentionKind.Dormant);
    const {name, kind, scope} = entityIn(this.definitions.at(0) ?? mentions[0]);
    [this.name, this.space, this.scope] = [name, spaceOf(kind), scope];
    const oneOfEachJob = new Map(this.definitions.map((mention) => [mention.view, mention]));
    this.lines = [...oneOfEachJob].flatMap(([view, {key, range}]) =>
      view.linesOf(key, range.start.line, range.start.line),
    );
    this.pragmas = this.lines.reduce((all, {pragmas}) => all | pragmas, 0);
    this.ignoresCase =
      this.space === 'macro' || this.space === 'function' || (this.pragmas & Pragma.SymbolNoCase) !== 0;
    this.isLinked = mentions.some((mention) => entityIn(mention).linkage);
    this.views = new Set(mentions.map(({view}) => view));
    this.files = new Set(mentions.map(({key}) => key));
  }

  get isInObject(): boolean {
    return [...this.views].some(({index}) => index.sections.length > 0);
  }

  /** The mentions on lines that no job has parsed, and that a trial therefore says nothing of. */
  get unparsed(): Mention[] {
    const parsed = new Set(
      this.mentions.filter(({view, key, range}) => view.isParsed(key, range.start.line)).map(spotOf),
    );
    return this.mentions.filter((mention) => !parsed.has(spotOf(mention)));
  }

  areAlike(one: string, other: string): boolean {
    return this.ignoresCase ? one.toLowerCase() === other.toLowerCase() : one === other;
  }

  /** Nothing outside its own lines can mean it. */
  get isLocal(): boolean {
    return this.scope !== GLOBAL || this.mentions.every((mention) => entityIn(mention).home !== undefined);
  }
}
