import {asFault, Fault} from '../../core/diagnostics/fault.js';
import {Origin, type Place} from '../../core/diagnostics/place.js';
import type {Step} from '../../core/language/definition.js';
import {type Batch, END_OF_INPUT, type Line, LineFlag, nextLineOf, NO_POINT, Role} from '../../core/language/line.js';
import {NOTHING, type Operation} from '../../core/language/operation.js';
import {Pragma} from '../../core/language/pragmas.js';
import {refusedUnder} from '../../core/language/traits.js';
import type {Vocabulary} from '../../core/language/vocabulary.js';
import {Char, STARTS_COMMENT} from '../../core/text/characters.js';
import {spellingOf} from '../../core/text/file-names.js';
import {Block} from '../read/block.js';
import type {SourceStart} from '../read/stage.js';
import type {Run} from '../run.js';
import {MACRO, type Recording} from './bodies/recording.js';
import type {Snippet} from './bodies/snippet.js';
import {Typesetter} from './bodies/typesetter.js';
import {Completer} from './completer.js';
import {Conditions} from './conditions.js';
import {Shape, splitFields} from './fields.js';
import {FileSearch} from './file-search.js';
import {FrameStack} from './frame-stack.js';
import {BodyFrame, type Expansion, FileFrame} from './frames.js';
import {followLineMarker} from './line-markers.js';
import {callOn} from './macros/call.js';
import {type Macro, NESTING_ADVICE} from './macros/macro.js';
import {MacroTraps} from './macros/traps.js';
import {COST, FEW_ARGUMENTS} from './meter.js';
import {Opcodes} from './opcodes.js';
import type {Oracle} from './oracle.js';
import {PlainBodies} from './plain-bodies.js';
import {PlainLines} from './plain-lines.js';
import {Scopes} from './scopes/scopes.js';
import {Traps} from './traps.js';
import {unknownOpcode} from './unknown-opcode.js';

/** A batch must stay in the processor's cache from expand to size, and a short source should not pay for a large one. */
const [SMALL_BATCH, LARGE_BATCH] = [128, 512];
const LINES_OF_A_SHORT_SOURCE = 16_000;

const SKIPPED = LineFlag.Inactive | LineFlag.Consumed | LineFlag.Conditional;

/** The expand stage: blocks of source in, batches of lines to assemble out. */
export class Expander {
  pragmas: number;
  readonly frames: FrameStack;
  readonly scopes = new Scopes();
  readonly traps: Traps;
  readonly macroTraps: MacroTraps;
  conditions = new Conditions();
  readonly opcodes: Opcodes;
  readonly typesetter: Typesetter;
  readonly completer: Completer;
  readonly strings = new Map<string, string>();
  readonly files: FileSearch;
  readonly includedPaths = new Set<string>();
  recording: Recording | undefined = undefined;
  /** After `end` or a fatal error, the rest of the input is only drained. */
  ended = false;
  private hasFailed = false;
  /** A `macro` line in the body of the latest macro, which cannot hold one. */
  misplacedDefinition: Place | undefined = undefined;

  private readonly batch: Batch = {lines: [], from: 0, count: 0};
  private readonly plainLines: PlainLines;
  private readonly plainBodies = new PlainBodies(this);
  private readonly keepsNotes: boolean;
  /** No report or listener wants the lines that mean nothing to pass 1. */
  private readonly omitsLines: boolean;
  /** The ordinal of the last line of the latest batch. */
  private lastHandedOn = -1;
  private sourcesStarted = 0;

  constructor(
    readonly run: Run,
    vocabulary: Vocabulary,
    private firstPass: Oracle,
  ) {
    const {settings} = run;
    this.pragmas = settings.pragmas;
    this.opcodes = new Opcodes(vocabulary);
    this.typesetter = new Typesetter(this.opcodes);
    this.frames = new FrameStack(settings.limits, this.scopes, this.typesetter);
    this.completer = new Completer(this.scopes.nests, this.frames.meter, (line) => this.oracle.evaluate(line));
    this.files = new FileSearch(run.host, settings.includeDirs);
    this.traps = new Traps(run, vocabulary);
    this.macroTraps = new MacroTraps(this.traps);
    this.keepsNotes = run.observer.line !== undefined;
    this.omitsLines = !this.keepsNotes && !settings.logsLines && !settings.transcribes;
    this.plainLines = new PlainLines(this.frames, this.scopes, this.opcodes, this.omitsLines);
    run.whereElse = (name, patience) => this.files.whereElse(name, patience);
  }

  /** Pass 1, once it has had every line before the one at hand. */
  get oracle(): Oracle {
    const {batch, firstPass} = this;
    if (batch.from < batch.count) firstPass.catchUp(batch);
    batch.from = batch.count;
    return firstPass;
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

  /** Makes a body the source of the next lines. All but a macro follow the rules of the line that they are on. */
  pushBody(origin: Origin, expansion: Expansion, args: readonly Snippet[], isModern?: boolean): BodyFrame {
    const {frames} = this;
    isModern ??= frames.top instanceof BodyFrame ? frames.top.isModern : undefined;
    const frame = new BodyFrame(origin, expansion, args, this.conditions.unclosed.length, isModern);
    frames.pushBody(frame);
    return frame;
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
        this.classify(line);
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

  private classify(line: Line): void {
    const {opcodes, traps, recording, conditions, completer} = this;
    const shape = splitFields(line);
    if (shape !== Shape.Statement) return this.passOver(line, shape);
    const isAssembled = recording === undefined && !conditions.skipping;
    if (isAssembled && line.pragmas & Pragma.Modern) completer.completeHead(line);
    if (line.flags & LineFlag.BranchPoint) this.passBranchPoint(line);

    const builtIn = opcodes.builtInOn(line);
    if (recording !== undefined) return this.record(line, builtIn, recording);
    if (!isAssembled && !conditions.letsThrough(builtIn)) {
      if (conditions.isAtBranch && conditions.skippedMacros === 0 && !builtIn) traps.checkSkipped(line, opcodes);
      return;
    }
    if (line.flags & LineFlag.Numbered) traps.noteLineNumber(line);
    const macro =
      builtIn !== undefined && opcodes.admits(builtIn, line.pragmas)
        ? this.take(builtIn, line)
        : this.choose(builtIn, line);
    if (isAssembled && completer.mayChange(line)) completer.complete(line, macro);
    if (macro !== undefined) this.call(macro, line);
    else if (traps.numberedLines && line.operation.instruction?.syntax === 'branch') traps.checkBranch(line);
  }

  private take(builtIn: Operation, line: Line): undefined {
    line.operation = builtIn;
  }

  /** Gives the line a built-in operation or a struct, or else returns the macro that it calls. */
  private choose(builtIn: Operation | undefined, line: Line): Macro | undefined {
    const {opcodes} = this;
    if (builtIn === undefined && (line.nameEnd === line.nameStart || STARTS_COMMENT[line.text[line.nameStart]])) {
      if (line.flags & LineFlag.Labelled) this.traps.checkLoneLabel(line);
      return undefined;
    }
    const macro = opcodes.calledBy(line, builtIn);
    if (macro !== undefined || (line.flags & LineFlag.Broken && !builtIn)) return macro;
    if (builtIn !== undefined && !(builtIn.traits & refusedUnder(line.pragmas))) line.operation = builtIn;
    else if (opcodes.structNames.has(line.nameText())) line.operation = opcodes.vocabulary.structInstance;
    else throw unknownOpcode(line, builtIn, opcodes, this.run);
    const hidden = opcodes.macros.on(line);
    if (hidden !== undefined) this.macroTraps.noteHidden(hidden, line);
    return undefined;
  }

  /** As in lwasm, a branch point counts even on a line that is skipped, or stored in one of its macros. */
  private passBranchPoint(line: Line): void {
    const {recording} = this;
    if (recording && (recording.kind !== MACRO || recording.isModern)) line.ownPoint = NO_POINT;
    else this.scopes.passBranchPoint(line);
  }

  private passOver(line: Line, shape: Shape): void {
    if (shape === Shape.Blank && !this.recording?.kind.ownsBlankLines) this.scopes.end();
    else if (line.text[line.start] === Char.Hash) this.readHashLine(line);
    if (this.recording !== undefined) line.flags |= LineFlag.Consumed;
  }

  private readHashLine(line: Line): void {
    const {top} = this.frames;
    if (top instanceof FileFrame && followLineMarker(line, top)) this.run.isPreprocessed = true;
    else if (!this.conditions.skipping) this.traps.checkHash(line);
  }

  private record(line: Line, operation: Operation | undefined, recording: Recording): void {
    line.flags |= LineFlag.Consumed;
    if (recording.add(line, operation)) {
      line.flags |= LineFlag.Inactive;
      if (line.pragmas & Pragma.CEscapes) this.macroTraps.checkEscapes(line, operation, recording);
    } else {
      this.recording = undefined;
      recording.finish(recording, line);
    }
  }

  private call(macro: Macro, line: Line): void {
    if (line.flags & LineFlag.Broken) return;
    const call = callOn(macro, line);
    const origin = call.originAt(line);
    if (call.given.length > FEW_ARGUMENTS)
      this.frames.meter.count((call.given.length - FEW_ARGUMENTS) * COST.argument, origin);
    if (this.run.settings.logsLines) origin.listedName = line.nameText();
    line.note(Role.Call, line.operandStart, call.end, macro.id);
    this.macroTraps.checkCall(call, line);
    line.flags |=
      LineFlag.Consumed |
      (macro.signature.folds ? LineFlag.Folds : 0) |
      (call.given.length === 1 ? LineFlag.NoOperand : 0);
    this.pushBody(origin, macro, call.args, macro.isModern);
  }
}

/** Pass 1 needs the first line of a run, whatever it is. */
function meansNothingLater({operation, flags, faults, pragmas, ordinal}: Line): boolean {
  const defines =
    flags & LineFlag.BranchPoint || (flags & (LineFlag.Labelled | LineFlag.Inactive)) === LineFlag.Labelled;
  const acts = operation.size !== undefined || operation.parse !== undefined;
  return !defines && !acts && faults === undefined && !(pragmas & Pragma.TestMode) && ordinal > 0;
}
