import {asFault, Fault} from '../../core/diagnostics/fault.js';
import {Origin} from '../../core/diagnostics/place.js';
import type {Step} from '../../core/language/definition.js';
import {type Batch, END_OF_INPUT, Line, LineFlag} from '../../core/language/line.js';
import {NameTable} from '../../core/language/name-table.js';
import {NOTHING, type Operation} from '../../core/language/operation.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import type {Vocabulary} from '../../core/language/vocabulary.js';
import {Char, STARTS_COMMENT} from '../../core/text/characters.js';
import {spellingOf} from '../../core/text/file-names.js';
import {Block} from '../read/block.js';
import type {SourceStart} from '../read/stage.js';
import type {Run} from '../run.js';
import {bindArguments, splitArguments} from './arguments.js';
import {Conditions} from './conditions.js';
import {Shape, splitFields} from './fields.js';
import {FileSearch} from './file-search.js';
import {FrameStack} from './frame-stack.js';
import {BodyFrame, FileFrame, type Rounds} from './frames.js';
import {followLineMarker} from './line-markers.js';
import type {Macro, Recording} from './macros.js';
import type {Oracle} from './oracle.js';
import {type Template, Typesetter} from './template.js';
import {unknownOpcode, warnOfMnemonicAsLabel} from './unknown-opcode.js';

/** Small enough to stay in the processor's cache from expand to size. */
const BATCH_SIZE = 128;

const enum Pause {
  BatchFull,
  /** The line after the batch has a question, which must wait until the batch is sized. */
  Question,
  NoInput,
}

const refusedUnder = (pragmas: number): Trait => (pragmas & Pragma.Only6809 ? Trait.Only6309 : Trait.Only6809);

/** The expand stage: blocks of source in, batches of lines to assemble out. */
export class Expander {
  pragmas: number;
  readonly frames: FrameStack;
  readonly conditions = new Conditions();
  readonly macros = new NameTable<Macro>();
  readonly structNames = new Set<string>();
  readonly strings = new Map<string, string>();
  readonly files: FileSearch;
  readonly includedPaths = new Set<string>();
  recording: Recording | undefined = undefined;
  /** After `end` or a fatal error, the rest of the input is only drained. */
  ended = false;
  /** Some macro has them, so any mnemonic may turn out to be a call. */
  hasNamedParameters = false;

  private readonly batch: Batch = {lines: [], count: 0};
  private readonly typesetter = new Typesetter();
  private readonly checksLabels: boolean;
  private sourcesStarted = 0;
  private linesRead = 0;

  constructor(
    readonly run: Run,
    private readonly vocabulary: Vocabulary,
    readonly oracle: Oracle,
  ) {
    this.pragmas = run.settings.pragmas;
    this.frames = new FrameStack(run.settings.limits);
    this.files = new FileSearch(run.host, run.settings.includeDirs);
    this.checksLabels = run.reporter.wants('label-mnemonic');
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
      batch.count = 0;
    }
  }

  finish(): typeof END_OF_INPUT {
    const {reporter} = this.run;
    if (this.recording) {
      const {closer, opening} = this.recording;
      const what = closer === 'endm' ? 'macro' : 'repeat';
      reporter.report(new Fault('unclosed-block', `this ${what} has no \`${closer}\``).fatal(), opening);
    }
    for (const opening of this.ended ? [] : this.conditions.unclosed) {
      const consequence = this.conditions.skipping ? 'the rest of the source was skipped' : undefined;
      reporter.report(new Fault('unclosed-conditional', 'this conditional has no `endc`').note(consequence), opening);
    }
    return END_OF_INPUT;
  }

  /** Makes a body the source of the next lines. */
  pushBody(origin: Origin, body: readonly Template[], args: readonly string[], rounds?: Rounds): void {
    const frame = new BodyFrame(origin, this.typesetter, body, args, rounds, this.conditions.unclosed.length);
    this.frames.pushBody(frame);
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
    for (let isRead = startsWithQuestion; batch.count < BATCH_SIZE; batch.count++, isRead = false) {
      if (this.ended) return Pause.NoInput;
      if (batch.count === batch.lines.length) batch.lines.push(new Line());
      const line = batch.lines[batch.count];
      try {
        if (!isRead) {
          if (!this.read(line)) return Pause.NoInput;
          this.classify(line);
          if (line.operation.traits & Trait.Asks && batch.count > 0 && !this.conditions.skipping) return Pause.Question;
        }
        (line.operation.expand as Step<Expander> | undefined)?.(this, line);
      } catch (thrown) {
        this.fail(line, asFault(thrown));
      }
      if (this.conditions.skipping) line.flags |= LineFlag.Inactive | LineFlag.Consumed | LineFlag.Conditional;
    }
    return Pause.BatchFull;
  }

  private fail(line: Line, fault: Fault): void {
    line.fail(line.operandStart > line.start && line.operandStart < line.end ? fault.at(line.operandColumn) : fault);
    if (fault.isFatal) this.ended = true;
  }

  private read(line: Line): boolean {
    line.operation = NOTHING;
    line.flags = line.operandStart = 0;
    line.faults = undefined;
    line.ordinal = this.linesRead;
    line.pragmas = this.pragmas;
    if (!this.frames.read(line)) return false;
    line.scope = this.frames.scope;
    this.linesRead++;
    return true;
  }

  private classify(line: Line): void {
    const shape = splitFields(line);
    if (shape !== Shape.Statement) return this.passOver(line, shape);

    const builtIn = this.vocabulary.find(line.text, line.nameStart, line.nameEnd, line.pragmas, line.nameKey);
    const {pragmas} = line;
    const mayBeShadowed = (pragmas & Pragma.Shadow) !== 0 || this.hasNamedParameters;
    const isUncontested =
      builtIn !== undefined && !(builtIn.traits & (Trait.YieldsToUser | refusedUnder(pragmas))) && !mayBeShadowed;
    if (isUncontested && this.recording === undefined && !this.conditions.skipping && !this.checksLabels) {
      line.operation = builtIn;
    } else {
      this.classifyContested(line, builtIn);
    }
  }

  private classifyContested(line: Line, builtIn: Operation | undefined): void {
    const yields =
      builtIn !== undefined &&
      builtIn.traits & Trait.YieldsToUser &&
      (this.macroFor(line) ?? this.structNames.has(line.nameText()));
    const operation = yields ? undefined : builtIn;
    if (this.recording !== undefined) return this.record(line, operation, this.recording);
    if (this.conditions.skipping && !this.actsWhileSkipping(operation)) return;
    if (operation !== undefined || (line.nameEnd > line.nameStart && !STARTS_COMMENT[line.text[line.nameStart]])) {
      this.choose(line, operation);
    }
    if (this.checksLabels) warnOfMnemonicAsLabel(line, this.vocabulary);
  }

  private passOver(line: Line, shape: Shape): void {
    const {top} = this.frames;
    if (shape === Shape.Blank) this.frames.newScope();
    else if (line.text[line.start] === Char.Hash && top instanceof FileFrame) followLineMarker(line, top);
    if (this.recording !== undefined) line.flags |= LineFlag.Consumed;
  }

  private record(line: Line, operation: Operation | undefined, recording: Recording): void {
    line.flags |= LineFlag.Consumed;
    if (recording.add(line, operation)) {
      line.flags |= LineFlag.Inactive;
    } else {
      this.recording = undefined;
      recording.finish(recording.body, line);
    }
  }

  private actsWhileSkipping(operation: Operation | undefined): boolean {
    const needed = this.conditions.inSkippedMacro ? Trait.EndsMacro : Trait.Conditional;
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
    else throw unknownOpcode(line, builtIn, this.vocabulary, [this.macros.names(), this.structNames]);
  }

  private call(macro: Macro, line: Line): void {
    const args = splitArguments(line, [macro.name]);
    const origin = new Origin('macro', macro.name, line);
    if (this.run.settings.logsLines) origin.listedName = line.nameText();
    if (macro.folds) origin.folds++;
    line.flags |= LineFlag.Consumed | (macro.folds ? LineFlag.Folds : 0) | (args.length === 1 ? LineFlag.NoOperand : 0);
    this.pushBody(origin, macro.body, macro.parameters.length > 0 ? bindArguments(args, macro.parameters) : args);
  }
}
