// Why a name cannot be taken.
import {VOCABULARY} from '../../assembler/chain.js';
import {quoted} from '../../core/diagnostics/fault.js';
import {isLocalName} from '../../core/language/pragmas.js';
import {bytesOf} from '../../core/text/text.js';
import type {Entity} from '../analysis/results.js';
import {REGISTER} from '../analysis/statement.js';
import {entityIn, type JobView, type Mention, type Spot} from '../job-view.js';
import {definersOf, linkersOf} from './other-files.js';
import {type Objection, type Renaming, USUAL_ENTRY} from './renaming.js';
import {defines} from './strays.js';
import {spaceOf} from './subject.js';
import type {Occurrence} from './text-search.js';

const IS_NAME = /^(?!(?:\d[^$]*|\$[\da-f]*|@\d+|\.)$)[\w.@?$]+$/i;

export function* objectionsToNewName(renaming: Renaming): Generator<Objection> {
  const {subject, newName} = renaming;
  yield* toTheForm(renaming);
  if (subject.areAlike(subject.name, newName)) return;
  for (const objections of [toOtherObjects, toRivals]) yield* objections(renaming);
}

function* toTheForm({subject, newName, entries, strays}: Renaming): Generator<Objection> {
  const {space, pragmas, name} = subject;
  const shown = quoted(newName);
  if (!IS_NAME.test(newName)) yield [`${shown} is not a name`];
  if ((space === 'symbol' || space === 'struct') && REGISTER.test(newName)) yield [`${shown} is a register`];
  if ((space === 'macro' || space === 'struct') && VOCABULARY.find(bytesOf(newName), 0, newName.length, pragmas)) {
    yield [`${shown} is an instruction or a directive`];
  }
  if (/^[\da-f]+$/i.test(newName)) yield [`${shown} would be taken for an address in`, entries];
  const isUntried = strays.found.length > 0 || strays.isLinked || subject.unparsed.length > 0;
  if (isUntried && isLocalName(newName, pragmas) !== isLocalName(name, pragmas)) yield ['its scope would change'];
}

function definitionsIn(
  views: Iterable<JobView>,
  {subject, newName}: Renaming,
  fits: (other: Entity) => boolean,
): Mention[] {
  return [...views].flatMap((view) =>
    view.definitionsOf((other) => subject.areAlike(other.name, newName) && fits(other)),
  );
}

function* toOtherObjects(renaming: Renaming): Generator<Objection> {
  const {project, views, subject, strays, newName} = renaming;
  if (subject.space !== 'symbol' || subject.isLocal || !subject.isInObject) return;
  const exports = definitionsIn(views, renaming, ({linkage}) => linkage === 'export');
  yield [`${quoted(newName)} is already exported by`, exports];
  if (!strays.isLinked) return;
  if (newName === USUAL_ENTRY) yield [`the linker knows ${quoted(newName)} by its name`];
  const {entries, others} = linkersOf(project.landscape, newName);
  yield [`${quoted(newName)} is already in use in`, [...entries, ...others]];
}

function* toRivals(renaming: Renaming): Generator<Objection> {
  const {project, subject, strays, newName} = renaming;
  const {space, scope, views, mentions} = subject;
  const inUse = `${quoted(newName)} is already in use in`;
  if (space === 'field') {
    const labels = strays.named(newName).filter((word) => defines(word) && !strays.isExplained(word));
    yield [`${quoted(newName)} may already be a field in`, labels];
    return;
  }

  // On the line of a function, a parameter hides a symbol.
  const isOnSameFunction = ({key, range, word, statement}: Occurrence): boolean =>
    word.role === 'operand' &&
    statement.operation?.name === 'function' &&
    mentions.some((mention) => mention.key === key && mention.range.start.line === range.start.line);
  yield [inUse, strays.search.named(subject.files, newName).filter(isOnSameFunction)];
  if (space === 'parameter') return;

  yield [inUse, definitionsIn(views, renaming, (other) => spaceOf(other.kind) === space && other.scope === scope)];
  if (subject.isLocal) return;

  const isOfOtherSpace = ({key, range}: Spot): boolean =>
    [...views]
      .filter(({keys}) => keys.includes(key))
      .some((view) => view.mentionsAt(key, range.start).some((it) => spaceOf(entityIn(it).kind) !== space));
  yield [inUse, strays.named(newName).filter((word) => !isOfOtherSpace(word))];
  if (space === 'symbol') yield [inUse, definersOf(project.landscape, newName, subject.ignoresCase)];
  yield [`${quoted(newName)} may be pasted together in`, strays.search.pasting(strays.kin, newName)];
}
