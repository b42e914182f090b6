import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {realPath, statIfPresent, within} from '../../core/host/paths.js';
import {chunked} from '../../formats/pieces.js';
import {type Caller, diskOf, STANDARD} from '../caller.js';
import {type Outcome, passOn} from '../exec/outcome.js';
import {recordedBatch} from '../exec/record.js';
import type {Order} from '../exec/supervisor.js';
import {printInformation, usageOf} from '../information.js';
import {chunksNamed, inputName} from '../inputs.js';
import {Parser} from '../parser.js';
import {Terminal} from '../terminal.js';
import {tuneForManyJobs} from '../tuning.js';
import {destinationNamed} from '../writing/destination.js';
import {writeOutputs, writingTo} from '../writing/outputs.js';
import {batchLines} from './batch.js';
import {ASSEMBLER_GRAMMAR} from './flags.js';
import {runJob} from './job.js';
import {Request} from './request.js';

/** What is loaded only when it is asked for. */
export interface Extras {
  /** For `--exec`. */
  execute(order: Order): Promise<Outcome>;
  /** For `--shims`. */
  makeShims(folder: string): void;
  /** For `--lsp`. It ends the process itself. */
  serveEditor(): Promise<never>;
  /** For `--dap`. Gives the exit status. */
  serveDebugger(): Promise<number>;
  /** For `--run` and `--test`. Its bundle reads the command line again. Gives the exit status. */
  runOnMachine(
    args: readonly string[],
    terminal: Terminal,
    batch?: {readonly sharedArgs: readonly string[]; readonly files: ReadonlySet<string>},
  ): Promise<number>;
}

/** The assembler's command line. One of these can answer many calls. */
export class AssemblerCommand {
  private readonly parser = new Parser(ASSEMBLER_GRAMMAR);

  /** `extras` is needed unless every call comes through a relay. */
  constructor(private readonly extras?: Extras) {}

  /** Gives the exit status. */
  run(args: readonly string[], caller: Caller): Promise<number> {
    const terminal = new Terminal(caller, ASSEMBLER_GRAMMAR.name);
    return terminal.attempt(async () => {
      const request = new Request(terminal, caller.folder);
      request.files = this.parser.parse(args, request);
      if (request.information) return printInformation(request.information, this.parser, caller);
      if (request.servesEditor) return caller.relay?.handOver() ?? (this.extras as Extras).serveEditor();
      if (request.servesDebugger) return caller.relay?.handOver() ?? (this.extras as Extras).serveDebugger();
      requireFolder(request, caller);
      if (request.shims !== undefined) this.makeShims(request, request.shims, terminal);
      if (request.runsCommand || request.record !== undefined) return this.runCommand(request, terminal);
      if (request.shims !== undefined) return 0;
      if (request.batch !== undefined) return this.runBatch(request, args, terminal);
      if (request.files.length === 0 && !request.isLwasm) {
        if (caller.isTerminal(0)) return (terminal.print(usageOf(ASSEMBLER_GRAMMAR)), 1);
        request.files = [STANDARD];
      }
      if (request.machine) return this.extras?.runOnMachine(args, terminal) ?? caller.relay?.handOver();
      return runJob(request, terminal);
    });
  }

  private makeShims({runsCommand, files, folder, batch}: Request, shims: string, terminal: Terminal): void {
    terminal.caller.relay?.handOver();
    if (!runsCommand && (files.length > 0 || batch !== undefined)) {
      throw new Fault('bad-usage', '--shims assembles nothing: it stands alone, or before --exec');
    }
    (this.extras as Extras).makeShims(within(folder, shims));
  }

  private async runCommand(
    {runsCommand, files, folder, record, batch, shims}: Request,
    terminal: Terminal,
  ): Promise<number> {
    const {caller} = terminal;
    caller.relay?.handOver();
    if (!runsCommand) throw new Fault('bad-usage', '--record needs --exec after it');
    if (batch !== undefined) throw new Fault('bad-usage', '--batch and --exec cannot go together');
    if (files.length === 0) throw new Fault('bad-usage', '--exec needs a command, such as `make`');
    const disk = diskOf({...caller, folder});
    // A build may be long, so a name that cannot be written is refused before it.
    if (record !== undefined) await writingTo(record, () => destinationNamed(record, disk, undefined));
    const outcome = await (this.extras as Extras).execute({
      command: files,
      folder,
      records: record !== undefined,
      shims: shims && realPath(within(folder, shims)),
    });
    passOn(outcome, files[0], terminal);
    const {status, problem, calls = ''} = outcome;
    if (record !== undefined && !problem) {
      const chunks = (): Iterable<Uint8Array> => chunked(recordedBatch(calls, realPath(folder || '.'), record));
      await writeOutputs([{name: record, chunks}], caller, disk);
    }
    return status;
  }

  /** The flags beside `--batch` come before those of every job. */
  private async runBatch(
    {batch = STANDARD, files, folder}: Request,
    sharedArgs: readonly string[],
    terminal: Terminal,
  ): Promise<number> {
    const {caller} = terminal;
    caller.relay?.handOver();
    if (files.length > 0) throw new Fault('bad-usage', 'with --batch, the source files belong in the batch file');
    await tuneForManyJobs();
    const disk = diskOf({...caller, folder});
    let worst = 0;
    for (const {place, words} of batchLines(inputName(batch), chunksNamed(batch, disk))) {
      terminal.place = place;
      terminal.format = 'lwasm';
      worst |= await terminal.attempt(async () => {
        const request = new Request(terminal, caller.folder);
        this.parser.parse(sharedArgs, request);
        request.batch = undefined;
        request.files = this.parser.parse(words(), request);
        if (request.batch !== undefined) throw new Fault('bad-usage', 'a job cannot be a batch');
        if (request.runsCommand || request.record || request.shims || request.servesEditor || request.servesDebugger) {
          throw new Fault('bad-usage', 'a job cannot run a command or a server');
        }
        if (request.information) return printInformation(request.information, this.parser, caller);
        if (request.files.length === 0) throw new Fault('bad-usage', 'the job names no source file');
        requireFolder(request, caller);
        if (request.machine) return this.extras?.runOnMachine(words(), terminal, {sharedArgs, files: disk.inputs});
        return runJob(request, terminal, disk.inputs);
      });
    }
    return worst;
  }
}

function requireFolder({folder}: Request, caller: Caller): void {
  if (folder === caller.folder || statIfPresent(folder)?.isDirectory()) return;
  throw new Fault('bad-usage', `-C needs a folder, and ${quoted(folder)} is none`);
}
