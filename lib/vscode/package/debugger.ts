// What the manifest says of `lwasm-s --dap`.
import {LANGUAGE, READY_CONFIGURATIONS, XROAR_PORT} from '../names.js';

const words = (description: string): object => ({type: 'array', items: {type: 'string'}, description});

const FIELDS = {
  args: words("The assembler's command line. Without it, the job of the open file is debugged."),
  cwd: {type: 'string', description: 'The folder where the command line starts.'},
  stopOnEntry: {type: 'boolean', default: true, description: 'Stop before the first instruction.'},
  gdb: {
    type: ['number', 'string'],
    default: XROAR_PORT,
    description: "An emulator's GDB stub: a port on this computer, or host:port.",
  },
};

const BUILT_IN_FIELDS = {
  test: {type: 'string', description: 'The whole name of the test to debug.'},
  programArgs: words("An OS-9 program's arguments."),
  input: {type: 'string', description: 'All that the program reads. Without it, type `>text` in the debug console.'},
};

export const DEBUGGER = {
  type: LANGUAGE,
  label: '6809 Assembly',
  languages: [LANGUAGE],
  configurationAttributes: {
    launch: {properties: {...FIELDS, ...BUILT_IN_FIELDS}},
    attach: {required: ['gdb'], properties: FIELDS},
  },
  initialConfigurations: READY_CONFIGURATIONS,
  configurationSnippets: READY_CONFIGURATIONS.map((body) => ({label: `lwasm-s: ${body.name}`, body})),
};
