// The server's own additions to the protocol, by which the VS Code extension learns what to build, test and debug.

export const JOBS_FILE = 'lwasm.jobs';

/** Gives the `JobCommands` of each job that reads a file, best first. */
export const JOBS_REQUEST = 'lwasm-s/jobs';
/** The same for each job that has tests. Its parameters are `{}`. */
export const TEST_JOBS_REQUEST = 'lwasm-s/jobsWithTests';

export interface JobsParams {
  readonly textDocument: {readonly uri: string};
}

export interface CommandLine {
  readonly cwd: string;
  readonly args: readonly string[];
}

export interface JobCommands {
  /** Its output, or else its source. */
  readonly title: string;
  readonly build: CommandLine;
  /** The same program, with no output or report named. */
  readonly source: CommandLine;
}
