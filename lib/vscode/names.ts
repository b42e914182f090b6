// What the manifest and the client must agree on.

/** Of the settings, the tasks and the messages. */
export const NAME = 'lwasm-s';
/** Of the language and the debugger. */
export const LANGUAGE = 'lwasm';
export const JOBS_LANGUAGE = 'lwasm-jobs';

export const COMMANDS = {
  record: `${NAME}.record`,
  memoryMap: `${NAME}.memoryMap`,
  restart: `${NAME}.restart`,
};

/** The problem matchers, by the style of message. */
export const MATCHERS = {lwasm: NAME, vs: `${NAME}-vs`};

/** Where the extension holds the command, from its own folder. */
export const PROGRAM = 'bin/lwasm-s.js';

export const OPEN_FILE = {type: LANGUAGE, request: 'launch', name: 'Debug the open file'};

/** Where `xroar -gdb` listens. */
export const XROAR_PORT = 65520;
const XROAR = {...OPEN_FILE, name: 'Debug the open file on XRoar', gdb: XROAR_PORT, stopOnEntry: true};
const XROAR_ATTACHED = {type: LANGUAGE, request: 'attach', name: 'Attach to the open file on XRoar', gdb: XROAR_PORT};

export const READY_CONFIGURATIONS = [OPEN_FILE, XROAR, XROAR_ATTACHED];
