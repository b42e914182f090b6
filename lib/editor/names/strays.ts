import {type JobView, spotKey, spotOf} from '../job-view.js';
import type {Project} from '../project.js';
import {Kinship} from './kinship.js';
import type {Space, Subject} from './subject.js';
import {definesMacro, type Occurrence, TextSearch} from './text-search.js';

const HAS_SECTIONS = /^\S*[ \t]+(?:section|sect|\.area)[ \t]/im;
const EXPORTS_ALL = /(?:-p|[=,])export\b/i;
const FOLDS_CASE = /\b(?:nosymbol|symbolno)case\b/i;

const definesFunction = ({word, statement}: Occurrence): boolean =>
  word.role === 'label' && statement.operation?.name === 'function';

export const defines = (found: Occurrence): boolean => found.word.role === 'label' && !found.statement.links;

const isPassed = ({word: {role}}: Occurrence): boolean => role === 'argument' || role === 'text';
const isValue = (found: Occurrence): boolean =>
  found.word.role !== 'opcode' && found.word.role !== 'function' && !definesMacro(found) && !definesFunction(found);
const isCall = ({word, statement}: Occurrence): boolean => word.role === 'opcode' && !statement.operation?.instruction;

/** Whether a word, by where it stands, may be a name of the space. */
const MAY_BE: Readonly<Record<Space, (found: Occurrence) => boolean>> = {
  symbol: isValue,
  field: (found) => isValue(found) && (found.word.text.includes('.') || defines(found)),
  struct: (found) => isValue(found) || isCall(found),
  macro: (found) => isCall(found) || definesMacro(found) || isPassed(found),
  function: (found) => found.word.role === 'function' || definesFunction(found) || isPassed(found),
  parameter: () => false,
};

/**
 * The places that may mean a subject in some build, though no index says so: in files that no job reads, behind false
 * conditionals, or after an error.
 */
export class Strays {
  readonly search: TextSearch;
  readonly found: readonly Occurrence[];
  /** The files that may share an assembly with one that has the name. */
  readonly kin: ReadonlySet<string>;
  /** Other objects may see it. */
  readonly isLinked: boolean;
  private readonly ownSpots: ReadonlySet<string>;

  constructor(
    private readonly project: Project,
    private readonly subject: Subject,
  ) {
    const {name, files, isLocal} = subject;
    this.search = new TextSearch(project.landscape);
    const kinship = new Kinship(project);
    this.ownSpots = new Set(subject.mentions.map(spotOf));
    const mayBeExported =
      this.search.named(files, name).some(({statement}) => statement.links) ||
      (subject.isInObject && project.landscape.openings.anyFlagHas(EXPORTS_ALL));
    this.isLinked = subject.isLinked || (subject.space === 'symbol' && !isLocal && mayBeExported);
    this.kin = kinship.of(files);
    this.found = [];
    // A stray use brings in the kin of its own file. A stray definition is another thing's, or ends the matter.
    for (let count = 0; !isLocal && this.kin.size > count;) {
      count = this.kin.size;
      this.found = this.named(name).filter((found) => !this.isExplained(found));
      if (!this.found.some(defines)) this.kin = kinship.of([...files, ...this.found.map(({key}) => key)]);
    }
  }

  /** The words, other than the subject's known mentions, that are this name to some build that has the subject. */
  named(name: string): Occurrence[] {
    const {search, subject, kin} = this;
    const others = this.isLinked ? this.project.landscape.survey.keys.filter((key) => !kin.has(key)) : [];
    const linked = search
      .named(new Set(others), name)
      .filter((found) => found.word.text === name && this.mayLink(found));
    const mayFold = subject.ignoresCase || search.anyHas(kin, FOLDS_CASE);
    const same = (text: string): boolean => (mayFold ? text.toLowerCase() === name.toLowerCase() : text === name);
    const hasMembers = [...subject.views].some(({entities}) =>
      entities.some((other) => other.kind === 'unknown' && other.value && other.name.startsWith(`${subject.name}.`)),
    );
    const fits = ({word: {text}}: Occurrence): boolean =>
      same(text) || ((subject.space !== 'symbol' || hasMembers) && text.split(/[.{}]/).some(same));
    return [...search.named(kin, name).filter(fits), ...linked].filter(
      (found) => MAY_BE[subject.space](found) && !this.ownSpots.has(spotOf(found)),
    );
  }

  /** A job that has the subject has parsed the line, or knows the word as something else. */
  isExplained(found: Occurrence): boolean {
    const {key, range} = found;
    const spot = spotOf(found);
    return [...this.subject.views].some((view) => {
      if (!view.keys.includes(key)) return false;
      if (found.word.role !== 'argument' && view.isParsed(key, range.start.line)) return true;
      const others = view.mentionsWhere(
        (file, line, from) => line === range.start.line && spotKey(file, line, from) === spot,
      );
      return others.some(({entity}) => view.entities[entity].value !== undefined);
    });
  }

  /** It is in the source of an object, and no job shows it to be that object's private name. */
  private mayLink({key, word}: Occurrence): boolean {
    const isPrivateIn = (view: JobView): boolean =>
      view.entities.some(({name, value, linkage}) => name === word.text && value !== undefined && !linkage);
    const jobs = this.project.assignments.filter((job) => !job.isStale && job.reads(key));
    if (jobs.length > 0 && jobs.every(({view}) => view && isPrivateIn(view))) return false;
    return [...this.project.landscape.survey.ancestorsOf([key])].some((source) =>
      HAS_SECTIONS.test(this.search.textOf(source)),
    );
  }
}
