// How a stub and a resident talk. In the private folder of one `--exec`:
//   N.call      claims slot N, and holds the call
//   N.answers   a FIFO that only the resident writes to, so that its death is the end of that file
//   N.out N.err what the stub is to put out
//   R.requests  a FIFO to resident R, whose lines are `SLOT PID EVENT`
//   calls       with --record: each call of the assembler
import type {Environment} from '../../core/host/host.js';
import {fileNameOf} from '../../core/text/file-names.js';

export const SLOTS = 32;

/** Of the environment, only these matter to a call. */
export const VARIABLES = ['SOURCE_DATE_EPOCH', 'TMPDIR', 'TEMP', 'NO_COLOR', 'TERM', 'TZ', 'LWASM_S_NO_WARN'];

export interface Stub {
  /** Of its file. */
  readonly name: string;
  /** The command that it stands for, and any flags to put first. */
  readonly words: readonly string[];
}

/** An answer that is none of these is another exit status. */
export const enum Answer {
  Success = '0',
  /** For a native stub, before any first answer but `Success`: the shell is to read what follows. */
  CallShell = '+',
  ShowOutput = 'out',
  /** The count of bytes of all its messages so far follows. */
  ShowMessages = 'err',
  /** What has been shown is not shown again. */
  RunAlone = 'alone',
}

/** What `cat` ends with when it has done all that can be done. */
export const SHOWN_STATUSES = ['0', '141'];

/** An event that is none of these is the status of the `cat` that showed the output. */
export const enum Event {
  Call = 'call',
  NativeCall = 'native',
  Done = 'done',
  /** From the supervisor, which will remove the private folder itself. */
  End = 'end',
}

/** A resident inherits its requests as this descriptor, and the answers of its slots as the next ones. */
export const FIRST_DESCRIPTOR = 3;

export interface Call {
  readonly command: string;
  readonly folder: string;
  /** The digit of each standard descriptor that is a terminal. */
  readonly terminals: string;
  readonly environment: Environment;
  readonly args: readonly string[];
  readonly umask: number;
  readonly limitsFileSize: boolean;
}

/** The words of a call, for a shell. Each ends in a NUL; the output of `umask` and `ulimit -f` follows. */
export const CALL_WORDS = `"$PWD" "$_lw_terminals" ${VARIABLES.map((name) => `"\${${name}-}"`).join(' ')} "$@"`;

const FIRST_VARIABLE = 3;
const IS_ASCII = /^[^\x80-\xff]*$/;

/** The parts of a byte string between its NULs. */
export const wordsOf = (text: string): string[] =>
  IS_ASCII.test(text) ? text.split('\0') : text.split('\0').map(fileNameOf);

export function parseCall(bytes: Buffer): Call {
  const words = wordsOf(bytes.toString('latin1'));
  const [command, folder, terminals] = words;
  const [umask, fileSize] = (words.pop() as string).split('\n');
  const environment: Record<string, string> = {};
  VARIABLES.forEach((name, i) => (environment[name] = words[FIRST_VARIABLE + i]));
  return {
    command,
    folder,
    terminals,
    environment,
    args: words.slice(FIRST_VARIABLE + VARIABLES.length),
    umask: parseInt(umask, 8),
    limitsFileSize: fileSize !== 'unlimited',
  };
}
