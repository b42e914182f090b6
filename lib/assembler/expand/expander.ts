import {asFault, Fault} from '../../core/diagnostics/fault.js';
import {Origin} from '../../core/diagnostics/place.js';
import type {Step} from '../../core/language/definition.js';
import {type Batch, END_OF_INPUT, type Line, LineFlag, nextLineOf} from '../../core/language/line.js';
import {NOTHING} from '../../core/language/operation.js';
import {Pragma} from '../../core/language/pragmas.js';
import type {Vocabulary} from '../../core/language/vocabulary.js';
import {spellingOf} from '../../core/text/file-names.js';
import {Block} from '../read/block.js';
import type {SourceStart} from '../read/stage.js';
import type {Run} from '../run.js';
import {MACRO} from './bodies/recording.js';
import {classify} from './classify.js';
import {Conditions} from './conditions.js';
import {FileFrame} from './frames.js';
import {NESTING_ADVICE} from './macros/macro.js';
import type {Oracle} from './oracle.js';
import {PlainBodies} from './plain-bodies.js';
import {PlainLines} from './plain-lines.js';
import {ExpandState} from './state.js';

/** A batch must stay in the processor's cache from expand to size, and a short source should not pay for a large one. */
const [SMALL_BATCH, LARGE_BATCH] = [128, 512];
const LINES_OF_A_SHORT_SOURCE = 16_000;

const SKIPPED = LineFlag.Inactive | LineFlag.Consumed | LineFlag.Conditional;

/** The expand stage: blocks of source in, batches of lines to assemble out. */
export class Expander extends ExpandState {
  private hasFailed = false;
  private readonly plainLines: PlainLines;
  private readonly plainBodies = new PlainBodies(this);
  private readonly keepsNotes: boolean;
  /** No report or listener wants the lines that mean nothing to pass 1. */
  private readonly omitsLines: boolean;
  /** The ordinal of the last line of the latest batch. */
  private lastHandedOn = -1;
  private sourcesStarted = 0;

  constructor(run: Run, vocabulary: Vocabulary, firstPass: Oracle) {
    super(run, vocabulary, firstPass);
    const {settings} = run;
    this.keepsNotes = run.observer.line !== undefined;
    this.omitsLines = !this.keepsNotes && !settings.logsLines && !settings.transcribes;
    this.plainLines = new PlainLines(this.frames, this.scopes, this.opcodes, this.omitsLines);
  }

  /** Each batch must have passed through size before the generator is resumed. */
  *expand(input: Block | SourceStart): Generator<Batch> {
    if (this.ended) return;
    if (!(input instanceof Block)) return this.startSource(input);
    this.frames.file.feed(input);
    const {batch} = this;
    for (let isFull = true; isFull; batch.from = batch.count = 0) {
      isFull = this.fill();
      this.run.sourceBytes = this.frames.sourceBytes;
      if (batch.count === 0) continue;
      this.lastHandedOn = batch.lines[batch.count - 1].ordinal;
      yield batch;
    }
  }

  finish(): typeof END_OF_INPUT {
    const {reporter, settings, sourceBytes} = this.run;
    if (this.recording) {
      const {kind, opening} = this.recording;
      const fault = new Fault('unclosed-block', `this ${kind.name} has no \`${kind.closer}\``);
      const advice = opening.origin.kind === 'macro' && kind === MACRO ? NESTING_ADVICE : undefined;
      reporter.report(fault.note(advice).fatal(), opening);
    }
    for (const {opening} of this.hasFailed ? [] : this.scopes.procs) {
      reporter.report(new Fault('unclosed-block', 'this `proc` has no `endproc`'), opening);
    }
    for (const opening of this.ended ? [] : new Set(this.conditions.unclosed)) {
      const consequence = this.conditions.skipping ? 'the rest of the source was skipped' : undefined;
      reporter.report(new Fault('unclosed-conditional', 'this conditional has no `endc`').note(consequence), opening);
    }
    if (sourceBytes === 0 && settings.readsStandardInput) {
      reporter.report(
        new Fault('empty-input', 'standard input is empty').note('see whether the command before it failed'),
      );
    }
    return END_OF_INPUT;
  }

  /** Reads on after the end, with the same macros and nothing open, for the pass 1 behind `oracle`. */
  resume(oracle: Oracle): void {
    this.frames.clear();
    this.conditions = new Conditions();
    this.firstPass = oracle;
    this.ended = false;
  }

  /** Whether the line before this one is one that later stages will not see. */
  followsOmitted({ordinal}: Line): boolean {
    const {lines, count} = this.batch;
    return ordinal > (count > 0 ? lines[count - 1].ordinal : this.lastHandedOn) + 1;
  }

  private startSource({looksBinary}: SourceStart): void {
    const {name, path} = this.run.settings.sources[this.sourcesStarted++];
    const origin = new Origin('source', name, undefined);
    origin.listedName = spellingOf(path);
    origin.looksBinary = looksBinary;
    this.run.dependencies.push({kind: 'source', path});
    this.frames.startSource(new FileFrame(origin, path, undefined, false));
  }

  /** Returns whether the batch is full. If not, the input has run out. */
  private fill(): boolean {
    const {batch, frames} = this;
    const size = frames.lineCount < LINES_OF_A_SHORT_SOURCE ? SMALL_BATCH : LARGE_BATCH;
    while (!this.ended) {
      if (this.recording === undefined && this.traps.numberedLines === undefined) this.takeFastLanes(size);
      if (batch.count === size) return true;
      const line = nextLineOf(batch);
      try {
        if (!this.read(line)) break;
        classify(this, line);
        (line.operation.expand as Step<Expander> | undefined)?.(this, line);
      } catch (thrown) {
        this.fail(line, asFault(thrown));
      }
      if (this.conditions.skipping) line.flags |= SKIPPED;
      if (!this.omitsLines || !meansNothingLater(line)) batch.count++;
    }
    return false;
  }

  private takeFastLanes(size: number): void {
    const {frames, conditions, batch} = this;
    if (this.omitsLines && conditions.skippedMacros === 0) this.plainBodies.read(batch, size);
    const {top} = frames;
    // The first line of a run stays out, since pass 1 needs it even if it is a comment.
    if (top.isMetered || conditions.skipping || this.keepsNotes || frames.lineCount === 0) return;
    if (this.scopes.nests.open.size === 0) this.plainLines.read(top, batch, size, this.pragmas);
  }

  private fail(line: Line, fault: Fault): void {
    line.fail(line.operandStart > line.start && line.operandStart < line.end ? fault.at(line.operandColumn) : fault);
    if (this.run.reporter.stopsAt(fault)) this.ended = this.hasFailed = true;
  }

  private read(line: Line): boolean {
    line.operation = NOTHING;
    line.flags = line.operandStart = 0;
    line.faults = line.marks = undefined;
    if (this.keepsNotes) line.notes = [];
    line.pragmas = this.pragmas;
    if (!this.frames.read(line)) return false;
    this.scopes.place(line);
    return true;
  }
}

/** Pass 1 needs the first line of a run, whatever it is. */
function meansNothingLater({operation, flags, faults, pragmas, ordinal}: Line): boolean {
  const defines =
    flags & LineFlag.BranchPoint || (flags & (LineFlag.Labelled | LineFlag.Inactive)) === LineFlag.Labelled;
  const acts = operation.size !== undefined || operation.parse !== undefined;
  return !defines && !acts && faults === undefined && !(pragmas & Pragma.TestMode) && ordinal > 0;
}
