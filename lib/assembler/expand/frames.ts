import {Fault} from '../../core/diagnostics/fault.js';
import type {Origin} from '../../core/diagnostics/place.js';
import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {grouped} from '../../core/text/text.js';
import {Block} from '../read/block.js';
import {MAX_LINE_LENGTH} from '../settings.js';
import type {Template} from './template.js';
import type {Typesetter} from './typesetter.js';

const lineTooLong = (): Fault =>
  new Fault('limit', `the line is longer than the limit of ${grouped(MAX_LINE_LENGTH)} bytes`).fatal();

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
}

/** The rounds of a repeat. */
export interface Rounds {
  readonly count: number;
  /** The arguments for a round, counted from 0. */
  argumentsFor(round: number): readonly string[];
}

/** What a macro, repeat or string expands to. */
export interface Expansion {
  readonly body: readonly Template[];
  readonly args: readonly string[];
  readonly rounds?: Rounds;
  /** For a macro, whose rules hold wherever it is called. The others follow the line that they are on. */
  readonly isModern?: boolean;
  readonly hasEndLabel?: boolean;
  readonly hasOwnPoints?: boolean;
}

/** A macro, repeat or string being expanded. */
export class BodyFrame {
  savedPragmas: Map<number, boolean[]> | undefined = undefined;
  listedNumber = 0;
  readonly isMetered = true;
  private position = 0;
  private round = 0;
  private readonly body: readonly Template[];
  private args: readonly string[];
  private rounds: Rounds | undefined;

  /** `openConditionals` is how many were open when the expansion began. `isModern` overrules the pragma. */
  constructor(
    readonly origin: Origin,
    private readonly typesetter: Typesetter,
    readonly expansion: Expansion,
    readonly openConditionals: number,
    public isModern: boolean | undefined,
  ) {
    this.body = expansion.body;
    this.args = expansion.args;
    this.rounds = expansion.rounds;
  }

  next(line: Line): boolean {
    if (this.position === this.body.length) return false;
    const template = this.body[this.position++];
    if (this.isModern !== undefined) {
      line.pragmas = (line.pragmas & ~Pragma.Modern) | (this.isModern ? Pragma.Modern : 0);
    }
    line.file = template.file;
    line.number = template.number;
    if (!this.typesetter.set(line, template, this.args, MAX_LINE_LENGTH)) throw lineTooLong();
    return true;
  }

  nextRound(): boolean {
    if (this.rounds === undefined || ++this.round >= this.rounds.count) return false;
    this.args = this.rounds.argumentsFor(this.round);
    this.position = this.listedNumber = 0;
    return true;
  }

  abandon(): void {
    this.position = Math.max(this.position, this.body.length - (this.expansion.hasEndLabel ? 1 : 0));
    this.rounds = undefined;
  }
}

export type Frame = FileFrame | BodyFrame;
