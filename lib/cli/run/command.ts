import {Fault, quoted} from '../../core/diagnostics/fault.js';
import type {Disk} from '../../core/host/disk.js';
import type {Executable} from '../../machine/loading/executable.js';
import {ProgramMap} from '../../machine/loading/maps.js';
import {executableIn, rawExecutable} from '../../machine/loading/recognise.js';
import type {Machine} from '../../machine/machine.js';
import {type Names, NO_NAMES} from '../../machine/names.js';
import {type Caller, diskOf, STANDARD} from '../caller.js';
import {type CommonRequest, ERROR_FORMAT_FLAG, INFORMATION_FLAGS} from '../common-flags.js';
import {printInformation} from '../information.js';
import {inputName, wholeFileNamed} from '../inputs.js';
import {type Grammar, Parser} from '../parser.js';
import {Terminal} from '../terminal.js';
import {MEASURING_FLAGS, MeasuringRequest} from '../testing/flags.js';
import {Measurement} from '../testing/measurement.js';
import {runOnStreams} from './drive.js';
import {RUN_FLAGS, RunOptions} from './flags.js';

/** What one command line of the runner asks for. */
class RunRequest extends RunOptions {
  readonly maps: string[] = [];
  readonly measuring = new MeasuringRequest();
  is6309 = true;
  loadAddress: number | undefined = undefined;
  information: CommonRequest['information'] = undefined;
  readonly disk: Disk;

  constructor(readonly terminal: Terminal) {
    super();
    this.disk = diskOf(terminal.caller);
  }
}

function addressIn(text: string): number {
  if (/^(?:0x|\$)?0*[\da-f]{1,4}$/i.test(text)) return parseInt(text.replace('$', ''), 16);
  throw new Fault('bad-usage', `${quoted(text)} is not a hexadecimal address`);
}

// prettier-ignore
const GRAMMAR: Grammar<RunRequest> = {
  name: 'lwrun-s',
  synopsis: '[options] [file] [-- arguments]',
  description: 'Runs a program for the 6809 or 6309 as a filter: DECB, Dragon, FLEX, S-records, Intel HEX or an OS-9 module.',
  flags: {
    Machine: [
      ['-9, --6809', 'run on a 6809', (request) => (request.is6309 = false)],
      ['-3, --6309', 'run on a 6309, which starts as a 6809 (the default)', (request) => (request.is6309 = true)],
      ['--load=ADDRESS', 'take raw bytes, to be loaded at this hexadecimal address', (request, text) => (request.loadAddress = addressIn(text))],
      ...RUN_FLAGS,
    ],
    Reports: MEASURING_FLAGS,
    Messages: [
      ['-m, --map=FILE', 'take names from a --map, or lines from a --source-map; both may be given', ({maps}, file) => maps.push(file)],
      ERROR_FORMAT_FLAG,
    ],
    Other: INFORMATION_FLAGS,
  },
  remarks: 'With no file, or -, the program comes from standard input. The arguments are for an OS-9 program.',
  examples: ['cat hello.asm | lwasm-s | lwrun-s', 'lwrun-s echo -- two words | lwrun-s dump', 'lwrun-s -9 --load=C000 --map=rom.map --trace rom.bin'],
};

export class RunnerCommand {
  private readonly parser = new Parser(GRAMMAR);

  /** Gives the exit status. */
  run(words: readonly string[], caller: Caller): Promise<number> {
    const terminal = new Terminal(caller, GRAMMAR.name);
    return terminal.attempt(async () => {
      const request = new RunRequest(terminal);
      const end = words.includes('--') ? words.indexOf('--') : words.length;
      const files = this.parser.parse(words.slice(0, end), request);
      if (request.information) return printInformation(request.information, this.parser, caller);
      return carryOut(request, programIn(files, request), words.slice(end + 1));
    });
  }
}

function programIn(files: readonly string[], {loadAddress, disk, terminal: {caller}}: RunRequest): Executable {
  const [file = STANDARD] = files;
  if (files.length > 1) {
    throw new Fault('bad-usage', `${quoted(files[1])} is a second file`).note("a program's arguments go after --");
  }
  if (file === STANDARD && caller.isTerminal(0)) {
    throw new Fault('bad-usage', 'there is no program to run').note('--help lists the options');
  }
  const bytes = wholeFileNamed(file, disk);
  return loadAddress === undefined
    ? executableIn(bytes, inputName(file))
    : rawExecutable(bytes, loadAddress, inputName(file));
}

async function carryOut(request: RunRequest, executable: Executable, args: readonly string[]): Promise<number> {
  const {terminal, maps, disk, measuring} = request;
  const map = new ProgramMap(executable);
  for (const file of maps) map.read(wholeFileNamed(file, disk), inputName(file));
  if (measuring.coverage !== undefined && [...map.namesAt(0).instructions()].length === 0) {
    throw new Fault('bad-usage', '--coverage needs lines: give --map a file from `lwasm-s --source-map`');
  }
  const measurement = new Measurement(measuring);
  function prepare(machine: Machine, base: number): Names {
    const names = maps.length > 0 ? map.namesAt(base) : NO_NAMES;
    measurement.watch(machine, names);
    return names;
  }
  const status = runOnStreams(executable, {...request, args, prepare}, terminal);
  await measurement.write(terminal, disk);
  return status;
}
