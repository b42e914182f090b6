import path from 'node:path';
import {utf8ByteString} from '../../core/text/text.js';
import type {Program} from '../emit/program.js';

/** `--depend`, in lwasm's order: binary files as they came, then the sources from last to first. */
export function* dependencyList({run: {dependencies}}: Program): Generator<string> {
  const binaries = dependencies.filter(({kind}) => kind === 'binary');
  const sources = dependencies.filter(({kind}) => kind !== 'binary').reverse();
  for (const dependency of [...binaries, ...sources]) yield `${utf8ByteString(dependency.path)}\n`;
}

/** Backslashes before a character that needs one are doubled, or Make would take them for the escape. */
const forMake = (name: string): string => name.replace(/(\\*)([ \t#:*?[])/g, '$1$1\\$2').replaceAll('$', '$$$$');

/** In a target, `%` would make a pattern rule. */
const asTarget = (name: string): string => forMake(name).replaceAll('%', '\\%');

/** `--depfile`. The empty rule for each include keeps Make going after that file is deleted. */
export function* makeRules({run: {dependencies, settings}}: Program): Generator<string> {
  const named = (wanted: (kind: string) => boolean): Set<string> =>
    new Set(
      dependencies
        .filter(({kind, path: name}) => wanted(kind) && name !== '-')
        .map(({path: name}) => path.normalize(name)),
    );
  const prerequisites = [...named(() => true)].map((name) => ` ${forMake(name)}`);
  yield utf8ByteString(`${asTarget(settings.outputName)}:${prerequisites.join(' \\\n')}\n`);
  for (const name of named((kind) => kind !== 'source')) yield utf8ByteString(`\n${asTarget(name)}:\n`);
}
