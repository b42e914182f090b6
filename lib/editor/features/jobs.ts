// The jobs as command lines, for a client that builds, tests or debugs.
import path from 'node:path';
import {ASSEMBLER_GRAMMAR} from '../../cli/assembler/flags.js';
import {type Flag, Parser} from '../../cli/parser.js';
import type {Assignment} from '../assignment.js';
import {requestOf} from '../jobs-file.js';
import {ALL_WITHIN_MILLISECONDS, type Project} from '../project.js';
import type {JobCommands} from '../protocol/jobs.js';

/** The groups of flags that shape the program, and those of their flags that only say where results go. */
const SHAPING_GROUPS = ['Output', 'Source', 'Messages', 'Limits'];
const DELIVERY = ['--output', '--no-output', '--error-format'];

/** The same flag, which only notes its long spelling if it shapes the program. */
function noting([spelling, description, , quirk]: Flag<never>, group: string): Flag<string[]> {
  const [name] = /--[\w-]+/.exec(spelling) as string[];
  const isKept = SHAPING_GROUPS.includes(group) && !DELIVERY.includes(name);
  const note = (kept: string[], value: string): unknown =>
    isKept && kept.push(spelling.includes('=') ? `${name}=${value}` : name);
  return [spelling, description, note, quirk];
}

const sifter = new Parser<string[]>({
  ...ASSEMBLER_GRAMMAR,
  onOperand: undefined,
  flags: Object.fromEntries(
    Object.entries(ASSEMBLER_GRAMMAR.flags).map(([group, flags]) => [group, flags.map((flag) => noting(flag, group))]),
  ),
});

function commandsOf({job, listing}: Assignment): JobCommands {
  const {folder, files, configuration} = requestOf(job.args, job.folder);
  const flags: string[] = [];
  sifter.parse(job.args, flags);
  const names = files.map((file) => (path.isAbsolute(file) ? path.relative(folder, file) : file));
  const sourceArgs = [...flags, ...names.map((name) => (name.startsWith('-') ? `./${name}` : name))];
  const source = {cwd: folder, args: sourceArgs};
  if (listing) return {title: listing.title, source, build: {cwd: job.folder, args: job.args}};
  const {dir, name} = path.parse(names[0]);
  const output = path.join(dir, `${name}.${configuration.format.name === 'obj' ? 'o' : 'bin'}`);
  return {title: path.basename(names[0]), source, build: {...source, args: [`--output=${output}`, ...sourceArgs]}};
}

export async function jobsReading(project: Project, uri: string): Promise<JobCommands[]> {
  const key = project.documents.keyOf(uri);
  const isOpen = project.documents.open.has(key);
  await project.whenFresh(isOpen ? key : undefined, ALL_WITHIN_MILLISECONDS);
  return (isOpen ? project.roster.panelOf(key) : project.assignments.filter((job) => job.reads(key))).map(commandsOf);
}

export async function jobsWithTests(project: Project): Promise<JobCommands[]> {
  await project.whenFresh(undefined, ALL_WITHIN_MILLISECONDS);
  return project.assignments.filter(({view}) => view?.index.blocks.some(({kind}) => kind === 'test')).map(commandsOf);
}
