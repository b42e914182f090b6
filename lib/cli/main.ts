import path from 'node:path';
import packageJson from '../../package.json' with {type: 'json'};
import {DEFAULT_OUTPUT} from '../assembler/settings.js';
import {Fault} from '../core/diagnostics/fault.js';
import type {Place} from '../core/diagnostics/place.js';
import {diagnosticOf, Failure} from '../core/diagnostics/reporter.js';
import {reasonFor} from '../core/host/host.js';
import {batchLines, tuneForManyJobs} from './batch.js';
import {runJob} from './job.js';
import {writeOutputs} from './outputs.js';
import {Parser, USAGE} from './parser.js';
import {Request, STANDARD} from './request.js';
import {isTerminal, Terminal} from './terminal.js';

const VERSION = `lwasm-s ${packageJson.version}, compatible with lwasm from lwtools 4.25\n`;

/** Runs the command, and gives its exit status. `command` is the name that it was called by. */
export async function main(command: string, args: readonly string[]): Promise<number> {
  const isCalledLwasm = path.parse(command).name === 'lwasm';
  return (await new CommandLine(isCalledLwasm).run(args)) ? 0 : 1;
}

class CommandLine {
  private readonly parser = new Parser();
  private readonly terminal = new Terminal();

  /** Called `lwasm`, it has lwasm's defaults: no file is an empty source, and the code goes to a file. */
  constructor(private readonly isCalledLwasm: boolean) {}

  run(args: readonly string[]): Promise<boolean> {
    return this.attempt(undefined, async (request) => {
      this.parser.parse(args, request);
      if (request.batch !== undefined && !request.information) return this.runBatch(request, args);
      if (request.files.length === 0 && !this.isCalledLwasm && !request.information) {
        if (isTerminal(0)) return this.refuseWithUsage();
        request.files = [STANDARD];
      }
      return this.carryOut(request);
    });
  }

  /** The flags beside `--batch` come before those of every job. */
  private async runBatch({batch = STANDARD, files}: Request, sharedArgs: readonly string[]): Promise<boolean> {
    if (files.length > 0) throw new Fault('bad-usage', 'with --batch, the source files belong in the batch file');
    await tuneForManyJobs();
    let allWentWell = true;
    for (const {place, words} of batchLines(batch)) {
      const wentWell = await this.attempt(place, (request) => {
        this.parser.parse(sharedArgs, request);
        request.batch = undefined;
        request.isInBatch = true;
        this.parser.parse(
          words().filter((word, i) => i > 0 || !/^lwasm(?:-s)?$/.test(word)),
          request,
        );
        if (request.batch !== undefined) throw new Fault('bad-usage', 'a job cannot be a batch');
        if (request.files.length === 0 && !request.information) {
          throw new Fault('bad-usage', 'the job names no source file');
        }
        return this.carryOut(request);
      });
      allWentWell &&= wentWell;
    }
    return allWentWell;
  }

  private async carryOut(request: Request): Promise<boolean> {
    if (request.information) {
      const text = {help: () => this.parser.help(), usage: () => USAGE, version: () => VERSION}[request.information]();
      await writeOutputs([{name: STANDARD, chunks: () => [Buffer.from(text)]}]);
    } else {
      if (this.isCalledLwasm) request.output ??= DEFAULT_OUTPUT;
      await runJob(request, this.terminal);
    }
    return true;
  }

  private refuseWithUsage(): boolean {
    this.terminal.print(USAGE);
    return false;
  }

  /** Turns whatever goes wrong into a message. `place` is the line of a batch file, if there is one. */
  private async attempt(place: Place | undefined, action: (request: Request) => Promise<boolean>): Promise<boolean> {
    const request = new Request();
    try {
      return await action(request);
    } catch (thrown) {
      if (thrown instanceof Failure) return false;
      const fault = thrown instanceof Fault ? thrown : new Fault('internal', `lwasm-s failed: ${reasonFor(thrown)}`);
      this.terminal.show(diagnosticOf(fault, place), request.errorFormat);
      return false;
    }
  }
}
