import {createHash} from 'node:crypto';
import type {Program} from '../../assembler/emit/program.js';
import {type Input, NEXT_SOURCE} from '../../assembler/read/stage.js';
import {type Observer, Run} from '../../assembler/run.js';
import {drive} from '../../cli/assembler/drive.js';
import {settingsFor} from '../../cli/assembler/job.js';
import {chunksNamed} from '../../cli/inputs.js';
import {FLOW_WARNINGS} from '../../core/diagnostics/codes.js';
import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';
import {Fault} from '../../core/diagnostics/fault.js';
import {diagnosticOf, Failure} from '../../core/diagnostics/reporter.js';
import type {WarningChoice} from '../../core/diagnostics/warning-choice.js';
import {reasonFor} from '../../core/host/host.js';
import {SpoolReader} from '../../core/storage/spool.js';
import {copied} from '../../formats/pieces.js';
import {requestOf} from '../jobs-file.js';
import {EditorDisk} from './editor-disk.js';
import {JobFiles} from './job-files.js';
import {indexOfJob} from './job-index.js';
import {errorsIn, type JobIndex, type Order, type Reply} from './results.js';
import {mayHaveTests, testedRun} from './tested-run.js';
import {Witness} from './witness.js';

const MOST_DIAGNOSTICS = 1000;
const HUGE_FROM_LINES = 100_000;

/** Assembles a job, and writes nothing. The verdict is told first, since the index takes a while longer. */
export async function analyse(
  {job, unsaved, epoch, wantsIndex, checksFlow}: Order,
  isCancelled: () => boolean,
  tell: (reply: Reply) => void,
): Promise<JobIndex | undefined> {
  const request = requestOf(job.args, job.folder);
  const asInBuild = checksFlow ? addFlowWarnings(request.warnings) : undefined;
  request.scan = undefined;
  request.reports.clear();
  const {format} = request.configuration;
  const asked = settingsFor(request, {SOURCE_DATE_EPOCH: epoch});
  const settings = {...asked, goesOn: true, logsLines: asked.logsLines || wantsIndex};
  const disk = new EditorDisk(request.folder, unsaved);
  const diagnostics: Diagnostic[] = [];
  let isHuge = false;
  let witness = new Witness();
  const observer: Observer = {
    diagnostic(found) {
      if (diagnostics.length < MOST_DIAGNOSTICS) diagnostics.push(asInBuild?.(found) ?? found);
    },
    line: wantsIndex ? (line) => witness.add(line) : undefined,
    progress(_phase, lines) {
      if (isCancelled()) throw new Failure();
      if (!isHuge && lines > HUGE_FROM_LINES) tell({isHuge: (isHuge = true)});
    },
  };

  function* input(): Generator<Input> {
    for (const [i, name] of request.files.entries()) {
      if (i > 0) yield NEXT_SOURCE;
      yield* chunksNamed(name, disk);
    }
  }

  let result: {index?: JobIndex} | undefined;
  function conclude(run: Run, programs: readonly Program[]): void {
    result = {};
    if (isCancelled()) return;
    const files = new JobFiles(disk, run.dependencies);
    const verdict = {
      diagnostics: diagnostics.map((diagnostic) => files.placed(diagnostic)),
      stamps: disk.stamps,
      read: files.read(),
      fingerprint: programs.map(fingerprintOf).join(),
    };
    tell({verdict});
    result = {index: wantsIndex ? indexOfJob(witness, run, programs, files) : undefined};
  }

  const run = new Run(settings, disk, observer);
  function takeProgram(program: Program): void {
    if (errorsIn({diagnostics}).length > 0 || format.sections || !mayHaveTests(disk)) return conclude(run, [program]);
    witness = new Witness();
    const tested = testedRun(settings, disk, observer, format, input());
    run.resources.add(tested.run);
    diagnostics.push(...tested.diagnostics);
    conclude(tested.run, tested.programs);
  }

  try {
    await drive(run, format, input(), ({program}) => Promise.resolve(takeProgram(program)));
  } catch (thrown) {
    if (!(thrown instanceof Failure)) {
      diagnostics.push(diagnosticOf(new Fault('internal', `lwasm-s failed: ${reasonFor(thrown)}`)));
    }
    if (!result) conclude(run, []);
  }
  return result?.index;
}

/** `--warn-error` must not make errors of warnings that the build never gives. Returns what applies it to the others. */
function addFlowWarnings(warnings: WarningChoice): (found: Diagnostic) => Diagnostic {
  const extra: readonly string[] = FLOW_WARNINGS.filter((name) => !warnings.has(name));
  const fails = warnings.fail;
  warnings.enable('flow');
  warnings.fail = false;
  return (found) =>
    fails && found.severity === 'warning' && !extra.includes(found.code) ? {...found, severity: 'error'} : found;
}

function fingerprintOf({image, entry, relocations, linkage}: Program): string {
  const hash = createHash('sha1').update(String(entry));
  for (const chunk of copied(new SpoolReader(image.bytes), image.bytes.length)) hash.update(chunk);
  linkage.sections.forEach((_, section) =>
    relocations.forEachIn(section, (offset, _size, terms) => hash.update(`${offset} ${terms.length},`)),
  );
  return hash.digest('hex');
}
