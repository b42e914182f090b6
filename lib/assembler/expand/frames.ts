import type {Origin} from '../../core/diagnostics/place.js';
import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {byteString} from '../../core/text/text.js';
import {Block} from '../read/block.js';
import {MAX_LINE_LENGTH} from '../settings.js';
import type {Snippet} from './bodies/snippet.js';
import type {Template} from './bodies/template.js';
import {lineTooLong, type Typesetter} from './bodies/typesetter.js';

const NO_BLOCK = new Block('');

/** A file being read. */
export class FileFrame {
  /** Saved by `*pragmapush`: for each pragma, whether it was on. */
  savedPragmas: Map<number, boolean[]> | undefined = undefined;
  listedNumber = 0;
  /** What messages call the file and its latest line. Line markers change both. */
  file: string;
  number = 0;
  block = NO_BLOCK;
  /** Where in `block` the next line starts. */
  position = 0;

  /**
   * `blocks` is undefined for the chain's input, whose blocks arrive through `feed`.
   * `isMetered` makes the text count as expansion.
   */
  constructor(
    readonly origin: Origin,
    readonly path: string,
    readonly blocks: Iterator<Block, undefined> | undefined,
    readonly isMetered: boolean,
  ) {
    this.file = origin.name;
  }

  feed(block: Block): void {
    this.block = block;
    this.position = 0;
  }

  next(line: Line): boolean {
    while (this.position === this.block.bytes.length) {
      const block = this.blocks?.next().value;
      if (block === undefined) return false;
      this.feed(block);
    }
    const {block, position} = this;
    const end = block.endOfLine(position);
    line.pointAt(block.bytes, position, end);
    line.file = this.file;
    line.number = ++this.number;

    this.position = end + 1;
    if (end - position > MAX_LINE_LENGTH) throw lineTooLong();
    return true;
  }

  /** Those that have arrived so far, as byte strings. */
  *linesAhead(): Generator<string> {
    const {block} = this;
    for (let at = this.position, end; at < block.bytes.length; at = end + 1) {
      yield byteString(block.bytes, at, (end = block.endOfLine(at)));
    }
  }
}

/** What a macro, loop or string expands to. */
export interface Expansion {
  readonly body: readonly Template[];
  /** The last line of the body is the label of its end. */
  readonly hasEndLabel: boolean;
  readonly hasOwnPoints: boolean;
}

/** What makes a body come again. */
export interface Rounds {
  /** Gives the frame more lines once its own have run out, and returns whether there are any. */
  refill(frame: BodyFrame): boolean;
  /** This round is the last. */
  stop(): void;
}

/** A macro, loop or string being expanded. */
export class BodyFrame {
  savedPragmas: Map<number, boolean[]> | undefined = undefined;
  listedNumber = 0;
  readonly isMetered = true;
  /** The next line of `body`. */
  position = 0;
  body: readonly Template[];
  rounds: Rounds | undefined = undefined;

  /**
   * `openConditionals` is how many were open when the expansion began. `isModern` overrules the pragma, since a macro's
   * rules hold wherever it is called.
   */
  constructor(
    readonly origin: Origin,
    readonly expansion: Expansion,
    public args: readonly Snippet[],
    readonly openConditionals: number,
    public isModern: boolean | undefined,
  ) {
    this.body = expansion.body;
  }

  next(line: Line, typesetter: Typesetter): boolean {
    if (this.position === this.body.length) return false;
    const template = this.body[this.position++];
    line.pragmas = this.ruling(line.pragmas);
    if (line.file !== template.file) line.file = template.file;
    line.number = template.number;
    typesetter.set(line, template, this.args);
    return true;
  }

  *linesAhead(): Generator<string> {
    for (let at = this.position; at < this.body.length; at++) {
      const {text} = this.body[at];
      yield byteString(text, 0, text.length - 1);
    }
  }

  /** The pragmas of its lines, given those in force. */
  ruling(pragmas: number): number {
    return this.isModern === undefined ? pragmas : (pragmas & ~Pragma.Modern) | (this.isModern ? Pragma.Modern : 0);
  }

  /** Starts on other lines. */
  restart(body: readonly Template[], args: readonly Snippet[]): void {
    this.body = body;
    this.args = args;
    this.position = 0;
  }

  abandon(): void {
    this.position = Math.max(this.position, this.body.length - (this.expansion.hasEndLabel ? 1 : 0));
    this.rounds?.stop();
  }
}

export type Frame = FileFrame | BodyFrame;
