// The flags for running and testing. What they ask for is in a bundle of its own.
import type {Flag} from '../parser.js';
import {RUN_FLAGS, RunOptions} from '../run/flags.js';

/** What `--profile` and `--coverage` ask for. */
export class MeasuringRequest {
  /** Empty for standard error. */
  profile: string | undefined = undefined;
  coverage: string | undefined = undefined;
}

// prettier-ignore
export const MEASURING_FLAGS: readonly Flag<{readonly measuring: MeasuringRequest}>[] = [
  ['--profile[=FILE]', 'where the cycles go (default: standard error); a .cpuprofile is a flame graph', ({measuring}, file) => (measuring.profile = file)],
  ['--coverage=FILE', 'how often each line ran, as lcov', ({measuring}, file) => (measuring.coverage = file)],
];

/** A test's name, or a part of it. */
export interface TestChoice {
  readonly text: string;
  readonly isWhole: boolean;
}

/** What the assembler's command line asks of the machine. */
export class MachineRequest extends RunOptions {
  readonly measuring = new MeasuringRequest();
  runs = false;
  listsTests = false;
  /** A test is chosen if any of these takes its name. With none, no tests are wanted. */
  readonly choices: TestChoice[] = [];
}

// prettier-ignore
const FLAGS: readonly Flag<MachineRequest>[] = [
  ['--run', 'run the program on the built-in processor; its arguments follow --', (request) => (request.runs = true)],
  ['--test[=TEXT]', 'run the tests in the source, or those whose name holds TEXT', ({choices}, text) => choices.push({text, isWhole: false})],
  ['--only-test=NAME', 'run the test with just this name', ({choices}, text) => choices.push({text, isWhole: true})],
  ['--list-tests', 'only list the tests', (request) => (request.listsTests = true)],
  ...RUN_FLAGS,
  ...MEASURING_FLAGS,
];

/** A request has no `machine` unless one of these is given. */
export const MACHINE_FLAGS = FLAGS.map(
  ([spelling, description, action]): Flag<{machine: MachineRequest | undefined}> => [
    spelling,
    description,
    (request, value) => action((request.machine ??= new MachineRequest()), value),
  ],
);
