// Why a rename could do harm. Each gives its reason, or nothing. The trial covers only the jobs that are known.
import {VOCABULARY} from '../../assembler/chain.js';
import {quoted} from '../../core/diagnostics/fault.js';
import {Pragma} from '../../core/language/pragmas.js';
import {bytesOf} from '../../core/text/text.js';
import {DESCRIPTION} from '../../linker/os9-module.js';
import type {Entity} from '../analysis/results.js';
import {REGISTER} from '../analysis/statement.js';
import {entityIn, type JobView, type Mention, type Spot, spotOf} from '../job-view.js';
import type {Project} from '../project.js';
import {MOST_FILES} from '../workspace/workspace.js';
import {definersOf, linkersOf} from './other-files.js';
import {defines, type Strays} from './strays.js';
import {spaceOf, type Subject} from './subject.js';
import type {Occurrence} from './text-search.js';

const ENTRY = '__start';

export interface Renaming {
  readonly project: Project;
  readonly subject: Subject;
  readonly strays: Strays;
  readonly newName: string;
  /** In link scripts. */
  readonly entries: readonly Spot[];
  /** Every place that is to change. */
  readonly spots: readonly Spot[];
  readonly views: readonly JobView[];
}

type Objection = (renaming: Renaming) => string | false | undefined;

/** Nothing if there are no such files. */
function blaming({landscape}: Project, files: readonly (string | Spot)[], reason: string): string | false {
  const keys = files.map((file) => (typeof file === 'string' ? file : file.key));
  return keys.length > 0 && `${reason} ${landscape.workspace.namesOf(keys)}`;
}

const isLocalName = (name: string, pragmas: number): boolean =>
  (pragmas & Pragma.DollarNotLocal ? /[@?]/ : /[@?$]/).test(name);

function toTheForm({subject, newName, entries, strays}: Renaming): string | false {
  const {space, pragmas, name} = subject;
  const shown = quoted(newName);
  if (!/^[\w.@?$]+$/.test(newName) || /^(?:\d[^$]*|\$[\da-f]*|@\d+|\.)$/i.test(newName))
    return `${shown} is not a name`;
  if ((space === 'symbol' || space === 'struct') && REGISTER.test(newName)) return `${shown} is a register`;
  if ((space === 'macro' || space === 'struct') && VOCABULARY.find(bytesOf(newName), 0, newName.length, pragmas)) {
    return `${shown} is an instruction or a directive`;
  }
  if (entries.length > 0 && /^[\da-f]+$/i.test(newName)) return `a link script would take ${shown} for an address`;
  const isUntried = strays.found.length > 0 || subject.isLinked || subject.mentions.some(isUnparsed);
  return isUntried && isLocalName(newName, pragmas) !== isLocalName(name, pragmas) && 'its scope would change';
}

const isUnparsed = ({view, key, range}: Mention): boolean => !view.isParsed(key, range.start.line);

function toTheOwner({project, subject: {name, definitions, space, ignoresCase}}: Renaming): string | false {
  if (definitions.length === 0) return `no source of the project defines ${quoted(name)}`;
  const exporters = new Set(definitions.filter((mention) => entityIn(mention).linkage).map(({key}) => key));
  if (exporters.size > 1) return blaming(project, [...exporters], `${quoted(name)} is exported by each of`);
  const definers = space === 'symbol' ? definersOf(project.landscape, name, ignoresCase) : [];
  return blaming(project, definers, `${quoted(name)} is set with -D in`);
}

function toTheReach({project, spots, subject}: Renaming): string | false {
  const {workspace, documents} = project.landscape;
  if (workspace.isCut && !subject.isLocal) return `the workspace has more than ${MOST_FILES} files, too many to search`;
  const isOutside = ({key}: Spot): boolean => !(workspace.folders.length > 0 ? workspace : documents.open).has(key);
  const read = documents.lineReader();
  // After a preprocessor's line marker, a line is not where the assembler says.
  const isElsewhere = ({key, range: {start, end}}: Spot): boolean =>
    read(key, start.line).slice(start.character, end.character).toLowerCase() !== subject.name.toLowerCase();
  return (
    blaming(project, spots.filter(isOutside), 'it would edit what is outside the workspace:') ||
    blaming(project, spots.filter(isElsewhere), 'the name is not where the assembler saw it in')
  );
}

function toTheStrays({project, subject, strays: {found, search, kin}}: Renaming): string | false {
  const {name, space, ignoresCase, mentions} = subject;
  const shown = quoted(name);
  const isSure = ({word: {text, role}}: Occurrence): boolean =>
    (text === name || (ignoresCase && text.length === name.length)) &&
    !REGISTER.test(text) &&
    (space === 'symbol' ? role !== 'text' : role === 'function' || (space === 'macro' && role === 'opcode'));
  const expanded = new Set(mentions.filter((mention) => !isUnparsed(mention)).map(spotOf));
  const known = new Set(mentions.map(spotOf));
  const skipped = search
    .named(subject.files, name)
    .filter((word) => known.has(spotOf(word)) && !expanded.has(spotOf(word)));
  const macros = kin.size > 0 ? kin : subject.files;
  const asText = [...found, ...skipped].filter(
    ({word, statement}) => word.role === 'argument' && !search.takesValues(macros, statement.opcode),
  );
  return (
    blaming(project, found.filter(defines), `another build may use the ${shown} that is defined in`) ||
    blaming(
      project,
      found.filter((word) => !isSure(word)),
      `no job shows what ${shown} means in`,
    ) ||
    blaming(project, asText, `a macro may use ${shown} as text in`) ||
    blaming(project, search.pasting(kin, name), `${shown} may be pasted together in`)
  );
}

function toTheLinker({project, subject: {name, definitions}, strays, newName}: Renaming): string | false {
  const isSetting = definitions.some(({view, key, range: {start}}) =>
    view.linesOf(key, start.line, start.line).some(({section}) => section === DESCRIPTION),
  );
  if (isSetting) return `the linker knows ${quoted(name)} by its name`;
  if (!strays.isLinked) return false;
  if (name === ENTRY || newName === ENTRY) return `the linker starts a program at ${quoted(ENTRY)}`;
  const {entries, others} = linkersOf(project.landscape, newName);
  return (
    blaming(project, linkersOf(project.landscape, name).others, `${quoted(name)} may also be used by`) ||
    blaming(project, [...entries, ...others], `${quoted(newName)} is already in use in`)
  );
}

function toTheNewName({project, subject, strays, newName, views}: Renaming): string | false {
  const {space, scope, name, ignoresCase} = subject;
  const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
  if (fold(newName) === fold(name)) return false;
  const shown = quoted(newName);
  if (space === 'field') {
    const rivals = strays.named(newName).filter((word) => defines(word) && !strays.isExplained(word));
    return blaming(project, rivals, `${shown} may already be a field in`);
  }
  const filesDefining = (among: Iterable<JobView>, fits: (other: Entity) => boolean): string[] =>
    [...among].flatMap((view) =>
      view.definitionsOf((other) => fold(other.name) === fold(newName) && fits(other)).map(({key}) => key),
    );
  const isRival = (other: Entity): boolean =>
    space !== 'parameter' && spaceOf(other.kind) === space && other.scope === scope;
  const objects = [...subject.views].some(({index}) => index.sections.length > 0) && !subject.isLocal ? views : [];
  const isField = ({key, range}: Spot): boolean =>
    [...subject.views].some((view) =>
      view.mentionsAt(key, range.start).some((mention) => spaceOf(entityIn(mention).kind) !== space),
    );
  // On the line of a function, a parameter hides a symbol.
  const isBeside = ({key, range, statement}: Occurrence): boolean =>
    statement.operation?.name === 'function' &&
    subject.mentions.some((mention) => mention.key === key && mention.range.start.line === range.start.line);
  const uses = [
    ...strays.search.named(subject.files, newName).filter((word) => isBeside(word) && word.word.role === 'operand'),
    ...(subject.isLocal ? [] : strays.named(newName).filter((word) => !isField(word))),
  ];
  const definers = space === 'symbol' ? definersOf(project.landscape, newName, ignoresCase) : [];
  return (
    blaming(
      project,
      filesDefining(objects, ({linkage}) => linkage === 'export'),
      `${shown} is already exported by`,
    ) ||
    blaming(
      project,
      [...filesDefining(subject.views, isRival), ...uses, ...definers],
      `${shown} is already in use in`,
    ) ||
    blaming(project, strays.search.pasting(strays.kin, newName), `${shown} may be pasted together in`)
  );
}

export const OBJECTIONS: readonly Objection[] = [
  toTheForm,
  toTheOwner,
  toTheReach,
  toTheNewName,
  toTheStrays,
  toTheLinker,
];
