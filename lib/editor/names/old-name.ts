// Why a name cannot be given up.
import {quoted} from '../../core/diagnostics/fault.js';
import {grouped} from '../../core/text/text.js';
import {DESCRIPTION} from '../../linker/os9-module.js';
import {REGISTER} from '../analysis/statement.js';
import {entityIn, type Spot, spotOf} from '../job-view.js';
import {MOST_FILES} from '../workspace/workspace.js';
import {definersOf, linkersOf} from './other-files.js';
import {type Objection, type Renaming, USUAL_ENTRY} from './renaming.js';
import {defines} from './strays.js';
import type {Occurrence} from './text-search.js';

export function* objectionsToOldName(renaming: Renaming): Generator<Objection> {
  for (const objections of [toTheOwner, toTheReach, toTheStrays, toTheLinker]) yield* objections(renaming);
}

function* toTheOwner({project, subject: {name, definitions, space, ignoresCase}}: Renaming): Generator<Objection> {
  if (definitions.length === 0) yield [`no source of the project defines ${quoted(name)}`];
  const exporters = new Set(definitions.filter((mention) => entityIn(mention).linkage).map(({key}) => key));
  if (exporters.size > 1) yield [`${quoted(name)} is exported by each of`, [...exporters]];
  if (space === 'symbol') yield [`${quoted(name)} is set with -D in`, definersOf(project.landscape, name, ignoresCase)];
}

function* toTheReach({project, spots, subject}: Renaming): Generator<Objection> {
  const {workspace, documents} = project.landscape;
  if (workspace.isCut && !subject.isLocal) yield [`the workspace has over ${grouped(MOST_FILES)} files to search`];
  const editable = workspace.folders.length > 0 ? workspace : documents.open;
  yield ['it would edit what is outside the workspace:', spots.filter(({key}) => !editable.has(key))];

  // After a preprocessor's line marker, a line is not where the assembler says.
  const read = documents.lineReader();
  const isElsewhere = ({key, range: {start, end}}: Spot): boolean =>
    read(key, start.line).slice(start.character, end.character).toLowerCase() !== subject.name.toLowerCase();
  yield ['the name is not where the assembler saw it in', subject.mentions.filter(isElsewhere)];
}

function* toTheStrays({subject, strays: {found, search, kin}}: Renaming): Generator<Objection> {
  const {name, space, ignoresCase, files} = subject;
  yield [`another build may use the ${quoted(name)} that is defined in`, found.filter(defines)];

  const isSure = ({word: {text, role}}: Occurrence): boolean =>
    (text === name || (ignoresCase && text.length === name.length)) &&
    !REGISTER.test(text) &&
    (space === 'symbol' ? role !== 'text' : role === 'function' || (space === 'macro' && role === 'opcode'));
  yield [`no job shows what ${quoted(name)} means in`, found.filter((word) => !isSure(word))];

  const unparsed = new Set(subject.unparsed.map(spotOf));
  const untried = [...found, ...search.named(files, name).filter((word) => unparsed.has(spotOf(word)))];
  const passed = untried.filter(({word}) => word.role === 'argument');
  const macros = [...new Set(passed.map(({statement}) => statement.opcode))];
  const doubtful = macros.filter((macro) => !search.takesValues(kin, macro));
  yield [
    `a macro may use ${quoted(name)} as text in`,
    passed.filter(({statement}) => doubtful.includes(statement.opcode)),
  ];
  if (!subject.isLocal) yield [`${quoted(name)} may be pasted together in`, search.pasting(kin, name)];
}

function* toTheLinker({project, subject: {name, lines}, strays: {isLinked}}: Renaming): Generator<Objection> {
  if (lines.some(({section}) => section === DESCRIPTION) || (isLinked && name === USUAL_ENTRY)) {
    yield [`the linker knows ${quoted(name)} by its name`];
  }
  if (isLinked) yield [`${quoted(name)} may also be used by`, linkersOf(project.landscape, name).others];
}
