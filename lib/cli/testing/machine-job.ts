import type {Observer} from '../../assembler/run.js';
import {Fault} from '../../core/diagnostics/fault.js';
import type {Disk} from '../../core/host/disk.js';
import {Pragma} from '../../core/language/pragmas.js';
import {joined} from '../../formats/pieces.js';
import {Passes} from '../../testing/assembly/passes.js';
import {Build} from '../../testing/build.js';
import {ASSEMBLER_GRAMMAR} from '../assembler/flags.js';
import {inputOf, outputsFor, settingsFor} from '../assembler/job.js';
import {Progress} from '../assembler/progress.js';
import {Request} from '../assembler/request.js';
import {type Caller, diskOf, STANDARD} from '../caller.js';
import {withDisk} from '../media.js';
import {Parser} from '../parser.js';
import type {Terminal} from '../terminal.js';
import {type Output, writeOutputs} from '../writing/outputs.js';
import {MachineRequest} from './flags.js';

const parser = new Parser(ASSEMBLER_GRAMMAR);

/** A command line whose program is for the machine. */
export class MachineJob {
  readonly request: Request;
  readonly options: MachineRequest;
  /** The program's, which follow `--`. */
  readonly args: readonly string[];
  readonly caller: Caller;
  readonly disk: Disk;
  private passes: Passes | undefined = undefined;

  /** In a batch, `sharedArgs` come first. A bad flag throws a `Fault`. */
  constructor(
    args: readonly string[],
    readonly terminal: Terminal,
    sharedArgs: readonly string[] = [],
  ) {
    const request = (this.request = new Request(terminal, terminal.caller.folder));
    parser.parse(sharedArgs, request);
    const words = parser.parse(args, request);
    this.options = request.machine ?? new MachineRequest();
    const count = this.options.runs && args.includes('--') ? args.length - args.indexOf('--') - 1 : 0;
    this.args = words.splice(words.length - count);
    request.files = words.length > 0 ? words : [STANDARD];
    this.caller = {...terminal.caller, folder: request.folder};
    this.disk = diskOf(this.caller);
  }

  get is6309(): boolean {
    return !(this.request.configuration.pragmas & Pragma.Only6809);
  }

  /** Assembles in memory. Errors go to `diagnostic`, and then it throws `Failure`. */
  build(diagnostic: Observer['diagnostic'] = (found) => this.terminal.show(found, this.caller.folder)): Build {
    const {request, disk, caller} = this;
    const {format} = request.configuration;
    if (format.sections) {
      throw new Fault('bad-usage', `a program in the ${format.name} format has no addresses until it is linked`).note(
        "run the linked program with lwrun-s, or test it with the library's `Machine`: see docs/library.md",
      );
    }
    const passes = (this.passes = new Passes(settingsFor(request, caller.environment), disk, {diagnostic}));
    return new Build(passes, format, inputOf(request.files, disk, new Progress(this.terminal), passes.run));
  }

  /** Makes the files that the command line names, before any test is assembled. Gives what writes them. */
  holdOutputs({product}: Build): () => Promise<void> {
    const {request, caller, disk} = this;
    const {writesCode, output, media} = request;
    const outputs = outputsFor(request, writesCode ? output : undefined, product).map(({name, chunks}) => {
      const bytes = joined(chunks());
      return {name, chunks: () => [bytes]};
    });
    const write = (more: Output[]): Promise<void> => writeOutputs([...outputs, ...more], caller, disk);
    return () => (writesCode ? withDisk(media, product.code, caller, write) : write([]));
  }

  /** Ends the life of the build. */
  close(): void {
    this.passes?.run.close();
  }
}
