import {batchLines} from '../cli/assembler/batch.js';
import {ASSEMBLER_GRAMMAR} from '../cli/assembler/flags.js';
import {Request} from '../cli/assembler/request.js';
import {STANDARD} from '../cli/caller.js';
import {Parser} from '../cli/parser.js';
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {asFault, Fault} from '../core/diagnostics/fault.js';
import {diagnosticOf} from '../core/diagnostics/reporter.js';
import {within} from '../core/host/paths.js';
import type {Job} from './analysis/results.js';
import {keyOfFile} from './files.js';

export const JOBS_FILE = 'lwasm.jobs';

export interface ListedJob {
  readonly job: Job;
  /** The keys of the files on its command line. */
  readonly sources: readonly string[];
}

/** The assemblies of a batch file. Whatever else its lines ask for is never done. */
export function readJobs(text: string, file: string, root: string): {jobs: ListedJob[]; problems: Diagnostic[]} {
  const parser = new Parser(ASSEMBLER_GRAMMAR);
  const jobs = new Map<string, ListedJob>();
  const problems: Diagnostic[] = [];
  for (const {place, words} of batchLines(file, [Buffer.from(text)])) {
    try {
      const args = words();
      const request = new Request({format: 'lwasm'}, root);
      const files = parser.parse(args, request);
      if (request.runsCommand || request.batch !== undefined) {
        throw new Fault('bad-usage', 'a job cannot run a command or be a batch');
      }
      if (files.length === 0 || files.includes(STANDARD) || request.information || request.scan) continue;
      const sources = files.map((name) => keyOfFile(within(request.folder, name)));
      jobs.set(JSON.stringify(args), {job: {args, folder: root, isAlone: false}, sources});
    } catch (thrown) {
      problems.push(diagnosticOf(asFault(thrown), place));
    }
  }
  return {jobs: [...jobs.values()], problems};
}
