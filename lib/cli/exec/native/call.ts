// How a native stub writes its call down: some numbers of eight bytes, and then the texts whose lengths they give.
import {fileNameOf} from '../../../core/text/file-names.js';
import {type Call, VARIABLES, wordsOf} from '../protocol.js';
import {CELL_SIZE} from './linux-program.js';

/** In `words`, `args` and `environment`, each item ends in a NUL, as `folder` does. */
export const TEXTS = ['words', 'folder', 'args', 'environment'] as const;

/** What asking each standard descriptor for its terminal's settings gave. */
export const TERMINAL_TESTS = ['stdin', 'stdout', 'stderr'] as const;

export const NUMBERS = ['umask', ...TERMINAL_TESTS, ...TEXTS] as const;

function variableIn(environment: string, name: string): string {
  const at = `\0${environment}`.indexOf(`\0${name}=`);
  return at < 0 ? '' : fileNameOf(environment.slice(at + name.length + 1, environment.indexOf('\0', at)));
}

/** Undefined if the call is not whole. */
export function parseNativeCall(bytes: Buffer): Call | undefined {
  const number = (name: (typeof NUMBERS)[number]): number => bytes.readInt32LE(NUMBERS.indexOf(name) * CELL_SIZE);
  let at = NUMBERS.length * CELL_SIZE;
  const [words, folder, args, environment] = TEXTS.map((name) => bytes.toString('latin1', at, (at += number(name))));
  if (at !== bytes.length) return undefined;
  const [command, ...flags] = wordsOf(words).slice(0, -1);
  return {
    command,
    folder: wordsOf(folder)[0],
    terminals: TERMINAL_TESTS.map((name, fd) => (number(name) === 0 ? fd : '')).join(''),
    environment: Object.fromEntries(VARIABLES.map((name) => [name, variableIn(environment, name)])),
    args: [...flags, ...wordsOf(args).slice(1, -1)],
    umask: number('umask'),
    limitsFileSize: false,
  };
}
