import {Origin, type Place} from '../../core/diagnostics/place.js';
import {type Batch, type Line, LineFlag, nextLineOf} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {MAX_LINE_LENGTH} from '../settings.js';
import {Action, Gist} from './bodies/gist.js';
import type {Snippet} from './bodies/snippet.js';
import type {Template} from './bodies/template.js';
import type {Typesetter} from './bodies/typesetter.js';
import {copyFields} from './fields.js';
import type {BodyFrame} from './frames.js';
import {isBare, MacroCall} from './macros/call.js';
import type {Macro} from './macros/macro.js';
import type {Recipe} from './oracle.js';
import {mayPaste} from './pasting.js';
import type {ExpandState} from './state.js';

/** A gist costs about as much as writing the line out this often. */
const USES_BEFORE_A_GIST = 4;

/**
 * The fast lane for the lines of bodies, which goes by their gists. Calls, tests, `set` and whatever is skipped are not
 * even written out, while the arguments are plain words and the values are numbers.
 */
export class PlainBodies {
  constructor(private readonly state: ExpandState) {}

  /** Goes on until the batch has `size` lines, or the next line needs more. */
  read(batch: Batch, size: number): void {
    const {frames, conditions} = this.state;
    for (let frame; batch.count < size && (frame = frames.nextBody()) !== undefined;) {
      const template = frame.body[frame.position];
      const gist = this.gistOf(template, frame);
      if (gist === undefined || gist.action <= (conditions.skipping ? Action.Decline : Action.DeclineOrSkip)) return;
      const length = gist.lengthWith(frame.args);
      if (length > MAX_LINE_LENGTH || !frames.hasRoomFor(length) || !this.act(gist, frame, batch)) return;
      frames.pass(frame, length);
    }
  }

  private gistOf(template: Template, frame: BodyFrame): Gist | undefined {
    const {state} = this;
    const pragmas = frame.ruling(state.pragmas);
    const gist = template.gist as Gist | undefined;
    if (gist !== undefined && gist.pragmas === pragmas && gist.version === state.opcodes.version) return gist;
    if (++template.uses < USES_BEFORE_A_GIST || pragmas & Pragma.TestMode) return undefined;
    template.uses = 0;
    return (template.gist = new Gist(template, frame.origin, pragmas, state.opcodes, state.oracle));
  }

  private act(gist: Gist, frame: BodyFrame, batch: Batch): boolean {
    const {state} = this;
    const {conditions} = state;
    const {action} = gist;
    if (action === Action.Test) return this.test(gist, frame);
    if (action === Action.Else) conditions.takeOtherBranch();
    else if (action === Action.End) conditions.close();
    else if (conditions.skipping) return true;
    else if (action === Action.Call) return this.call(gist, frame, batch);
    else if (action === Action.Set && state.oracle.assign(gist.recipe as Recipe, frame.args, gist)) return true;
    else return this.handOn(gist, frame, batch);
    return true;
  }

  /** Writes the line out, into the batch. */
  private handOn({template, head, pragmas}: Gist, {args, origin}: BodyFrame, batch: Batch): boolean {
    const {scopes, frames, typesetter} = this.state;
    if (scopes.nests.open.size > 0) return false;
    const line = nextLineOf(batch);
    line.faults = line.marks = undefined;
    typesetter.set(line, template, args);
    if (needsMore(line, pragmas)) return false;
    copyFields(head, line);
    line.operation = head.operation;
    if (line.origin !== origin) line.origin = origin;
    line.file = template.file;
    line.number = template.number;
    line.ordinal = frames.lineCount;
    line.pragmas = pragmas;
    scopes.place(line);
    batch.count++;
    return true;
  }

  private test({template, recipe, holds, pragmas}: Gist, {args, origin}: BodyFrame): boolean {
    const {state} = this;
    const {conditions} = state;
    const value = conditions.skipping ? 0 : state.oracle.condition(recipe as Recipe, args);
    if (value === undefined || conditions.isFull) return false;
    conditions.open(new UnwrittenLine(state.typesetter, template, args, origin, state.frames.lineCount, pragmas));
    if (!conditions.skipping && !holds?.(value)) conditions.skipBranch();
    return true;
  }

  private call(gist: Gist, frame: BodyFrame, batch: Batch): boolean {
    const {state} = this;
    const macro = gist.macro as Macro;
    const given = new Array<Snippet>(gist.given.length + 1);
    given[0] = macro.ownName;
    for (let i = 1; i < given.length; i++) {
      if (!isBare((given[i] = state.typesetter.snippet(gist.given[i - 1], frame.args)))) return false;
    }
    if (gist.head.flags & LineFlag.Labelled && !this.handOn(gist, frame, batch)) return false;
    const args = gist.defaults.length === 0 ? given : [...given, ...gist.defaults];
    const origin = new Origin('macro', macro.name, {origin: frame.origin, file: gist.file, number: gist.number});
    origin.call = new MacroCall(macro, given, args, 0);
    state.pushBody(origin, macro, args, macro.isModern);
    return true;
  }
}

const needsMore = (line: Line, pragmas: number): boolean =>
  line.marks !== undefined || ((pragmas & Pragma.Modern) !== 0 && mayPaste(line, line.start, line.end));

/** A line that is written out only if a message shows it. */
class UnwrittenLine implements Place {
  readonly file: string;
  readonly number: number;
  readonly start = 0;

  constructor(
    private readonly typesetter: Typesetter,
    private readonly template: Template,
    private readonly args: readonly Snippet[],
    readonly origin: Origin,
    readonly ordinal: number,
    readonly pragmas: number,
  ) {
    this.file = template.file;
    this.number = template.number;
  }

  get text(): Uint8Array {
    const {text, from} = this.typesetter.snippet(this.template, this.args);
    return text.subarray(from);
  }

  get end(): number {
    return this.typesetter.snippet(this.template, this.args).length;
  }
}
