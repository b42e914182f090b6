// The server's own addition to the protocol, by which the VS Code extension learns what to build, test and debug.

/** With a `textDocument` it gives the jobs that read that file, best first. Without, it gives those that have tests. */
export const JOBS_REQUEST = 'lwasm-s/jobs';

export interface JobsParams {
  readonly textDocument?: {readonly uri: string};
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
