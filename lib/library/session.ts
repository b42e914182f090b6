import type {Duplex} from 'node:stream';
import {stages} from '../assembler/chain.js';
import {Configuration} from '../assembler/configuration.js';
import type {Product} from '../assembler/output/stage.js';
import {LINE_SPLITTING} from '../assembler/read/stage.js';
import {Run} from '../assembler/run.js';
import {DEFAULT_LIMITS, type Limits} from '../assembler/settings.js';
import {lineSplitter, streamOf} from '../assembler/streams.js';
import {AssemblyError, type Diagnostic} from '../core/diagnostics/diagnostic.js';
import {asFault} from '../core/diagnostics/fault.js';
import type {WarningChoice} from '../core/diagnostics/warning-choice.js';
import {Disk} from '../core/host/disk.js';
import {Memory} from '../core/host/memory.js';
import {DEFAULT_OUTPUT} from '../formats/format.js';
import {programNameFor} from '../formats/tape.js';
import type {Options} from './options.js';

/** A wrong option is the caller's mistake, not the source's. */
export function checkingOptions<T>(read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    const {message, notes} = asFault(thrown);
    throw new TypeError([message, ...notes].join('; '), {cause: thrown});
  }
}

export function chooseWarnings(
  choice: WarningChoice,
  {warn = [], noWarn = [], warnError}: Pick<Options, 'warn' | 'noWarn' | 'warnError'>,
): void {
  for (const names of warn) choice.enable(names);
  for (const names of noWarn) choice.silence(names);
  choice.fail = warnError === true;
}

function configure(options: Options): Configuration {
  const configuration = new Configuration();
  if (options.format !== undefined) configuration.setFormat(options.format);
  if (options.cpu !== undefined) configuration.addPragmas(String(options.cpu));
  for (const names of options.pragmas ?? []) configuration.addPragmas(names);
  chooseWarnings(configuration.warnings, options);
  for (const [name, value] of Object.entries(options.defines ?? {})) {
    configuration.define(name, typeof value === 'boolean' ? Number(value) : value);
  }
  for (const limit of Object.keys(DEFAULT_LIMITS) as (keyof Limits)[]) {
    configuration.setLimit(limit, options[limit] ?? DEFAULT_LIMITS[limit]);
  }
  configuration.includeDirs.push(...(options.includeDirs ?? []));
  return configuration;
}

/** One run of the chain for a caller of the library. */
export class Session {
  readonly diagnostics: Diagnostic[] = [];
  readonly run: Run;
  /** Source is written to it. It gives nothing: the product goes to `deliver`. */
  readonly stream: Duplex;

  constructor(options: Options, needsListing: boolean, deliver: (product: Product) => void) {
    const configuration = checkingOptions(() => configure(options));
    const name = options.fileName ?? '<input>';
    const settings = configuration.settings({
      sources: [{name, path: name}],
      outputName: options.outputName ?? DEFAULT_OUTPUT,
      programName: checkingOptions(() => programNameFor(options.name, options.outputName ?? DEFAULT_OUTPUT)),
      epoch: process.env.SOURCE_DATE_EPOCH,
      logsLines: needsListing,
      keepsVersions: needsListing,
    });
    this.run = new Run(settings, options.files ? new Memory(options.files) : new Disk(), {
      diagnostic: (diagnostic) => {
        this.diagnostics.push(diagnostic);
        this.stream.emit('diagnostic', diagnostic);
      },
      failure: () => new AssemblyError(this.diagnostics),
    });
    const chain = stages(this.run, configuration.format, lineSplitter(LINE_SPLITTING), deliver);
    this.stream = streamOf(this.run, chain).resume();
  }
}
