import type {Origin, Place} from '../../core/diagnostics/place.js';
import type {Batch} from '../../core/language/line.js';
import type {Vocabulary} from '../../core/language/vocabulary.js';
import type {Run} from '../run.js';
import type {Recording} from './bodies/recording.js';
import type {Snippet} from './bodies/snippet.js';
import {Typesetter} from './bodies/typesetter.js';
import {Completer} from './completer.js';
import {Conditions} from './conditions.js';
import {FileSearch} from './file-search.js';
import {FrameStack} from './frame-stack.js';
import {BodyFrame, type Expansion} from './frames.js';
import {MacroTraps} from './macros/traps.js';
import {Opcodes} from './opcodes.js';
import type {Oracle} from './oracle.js';
import {Scopes} from './scopes/scopes.js';
import {Traps} from './traps.js';

/** What the lines so far have left behind in the expand stage, and what a line may act on. */
export class ExpandState {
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
  /** A `macro` line in the body of the latest macro, which cannot hold one. */
  misplacedDefinition: Place | undefined = undefined;
  protected readonly batch: Batch = {lines: [], from: 0, count: 0};

  constructor(
    readonly run: Run,
    vocabulary: Vocabulary,
    protected firstPass: Oracle,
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
    run.whereElse = (name, patience) => this.files.whereElse(name, patience);
  }

  /** Pass 1, once it has had every line before the one at hand. */
  get oracle(): Oracle {
    const {batch, firstPass} = this;
    if (batch.from < batch.count) firstPass.catchUp(batch);
    batch.from = batch.count;
    return firstPass;
  }

  /** Makes a body the source of the next lines. All but a macro follow the rules of the line that they are on. */
  pushBody(origin: Origin, expansion: Expansion, args: readonly Snippet[], isModern?: boolean): BodyFrame {
    const {frames} = this;
    isModern ??= frames.top instanceof BodyFrame ? frames.top.isModern : undefined;
    const frame = new BodyFrame(origin, expansion, args, this.conditions.unclosed.length, isModern);
    frames.pushBody(frame);
    return frame;
  }
}
