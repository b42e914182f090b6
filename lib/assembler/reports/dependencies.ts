import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {IS_WINDOWS} from '../../core/host/paths.js';
import {spellingOf} from '../../core/text/file-names.js';
import type {Program} from '../emit/program.js';
import type {Dependency} from '../run.js';

/** `--depend`, in lwasm's order: binary files as they came, then the sources from last to first. */
export function* dependencyList({run: {dependencies}}: Program): Generator<string> {
  const binaries = dependencies.filter(({kind}) => kind === 'binary');
  const sources = dependencies.filter(({kind}) => kind !== 'binary').reverse();
  for (const dependency of [...binaries, ...sources]) yield `${spellingOf(dependency.path)}\n`;
}

/** No escape for these works in both a target and a prerequisite. `a(b)` is a member of an archive. */
const UNSPEAKABLE = /[;|=\n\r]|\\$|\(.+\)$/;
const DRIVE = /^[a-z]:\//i;

function forMake(path: string): string {
  const name = IS_WINDOWS ? path.replaceAll('\\', '/') : path;
  const obstacle = UNSPEAKABLE.exec(name);
  if (obstacle) {
    const message = `Make cannot read the ${quoted(obstacle[0])} in ${quoted(name)}, so no --depfile can name that file`;
    throw new Fault('cannot-write', message).note('give the file another name');
  }
  const drive = (IS_WINDOWS && DRIVE.exec(name)?.[0]) || '';
  // Backslashes before a character that needs one are doubled, or Make would take them for the escape.
  const rest = name.slice(drive.length).replace(/(\\*)([ \t#:*?[])/g, '$1$1\\$2');
  return spellingOf(drive + rest.replaceAll('$', '$$$$'));
}

/** In a target, `%` would make a pattern rule. */
const asTarget = (name: string): string => forMake(name).replaceAll('%', '\\%');

/** `--depfile`. The empty rule for each include keeps Make going after that file is deleted. */
export function* makeRules({run: {dependencies, settings, host}}: Program): Generator<string> {
  function named(files: readonly Dependency[]): string[] {
    const paths = new Set(files.map(({path}) => path).filter((path) => path !== '-'));
    return [...new Set(Array.from(paths, (path) => host.tidy(path)))];
  }
  const prerequisites = named(dependencies).map((name) => ` ${forMake(name)}`);
  yield `${asTarget(settings.outputName)}:${prerequisites.join(' \\\n')}\n`;
  for (const name of named(dependencies.filter(({kind}) => kind !== 'source'))) yield `\n${asTarget(name)}:\n`;
}
