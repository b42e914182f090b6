import {createHash} from 'node:crypto';
import type {Program} from '../../assembler/emit/program.js';
import {type Input, NEXT_SOURCE} from '../../assembler/read/stage.js';
import {Run} from '../../assembler/run.js';
import {drive} from '../../cli/assembler/drive.js';
import {ASSEMBLER_GRAMMAR} from '../../cli/assembler/flags.js';
import {settingsFor} from '../../cli/assembler/job.js';
import {Request} from '../../cli/assembler/request.js';
import {chunksNamed} from '../../cli/inputs.js';
import {Parser} from '../../cli/parser.js';
import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';
import {Fault} from '../../core/diagnostics/fault.js';
import {diagnosticOf, Failure} from '../../core/diagnostics/reporter.js';
import {reasonFor} from '../../core/host/host.js';
import {SpoolReader} from '../../core/storage/spool.js';
import {copied} from '../../formats/pieces.js';
import {EditorDisk} from './editor-disk.js';
import {JobFiles} from './job-files.js';
import {indexOfJob} from './job-index.js';
import type {JobIndex, Order, Verdict} from './results.js';
import {Witness} from './witness.js';

const MOST_DIAGNOSTICS = 1000;

const parser = new Parser(ASSEMBLER_GRAMMAR);

/** Assembles a job, and writes nothing. The verdict is told first, since the index takes a while longer. */
export async function analyse(
  order: Order,
  isCancelled: () => boolean,
  tell: (verdict: Verdict) => void,
): Promise<JobIndex | undefined> {
  const {job, unsaved, epoch, wantsIndex, checksFlow} = order;
  const request = new Request({format: 'lwasm'}, job.folder);
  request.files = parser.parse([...(checksFlow ? ['--warn=flow'] : []), ...job.args], request);
  request.scan = undefined;
  const disk = new EditorDisk(request.folder, unsaved);
  const diagnostics: Diagnostic[] = [];
  const witness = wantsIndex ? new Witness() : undefined;
  const settings = {
    ...settingsFor(request, {SOURCE_DATE_EPOCH: epoch}),
    goesOn: true,
    logsLines: wantsIndex,
    logsOrigins: false,
    keepsVersions: false,
  };
  const run = new Run(settings, disk, {
    diagnostic(found) {
      if (diagnostics.length < MOST_DIAGNOSTICS) diagnostics.push(found);
    },
    line: witness && ((line) => witness.add(line)),
    progress() {
      if (isCancelled()) throw new Failure();
    },
  });

  const files = new JobFiles(disk, run.dependencies);
  let result: {index?: JobIndex} | undefined;
  function conclude(program: Program | undefined): void {
    result = {};
    if (isCancelled()) return;
    tell({
      diagnostics: diagnostics.map((diagnostic) => files.placed(diagnostic)),
      stamps: disk.stamps,
      read: files.read(),
      fingerprint: program ? fingerprintOf(program) : '',
    });
    result = {index: witness && indexOfJob(witness, run, program, files)};
  }

  function* input(): Generator<Input> {
    for (const [i, name] of request.files.entries()) {
      if (i > 0) yield NEXT_SOURCE;
      yield* chunksNamed(name, disk);
    }
  }
  try {
    await drive(run, request.configuration.format, input(), ({program}) => Promise.resolve(conclude(program)));
  } catch (thrown) {
    if (!(thrown instanceof Failure)) {
      diagnostics.push(diagnosticOf(new Fault('internal', `lwasm-s failed: ${reasonFor(thrown)}`)));
    }
    if (!result) conclude(undefined);
  }
  return result?.index;
}

function fingerprintOf({image, entry, relocations, linkage}: Program): string {
  const hash = createHash('sha1').update(String(entry));
  for (const chunk of copied(new SpoolReader(image.bytes), image.bytes.length)) hash.update(chunk);
  linkage.sections.forEach((_, section) =>
    relocations.forEachIn(section, (offset, _size, terms) => hash.update(`${offset} ${terms.length},`)),
  );
  return hash.digest('hex');
}
