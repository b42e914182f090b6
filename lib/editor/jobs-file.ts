import path from 'node:path';
import {batchLines} from '../cli/assembler/batch.js';
import {ASSEMBLER_GRAMMAR} from '../cli/assembler/flags.js';
import {Request} from '../cli/assembler/request.js';
import {STANDARD} from '../cli/caller.js';
import {startOfRecording} from '../cli/exec/record.js';
import {Parser} from '../cli/parser.js';
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {asFault, Fault} from '../core/diagnostics/fault.js';
import {diagnosticOf} from '../core/diagnostics/reporter.js';
import {within} from '../core/host/paths.js';
import {legible} from '../core/text/file-names.js';
import type {Job} from './analysis/results.js';
import {keyOfFile} from './files.js';
import {JOBS_FILE} from './protocol/jobs.js';

export const isJobsFile = (file: string): boolean => path.basename(file) === JOBS_FILE;

const parser = new Parser(ASSEMBLER_GRAMMAR);

/** Throws a `Fault` for a bad command line. */
export function requestOf(args: readonly string[], folder: string): Request {
  const request = new Request({format: 'lwasm'}, folder);
  request.files = parser.parse(args, request);
  return request;
}

/** Where a batch file has a job. */
export interface Listing {
  readonly file: string;
  /** From 0. */
  readonly line: number;
  /** What messages call the job: its output, or else its source. */
  readonly title: string;
}

export interface ListedJob {
  readonly job: Job;
  /** The keys of the files on its command line. */
  readonly sources: readonly string[];
  readonly listing: Listing;
}

/** The assemblies of a batch file. Whatever else its lines ask for is never done. */
export class JobsFile {
  readonly problems: Diagnostic[] = [];
  readonly jobs: ListedJob[] = [];

  constructor(
    file: string,
    readonly version: string,
    bytes: Buffer,
  ) {
    const folder = within(path.dirname(file), startOfRecording(bytes)) || path.dirname(file);
    for (const {place, words} of batchLines(file, [bytes])) {
      try {
        const args = words();
        const request = requestOf(args, folder);
        const {files, output} = request;
        if (request.runsCommand || request.batch !== undefined) {
          throw new Fault('bad-usage', 'a job cannot run a command or be a batch');
        }
        if (files.length === 0 || files.includes(STANDARD) || request.information || request.scan) continue;
        this.jobs.push({
          job: {args, folder},
          sources: files.map((name) => keyOfFile(within(request.folder, name))),
          listing: {file, line: place.ordinal, title: legible(output ?? files[0])},
        });
      } catch (thrown) {
        this.problems.push(diagnosticOf(asFault(thrown), place));
      }
    }
  }
}
