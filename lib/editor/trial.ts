// An edit that the server offers is tried in memory first.
import {TextDocument, type TextEdit} from 'vscode-languageserver-textdocument';
import {errorsIn} from './analysis/results.js';
import {savedOver} from './encoding.js';
import {bytesOnDisk} from './files.js';
import {ALL_WITHIN_MILLISECONDS, type Project} from './project.js';

export const BUSY = 'the project is still being assembled';

/** By the keys of the files. */
export type Edits = ReadonlyMap<string, TextEdit[]>;

/** Every job that reads an edited file must give the same program, with no more errors. Gives the reason if not. */
export async function harmOf(project: Project, edits: Edits): Promise<string | undefined> {
  const {documents} = project;
  const keys = [...edits.keys()];
  const versions = (): string => String([...keys, ...documents.open.keys()].map((key) => documents.versionOf(key)));
  const versionsBefore = versions();
  const unsaved = documents.unsaved();
  for (const [key, list] of edits) {
    const text = TextDocument.applyEdits(TextDocument.create(key, 'lwasm', 0, documents.textOf(key)), list);
    unsaved.set(key, savedOver(bytesOnDisk(key), text));
  }
  if (!(await project.whenFresh(undefined, ALL_WITHIN_MILLISECONDS))) return BUSY;
  for (const assignment of project.assignments.filter((other) => keys.some((key) => other.dependsOn(key)))) {
    const {job, verdict, isJudged} = assignment;
    const analyst = project.analystFor(assignment);
    const task = {job, wantsIndex: false, signal: AbortSignal.timeout(ALL_WITHIN_MILLISECONDS)};
    const before = isJudged ? verdict : (await analyst.analyse({...task, unsaved: documents.unsaved()}))?.verdict;
    const after = (await analyst.analyse({...task, unsaved}))?.verdict;
    if (!before || !after || versions() !== versionsBefore) return BUSY;
    const [old, now] = [errorsIn(before), errorsIn(after)];
    const added = now.find((error) => !old.some(({message}) => message === error.message)) ?? now.at(-1);
    if (now.length > old.length) return `it would bring the error "${added?.message}"`;
    if (after.fingerprint !== before.fingerprint) return 'the program would change';
    if (after.fingerprint === '') return 'a source could not be assembled to its end';
  }
  return undefined;
}
