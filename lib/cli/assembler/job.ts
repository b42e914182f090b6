import type {Program} from '../../assembler/emit/program.js';
import type {Product} from '../../assembler/output/stage.js';
import {type Input, NEXT_SOURCE} from '../../assembler/read/stage.js';
import {dependencyList, makeRules} from '../../assembler/reports/dependencies.js';
import {expandedSource} from '../../assembler/reports/expanded-source.js';
import {Flattener} from '../../assembler/reports/flattened.js';
import {listing} from '../../assembler/reports/listing.js';
import {regionsOf} from '../../assembler/reports/regions.js';
import {sourceMap} from '../../assembler/reports/source-map.js';
import {symbolDump, symbolMap} from '../../assembler/reports/symbols.js';
import {Run} from '../../assembler/run.js';
import type {Settings} from '../../assembler/settings.js';
import {Fault} from '../../core/diagnostics/fault.js';
import type {Disk} from '../../core/host/disk.js';
import type {Environment} from '../../core/host/host.js';
import {DEFAULT_OUTPUT, type Piece} from '../../formats/format.js';
import {chunked} from '../../formats/pieces.js';
import {programNameFor} from '../../formats/tape.js';
import {type Caller, diskOf, STANDARD} from '../caller.js';
import {heedEnvironment} from '../common-flags.js';
import {chunksNamed, inputName} from '../inputs.js';
import {memoryMapOutputs, requireDiskFormat, withDisk} from '../media.js';
import type {Terminal} from '../terminal.js';
import {tuneForLines} from '../tuning.js';
import {type Output, writeOutputs} from '../writing/outputs.js';
import {drive} from './drive.js';
import {Progress} from './progress.js';
import type {ReportName, Request} from './request.js';

/** In the order in which they follow one another on standard output. */
const REPORTS: Readonly<Record<ReportName, (program: Program, request: Request) => Iterable<Piece>>> = {
  symbolDump,
  listing: (program, {listingStyle}) => listing(program, listingStyle),
  map: symbolMap,
  depfile: makeRules,
  sourceMap,
};

const SCANS = {dependencies: dependencyList, expandedSource};

/**
 * Carries out one assembly. Rejects with a `Fault`, or with a `Failure` once the errors are shown.
 * In a batch, `batchFiles` has the identity of the batch file.
 */
export async function runJob(request: Request, terminal: Terminal, batchFiles?: ReadonlySet<string>): Promise<void> {
  const caller = {...terminal.caller, folder: request.folder};
  const {media} = request;
  requireDiskFormat(media, request.configuration.format);
  if (request.isLwasm && !media.disk) request.output ??= DEFAULT_OUTPUT;
  const codeFile = codeFileFor(request, caller);
  const disk = diskOf(caller);
  for (const identity of batchFiles ?? []) disk.inputs.add(identity);
  const progress = new Progress(terminal);
  const isOneOfMany = batchFiles !== undefined || caller.relay !== undefined || caller.hasManyJobs;
  const run: Run = new Run(settingsFor(request, caller.environment, isOneOfMany), disk, {
    line: request.flattens && !request.scan ? (line) => flattener?.add(line) : undefined,
    diagnostic: (diagnostic) => terminal.show(diagnostic, caller.folder),
    progress(phase, lines) {
      tuneForLines(lines);
      if (caller.relay) caller.relay.checkpoint();
      else progress.update(phase, lines);
    },
  });

  const flattener = run.observer.line && new Flattener(run, caller.folder);

  async function deliver(product: Product): Promise<void> {
    const outputs = flattener
      ? [{name: STANDARD, chunks: () => chunked(flattener.write(product.program))}]
      : outputsFor(request, codeFile, product);
    // A status line among a report's lines would garble both.
    const sharesTerminal = outputs.some(({name}) => name === STANDARD) && caller.isTerminal(1);
    if (sharesTerminal) terminal.clearStatus();
    const circumstances = {
      isInBatch: batchFiles !== undefined,
      onChunk: () => sharesTerminal || caller.relay || progress.update('writing'),
    };
    const write = (more: Output[]): Promise<void> => writeOutputs([...outputs, ...more], caller, disk, circumstances);
    await (request.scan || flattener || !request.writesCode ? write([]) : withDisk(media, product.code, caller, write));
    if (codeFile !== undefined && codeFile !== (request.output ?? STANDARD) && !hasReportOnStdout(request)) {
      terminal.print(`lwasm-s: standard output is a terminal, so the code went to ${codeFile}\n`);
    }
  }

  const input = inputOf(request.files, disk, progress, run);
  await drive(run, request.configuration.format, input, deliver).finally(() => terminal.clearStatus());
}

/** The files in turn, as the chain takes them. */
export function* inputOf(files: readonly string[], disk: Disk, progress: Progress, {allocator}: Run): Generator<Input> {
  for (const [index, name] of files.entries()) {
    if (index > 0) yield NEXT_SOURCE;
    for (const chunk of chunksNamed(name, disk, (size) => progress.startFile(size), allocator)) {
      progress.read += chunk.length;
      yield chunk;
    }
  }
}

export const hasReportOnStdout = ({reports, media}: Request): boolean =>
  [...reports.values(), media.memoryMap].includes(STANDARD);

function codeFileFor(request: Request, caller: Caller): string | undefined {
  const {output, writesCode, scan, configuration} = request;
  if (!writesCode || scan || request.flattens) return undefined;
  if (output === STANDARD && hasReportOnStdout(request)) {
    throw new Fault('bad-usage', 'the code and a report cannot both go to standard output').note(
      'give one of them a file',
    );
  }
  if (output !== undefined || request.media.disk) return output;
  return hasReportOnStdout(request) || (!configuration.format.isText && caller.isTerminal(1))
    ? DEFAULT_OUTPUT
    : STANDARD;
}

export function settingsFor(
  {configuration, files, output = STANDARD, reports, media, scan, allowsMissingIncludes}: Request,
  environment: Environment,
  isOneOfMany = false,
): Settings {
  heedEnvironment(configuration, environment);
  const paths = files.length > 0 ? files : [STANDARD];
  return configuration.settings({
    sources: paths.map((path) => ({name: inputName(path), path})),
    outputName: output === STANDARD ? (media.disk?.image ?? DEFAULT_OUTPUT) : output,
    programName: programNameFor(media.name, output === STANDARD ? DEFAULT_OUTPUT : output),
    epoch: environment.SOURCE_DATE_EPOCH,
    readsStandardInput: files.length === 1 && files[0] === STANDARD,
    scanOnly: scan !== undefined,
    allowsMissingIncludes,
    transcribes: scan === 'expandedSource',
    logsLines: !scan && (reports.has('listing') || reports.has('sourceMap') || media.memoryMap !== undefined),
    logsOrigins: reports.has('sourceMap'),
    keepsVersions: reports.has('listing') || reports.has('map') || reports.has('symbolDump'),
    isOneOfMany,
  });
}

export function outputsFor(request: Request, codeFile: string | undefined, {program, code}: Product): Output[] {
  const {scan} = request;
  if (scan) return [{name: STANDARD, chunks: () => chunked(SCANS[scan](program))}];
  const outputs: Output[] = codeFile === undefined ? [] : [{name: codeFile, chunks: code}];
  for (const [report, pieces] of request.reports.size > 0 ? Object.entries(REPORTS) : []) {
    const name = request.reports.get(report as ReportName);
    if (name !== undefined) outputs.push({name, chunks: () => chunked(pieces(program, request))});
  }
  return [...outputs, ...memoryMapOutputs(request.media, () => regionsOf(program))];
}
