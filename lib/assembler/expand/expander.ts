import {asFault, Fault} from '../../core/diagnostics/fault.js';
import {Origin, type Place} from '../../core/diagnostics/place.js';
import type {Step} from '../../core/language/definition.js';
import {type Batch, END_OF_INPUT, Line, LineFlag, NO_POINT, Role} from '../../core/language/line.js';
import {NameTable} from '../../core/language/name-table.js';
import {NOTHING, type Operation} from '../../core/language/operation.js';
import {EVERY_PRAGMA, Pragma} from '../../core/language/pragmas.js';
import {refusedUnder, Trait} from '../../core/language/traits.js';
import type {Vocabulary} from '../../core/language/vocabulary.js';
import {Char, IS_LETTER, STARTS_COMMENT} from '../../core/text/characters.js';
import {spellingOf} from '../../core/text/file-names.js';
import {bytesOf} from '../../core/text/text.js';
import {Block} from '../read/block.js';
import type {SourceStart} from '../read/stage.js';
import type {Run} from '../run.js';
import {Conditions} from './conditions.js';
import {Shape, splitFields} from './fields.js';
import {FileSearch} from './file-search.js';
import {FrameStack} from './frame-stack.js';
import {BodyFrame, type Expansion, FileFrame} from './frames.js';
import {followLineMarker} from './line-markers.js';
import {argumentsFor, type Macro, MacroCall, NESTING_ADVICE} from './macros.js';
import type {Oracle} from './oracle.js';
import {PlainLines} from './plain-lines.js';
import type {Recording} from './recording.js';
import {Scopes} from './scopes.js';
import {Traps} from './traps.js';
import {Typesetter} from './typesetter.js';
import {unknownOpcode} from './unknown-opcode.js';

/** A batch must stay in the processor's cache from expand to size, and a short source should not pay for a large one. */
const [SMALL_BATCH, LARGE_BATCH] = [128, 512];
const LINES_OF_A_SHORT_SOURCE = 16_000;

const BLOCKS = {endm: 'macro', endr: 'repeat', endtest: 'test'};

const enum Pause {
  BatchFull,
  /** The line after the batch has a question, which must wait until the batch is sized. */
  Question,
  NoInput,
}

/** The expand stage: blocks of source in, batches of lines to assemble out. */
export class Expander {
  pragmas: number;
  readonly frames: FrameStack;
  readonly scopes = new Scopes();
  readonly traps: Traps;
  conditions = new Conditions();
  readonly macros = new NameTable<Macro>();
  readonly structNames = new Set<string>();
  readonly strings = new Map<string, string>();
  readonly files: FileSearch;
  readonly includedPaths = new Set<string>();
  recording: Recording | undefined = undefined;
  /** After `end` or a fatal error, the rest of the input is only drained. */
  ended = false;
  private hasFailed = false;
  /** A `macro` line in the body of the latest macro, which cannot hold one. */
  misplacedDefinition: Place | undefined = undefined;

  private readonly batch: Batch = {lines: [], count: 0};
  private readonly typesetter = new Typesetter();
  private readonly plainLines: PlainLines;
  private readonly keepsNotes: boolean;
  /** So many lines at the start of the batch are known to leave pass 1 as it is. */
  private idleLines = 0;
  private sourcesStarted = 0;

  constructor(
    readonly run: Run,
    private readonly vocabulary: Vocabulary,
    public oracle: Oracle,
  ) {
    this.pragmas = run.settings.pragmas;
    this.frames = new FrameStack(run.settings.limits, this.scopes);
    this.files = new FileSearch(run.host, run.settings.includeDirs);
    this.traps = new Traps(run, vocabulary);
    this.keepsNotes = run.observer.line !== undefined;
    this.plainLines = new PlainLines(
      this.frames,
      this.scopes,
      vocabulary,
      !run.settings.logsLines && !run.settings.transcribes,
    );
    run.whereElse = (name, patience) => this.files.whereElse(name, patience);
  }

  /** Each batch must have passed through size before the generator is resumed. */
  *expand(input: Block | SourceStart): Generator<Batch> {
    if (this.ended) return;
    if (!(input instanceof Block)) return this.startSource(input);
    this.frames.file.feed(input);
    const {batch} = this;
    for (let pause = Pause.BatchFull; pause !== Pause.NoInput;) {
      pause = this.fill(pause === Pause.Question);
      this.run.sourceBytes = this.frames.sourceBytes;
      if (batch.count > 0) yield batch;
      if (pause === Pause.Question) {
        const asking = batch.lines[batch.count];
        batch.lines[batch.count] = batch.lines[0];
        batch.lines[0] = asking;
      }
      batch.count = this.idleLines = 0;
    }
  }

  finish(): typeof END_OF_INPUT {
    const {reporter, settings, sourceBytes} = this.run;
    if (this.recording) {
      const {closer, opening} = this.recording;
      const fault = new Fault('unclosed-block', `this ${BLOCKS[closer]} has no \`${closer}\``);
      reporter.report(
        fault.note(opening.origin.kind === 'macro' && closer === 'endm' ? NESTING_ADVICE : undefined).fatal(),
        opening,
      );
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
    this.oracle = oracle;
    this.ended = false;
  }

  /** Makes a body the source of the next lines. */
  pushBody(origin: Origin, expansion: Expansion): void {
    const {top} = this.frames;
    const isModern = expansion.isModern ?? (top instanceof BodyFrame ? top.isModern : undefined);
    this.frames.pushBody(new BodyFrame(origin, this.typesetter, expansion, this.conditions.unclosed.length, isModern));
  }

  /** Notes the name of a new macro or struct, which a built-in operation may have too. */
  contest(name: string): void {
    let operation = this.vocabulary.find(bytesOf(name), 0, name.length, EVERY_PRAGMA);
    if (operation?.name === 'irp') this.typesetter.escapesItems = false;
    for (; operation; operation = operation.otherwise) this.plainLines.contest(operation);
  }

  /** Whether the line before this one was a comment that later stages will not see. */
  followsOmitted({ordinal}: Line): boolean {
    return ordinal === this.plainLines.afterOmitted;
  }

  private startSource({looksBinary}: SourceStart): void {
    const {name, path} = this.run.settings.sources[this.sourcesStarted++];
    const origin = new Origin('source', name, undefined);
    origin.listedName = spellingOf(path);
    origin.looksBinary = looksBinary;
    this.run.dependencies.push({kind: 'source', path});
    this.frames.startSource(new FileFrame(origin, path, undefined, false));
  }

  private fill(startsWithQuestion: boolean): Pause {
    const {batch} = this;
    const size = this.frames.lineCount < LINES_OF_A_SHORT_SOURCE ? SMALL_BATCH : LARGE_BATCH;
    for (let isRead = startsWithQuestion; batch.count < size; batch.count++, isRead = false) {
      if (this.ended) return Pause.NoInput;
      if (!isRead) this.readPlainLines(size);
      if (batch.count === size) break;
      if (batch.count === batch.lines.length) batch.lines.push(new Line());
      const line = batch.lines[batch.count];
      try {
        if (!isRead) {
          if (!this.read(line)) return Pause.NoInput;
          this.classify(line);
          if (line.operation.traits & Trait.Asks && this.mustWait(line)) return Pause.Question;
        }
        (line.operation.expand as Step<Expander> | undefined)?.(this, line);
      } catch (thrown) {
        this.fail(line, asFault(thrown));
      }
      if (this.conditions.skipping) line.flags |= LineFlag.Inactive | LineFlag.Consumed | LineFlag.Conditional;
    }
    return Pause.BatchFull;
  }

  /** The first line of a run stays out of the lane, since pass 1 needs it even if it is a comment. */
  private readPlainLines(size: number): void {
    const {top, lineCount} = this.frames;
    if (top.isMetered || !this.isIdle || this.keepsNotes || lineCount === 0) return;
    this.plainLines.read(top, this.batch, size, this.pragmas);
  }

  /** Whether a line that is not for this stage would pass through it untouched. */
  private get isIdle(): boolean {
    return this.recording === undefined && !this.conditions.skipping && this.traps.numberedLines === undefined;
  }

  /** Whether lines before this one in the batch could change the answer to its question. */
  private mustWait({operation}: Line): boolean {
    if (this.conditions.skipping && !(operation.traits & Trait.AsksWhileSkipping)) return false;
    for (const {lines, count} = this.batch; this.idleLines < count; this.idleLines++) {
      const {flags, operation: earlier, faults} = lines[this.idleLines];
      const defines = flags & (LineFlag.Labelled | LineFlag.BranchPoint) && !(flags & LineFlag.Inactive);
      if (defines || flags & LineFlag.BranchPoint || earlier.size !== undefined || faults !== undefined) return true;
    }
    return false;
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
    const {scopes} = this;
    line.scope = scopes.current;
    line.pointBefore = scopes.pointBefore;
    line.pointAfter = scopes.pointAfter;

    return true;
  }

  private classify(line: Line): void {
    const shape = splitFields(line);
    if (shape !== Shape.Statement) return this.passOver(line, shape);

    const builtIn = this.vocabulary.find(line.text, line.nameStart, line.nameEnd, line.pragmas, line.nameKey);
    const isPlain =
      builtIn !== undefined &&
      this.plainLines.admits(builtIn, line.pragmas) &&
      !(line.flags & (LineFlag.BranchPoint | LineFlag.Numbered));
    if (isPlain && this.isIdle) line.operation = builtIn;
    else this.classifyFully(line, builtIn);
  }

  private classifyFully(line: Line, builtIn: Operation | undefined): void {
    const {traps, recording, conditions} = this;
    const yields =
      builtIn !== undefined &&
      builtIn.traits & Trait.YieldsToUser &&
      (this.macroFor(line) ?? this.structNames.has(line.nameText()));
    const operation = yields ? undefined : builtIn;
    if (line.flags & LineFlag.BranchPoint) {
      // As in lwasm, a branch point counts even on a line that is skipped, or stored in one of its macros.
      if (recording && (recording.closer !== 'endm' || recording.isModern)) line.ownPoint = NO_POINT;
      else this.scopes.passBranchPoint(line);
    }
    if (recording !== undefined) return this.record(line, operation, recording);
    if (conditions.skipping && !this.actsWhileSkipping(operation)) {
      if (conditions.isAtBranch && conditions.skippedMacros === 0 && !operation && !this.macroFor(line)) {
        traps.checkSkipped(line);
      }
      return;
    }
    if (line.flags & LineFlag.Numbered) traps.noteLineNumber(line);
    if (operation !== undefined || (line.nameEnd > line.nameStart && !STARTS_COMMENT[line.text[line.nameStart]])) {
      this.choose(line, operation);
      if (traps.numberedLines && line.operation.instruction?.syntax === 'branch') traps.checkBranch(line);
    } else if (line.flags & LineFlag.Labelled) {
      traps.checkLoneLabel(line);
    }
  }

  private passOver(line: Line, shape: Shape): void {
    if (shape === Shape.Blank) this.scopes.end();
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
    } else {
      this.recording = undefined;
      recording.finish(recording, line);
    }
  }

  private actsWhileSkipping(operation: Operation | undefined): boolean {
    const needed = this.conditions.skippedMacros > 0 ? Trait.OpensMacro | Trait.EndsMacro : Trait.Conditional;
    return operation !== undefined && (operation.traits & needed) !== 0;
  }

  private macroFor(line: Line): Macro | undefined {
    return line.flags & LineFlag.NoMacro
      ? undefined
      : this.macros.find(line.text, line.nameStart, line.nameEnd, line.nameKey);
  }

  /** Decides between a built-in operation, a macro and a struct. */
  private choose(line: Line, builtIn: Operation | undefined): void {
    const isAllowed = builtIn !== undefined && !(builtIn.traits & refusedUnder(line.pragmas));
    const macro = this.macroFor(line);
    // lwasm has no named parameters, so such a macro can take a name like `copy` from a mnemonic.
    const macroWins = !isAllowed || line.pragmas & Pragma.Shadow || (macro?.parameters.length && builtIn.instruction);
    if (macro !== undefined && macroWins) return this.call(macro, line);
    if (isAllowed) line.operation = builtIn;
    else if (this.structNames.has(line.nameText())) line.operation = this.vocabulary.structInstance;
    else throw unknownOpcode(line, builtIn, this.vocabulary, [this.macros.names(), this.structNames], this.run);
    if (macro !== undefined) this.traps.noteHidden(macro, line);
  }

  private call(macro: Macro, line: Line): void {
    const given = [macro.name];
    const {args, end} = argumentsFor(macro, line, given);
    const origin = new Origin('macro', macro.name, line);
    if (this.run.settings.logsLines) origin.listedName = line.nameText();
    if (macro.folds) origin.folds++;
    origin.call = new MacroCall(macro, given, args);
    const goesOnInWords = line.text[end] === Char.Space && IS_LETTER[line.text[end + 1]] === 1;
    if (goesOnInWords && given.length === 2 && /^[a-z]+$/i.test(given[1])) origin.doubtfulArgument = given[1];
    line.note(Role.Call, line.operandStart, end, 0);
    this.traps.checkCall(macro, args, line, end);
    line.flags |=
      LineFlag.Consumed | (macro.folds ? LineFlag.Folds : 0) | (given.length === 1 ? LineFlag.NoOperand : 0);
    const {body, isModern, hasEndLabel} = macro;
    this.pushBody(origin, {body, args, isModern, hasEndLabel, hasOwnPoints: isModern && macro.hasBranchPoints});
  }
}
