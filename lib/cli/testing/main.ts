import {Fault} from '../../core/diagnostics/fault.js';
import {Failure} from '../../core/diagnostics/reporter.js';
import {hasReportOnStdout} from '../assembler/job.js';
import type {Extras} from '../assembler/main.js';
import {STANDARD} from '../caller.js';
import {requireDiskFormat} from '../media.js';
import {MachineJob} from './machine-job.js';
import {runProgram} from './run-program.js';
import {runTests} from './run-tests.js';

function requireSense({request, options}: MachineJob): void {
  const hasTests = options.choices.length > 0 || options.listsTests;
  const refusals: [isDue: boolean, string][] = [
    [!hasTests && !options.runs, 'the options for the machine need --run or --test'],
    [hasTests && options.runs, '--run and --test cannot go together'],
    [request.scan !== undefined || request.flattens, 'a run that only prints the source, or its files, runs nothing'],
    [
      request.output === STANDARD || hasReportOnStdout(request),
      `standard output is for ${hasTests ? 'the results of the tests' : 'the program'}, so the code and each report need a file`,
    ],
  ];
  for (const [isDue, message] of refusals) if (isDue) throw new Fault('bad-usage', message);
  requireDiskFormat(request.media, request.configuration.format);
}

/** `--run` and `--test`. */
export const runOnMachine: Extras['runOnMachine'] = async (args, terminal, batch) => {
  const job = new MachineJob(args, terminal, batch?.sharedArgs);
  for (const identity of batch?.files ?? []) job.disk.inputs.add(identity);
  requireSense(job);
  try {
    return await (job.options.runs ? runProgram : runTests)(job);
  } catch (thrown) {
    if (thrown instanceof Failure) return 1;
    throw thrown;
  } finally {
    job.close();
  }
};
