// How a native stub writes its call down: some numbers of eight bytes, and then the texts whose lengths they give.
import {type Call, VARIABLES, wordsOf} from '../protocol.js';
import {CELL_SIZE} from './linux-program.js';

/** The values of `VARIABLES` follow these. Each item of each ends in a NUL. */
export const TEXTS = ['words', 'folder', 'args'] as const;

/** What asking each standard descriptor for its terminal's settings gave. */
export const TERMINAL_TESTS = ['stdin', 'stdout', 'stderr'] as const;

export const NUMBERS = ['umask', ...TERMINAL_TESTS, ...TEXTS, ...VARIABLES];

/** Undefined if the call is not whole. */
export function parseNativeCall(bytes: Buffer): Call | undefined {
  const number = (name: string): number => bytes.readInt32LE(NUMBERS.indexOf(name) * CELL_SIZE);
  let at = NUMBERS.length * CELL_SIZE;
  const [words, folder, args, ...values] = [...TEXTS, ...VARIABLES].map((name) =>
    bytes.toString('latin1', at, (at += number(name))),
  );
  if (at !== bytes.length) return undefined;
  const [command, ...flags] = wordsOf(words).slice(0, -1);
  return {
    command,
    folder: wordsOf(folder)[0],
    terminals: TERMINAL_TESTS.map((name, fd) => (number(name) === 0 ? fd : '')).join(''),
    environment: Object.fromEntries(VARIABLES.map((name, i) => [name, wordsOf(values[i])[0]])),
    args: [...flags, ...wordsOf(args).slice(1, -1)],
    umask: number('umask'),
    limitsFileSize: false,
  };
}
