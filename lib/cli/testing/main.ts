import {Fault} from '../../core/diagnostics/fault.js';
import {Failure} from '../../core/diagnostics/reporter.js';
import {chunked, joined} from '../../formats/pieces.js';
import type {Build} from '../../testing/build.js';
import {hasReportOnStdout, outputsFor} from '../assembler/job.js';
import type {Extras} from '../assembler/main.js';
import {STANDARD} from '../caller.js';
import {requireDiskFormat, withDisk} from '../media.js';
import {type Output, writeOutputs} from '../writing/outputs.js';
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

/** Makes the files that the command line names, as they are before any test is assembled. Gives what writes them. */
function heldOutputs({request, caller, disk}: MachineJob, {product}: Build): () => Promise<void> {
  const {writesCode, output, media} = request;
  const outputs = outputsFor(request, writesCode ? output : undefined, product).map(({name, chunks}) => {
    const bytes = joined(chunks());
    return {name, chunks: () => chunked([bytes])};
  });
  const write = (more: Output[]): Promise<void> => writeOutputs([...outputs, ...more], caller, disk);
  return () => (writesCode ? withDisk(media, product.code, caller, write) : write([]));
}

/** `--run` and `--test`. */
export const runOnMachine: Extras['runOnMachine'] = async (args, terminal, batch) => {
  const job = new MachineJob(args, terminal, batch?.sharedArgs);
  for (const identity of batch?.files ?? []) job.disk.inputs.add(identity);
  requireSense(job);
  try {
    return await (job.options.runs ? runProgram : runTests)(job, (build) => heldOutputs(job, build));
  } catch (thrown) {
    if (thrown instanceof Failure) return 1;
    throw thrown;
  } finally {
    job.close();
  }
};
