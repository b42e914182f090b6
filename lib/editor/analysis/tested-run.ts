// A build only sets tests aside. So that their mistakes show and their names are known, they get a run of their own.
import type {OutputFormat, Program} from '../../assembler/emit/program.js';
import type {Input} from '../../assembler/read/stage.js';
import type {Observer, Run} from '../../assembler/run.js';
import type {Settings} from '../../assembler/settings.js';
import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';
import {Fault} from '../../core/diagnostics/fault.js';
import {Failure} from '../../core/diagnostics/reporter.js';
import {Passes} from '../../testing/assembly/passes.js';
import {Build} from '../../testing/build.js';
import type {EditorDisk} from './editor-disk.js';

const TESTING_LINE = /^\S*[ \t]+(?:test[ \t]+"|expect[ \t])/im;

export interface TestedRun {
  readonly run: Run;
  /** The program, and then what was assembled after it. */
  readonly programs: readonly Program[];
  /** Only those that a build does not give. */
  readonly diagnostics: readonly Diagnostic[];
}

export const mayHaveTests = ({held}: EditorDisk): boolean =>
  [...held.values()].some((bytes) => TESTING_LINE.test(bytes.toString('latin1')));

/** The caller closes the run. */
export function testedRun(
  settings: Settings,
  disk: EditorDisk,
  observer: Omit<Observer, 'diagnostic'>,
  format: OutputFormat,
  inputs: Iterable<Input>,
): TestedRun {
  const programs: Program[] = [];
  const diagnostics: Diagnostic[] = [];
  function diagnostic(found: Diagnostic): void {
    // A file of nothing but tests is meant to follow a program.
    const lacksProgram = found.code === 'undefined-symbol' && programs[0]?.image.bytes.length === 0;
    if (programs.length > 0 && !lacksProgram) diagnostics.push(found);
  }
  const passes = new Passes(settings, disk, {...observer, diagnostic});
  try {
    const build = new Build(passes, format, inputs);
    programs.push(build.product.program);
    programs.push(...build.assembleTests().programs);
  } catch (thrown) {
    // A limit has been reported, and a program may well leave no room for tests.
    if (!(thrown instanceof Failure || thrown instanceof Fault)) throw thrown;
  }
  return {run: passes.run, programs, diagnostics};
}
