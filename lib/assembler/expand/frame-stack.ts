import {Origin} from '../../core/diagnostics/place.js';
import type {Line} from '../../core/language/line.js';
import {grouped} from '../../core/text/text.js';
import {type Limits, MAX_INCLUDE_DEPTH} from '../settings.js';
import type {Typesetter} from './bodies/typesetter.js';
import {BodyFrame, FileFrame, type Frame} from './frames.js';
import {COST, limitFault, Meter} from './meter.js';
import type {Scopes} from './scopes/scopes.js';

/** The open files and expansions. It is explicit because recursion is how lwasm users write loops. */
export class FrameStack {
  /** Read from files so far, apart from what counts as expansion. */
  sourceBytes = 0;
  /** Read so far, counting expansions. */
  lineCount = 0;
  readonly meter: Meter;

  top: Frame = new FileFrame(new Origin('source', '', undefined), '', undefined, false);
  private readonly below: Frame[] = [];
  private readonly files: FileFrame[] = [this.top as FileFrame];
  private expansionDepth = 0;

  constructor(
    private readonly limits: Limits,
    private readonly scopes: Scopes,
    private readonly typesetter: Typesetter,
  ) {
    this.meter = new Meter(limits.maxExpansion);
  }

  /** The innermost file, even while a macro is being expanded. */
  get file(): FileFrame {
    return this.files[this.files.length - 1];
  }

  get includeDepth(): number {
    return this.files.length - 1;
  }

  startSource(source: FileFrame): void {
    this.top = this.files[0] = source;
  }

  /** Leaves whatever `end` has cut short. */
  clear(): void {
    while (this.below.length > 0) this.pop();
  }

  pushFile(frame: FileFrame): void {
    if (this.includeDepth >= MAX_INCLUDE_DEPTH) {
      throw limitFault(`includes nest deeper than the limit of ${MAX_INCLUDE_DEPTH}`, frame.origin);
    }
    if (frame.isMetered) this.meter.used += COST.file;
    this.files.push(frame);
    this.push(frame);
  }

  pushBody(frame: BodyFrame): void {
    const {maxDepth} = this.limits;
    if (this.expansionDepth >= maxDepth) {
      throw limitFault(`macros nest deeper than the limit of ${grouped(maxDepth)} (--max-depth)`, frame.origin);
    }
    this.push(frame);
    this.expansionDepth++;
    if (frame.origin.kind === 'while') this.meter.openWhiles++;
    if (frame.origin.isExpansion) this.scopes.enterExpansion(frame.expansion.hasOwnPoints);
  }

  /** Fills in the next line. Returns false when the chain's input has none to give yet. */
  read(line: Line): boolean {
    line.ordinal = this.lineCount;
    for (;;) {
      const frame = this.top;
      if (line.origin !== frame.origin) line.origin = frame.origin;
      if (frame.next(line, this.typesetter)) {
        line.listedNumber = ++frame.listedNumber;
        const marks = line.marks === undefined ? 0 : line.marks.length >> 1;
        if (frame.isMetered) this.meter.count(line.end - line.start + 1 + marks * COST.mark, frame.origin);
        else this.countSource(line.end - line.start + 1);
        this.lineCount++;
        return true;
      }
      if (this.below.length === 0) return false;
      this.leave(frame);
    }
  }

  /** The body that has the next line, if one does. */
  nextBody(): BodyFrame | undefined {
    for (let frame = this.top; frame instanceof BodyFrame; frame = this.top) {
      if (frame.position < frame.body.length) return frame;
      this.leave(frame);
    }
    return undefined;
  }

  /** Whether a line of this length, and a call on it, would be within the limits. */
  hasRoomFor(length: number): boolean {
    return this.meter.hasRoomFor(length) && this.expansionDepth < this.limits.maxDepth;
  }

  /** Moves past a line that has not been written out. */
  pass(frame: BodyFrame, length: number): void {
    frame.position++;
    this.meter.used += length;
    this.lineCount++;
  }

  /** Moves past lines that were taken straight from the block of a file that is not metered. */
  skip(frame: FileFrame, lines: number, position: number): void {
    this.countSource(position - frame.position);
    this.lineCount += lines;
    frame.position = position;

    frame.number += lines;
    frame.listedNumber += lines;
  }

  /** Ends the innermost macro and the loops in it, or, outside a macro, the innermost loop. */
  exit(): BodyFrame | undefined {
    const inner: BodyFrame[] = [];
    for (let i = this.below.length, frame = this.top; frame instanceof BodyFrame; frame = this.below[--i]) {
      inner.push(frame);
      if (!frame.origin.isLoop) break;
    }
    const ended = inner.at(-1)?.origin.kind === 'macro' ? inner : inner.slice(0, 1);
    for (const frame of ended) frame.abandon();
    return ended.at(-1);
  }

  /** For a frame whose lines have run out. */
  private leave(frame: Frame): void {
    if (!(frame instanceof BodyFrame && frame.rounds?.refill(frame))) this.pop();
  }

  private countSource(bytes: number): void {
    this.sourceBytes += bytes;
    if (this.expansionDepth === 0) this.meter.used = 0;
  }

  private push(frame: Frame): void {
    // lwasm's listings restart their line numbers only where the name changes.
    if (frame.origin.listedName === this.top.origin.listedName) frame.listedNumber = this.top.listedNumber;
    this.below.push(this.top);
    this.top = frame;
  }

  private pop(): void {
    const frame = this.top;
    if (frame instanceof FileFrame) {
      this.files.pop();
    } else {
      this.expansionDepth--;
      if (frame.origin.kind === 'while') this.meter.openWhiles--;
      if (frame.origin.isExpansion) this.scopes.leaveExpansion(frame.expansion.hasOwnPoints);
    }
    this.top = this.below.pop() as Frame;
  }
}
