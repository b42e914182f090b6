import {Fault} from '../../core/diagnostics/fault.js';
import type {Origin} from '../../core/diagnostics/place.js';
import type {Line} from '../../core/language/line.js';
import type {PragmaSwitch} from '../../core/language/pragmas.js';
import {grouped} from '../../core/text/text.js';
import {Block} from '../read/block.js';
import {MAX_LINE_LENGTH} from '../settings.js';
import type {Template, Typesetter} from './template.js';

const lineTooLong = (): Fault =>
  new Fault('limit', `the line is longer than the limit of ${grouped(MAX_LINE_LENGTH)} bytes`).fatal();

const NO_BLOCK = new Block('');

/** A file being read. */
export class FileFrame {
  /** Saved by `*pragmapush`. */
  savedPragmas: PragmaSwitch[] | undefined = undefined;
  listedNumber = 0;
  /** What messages call the file and its latest line. Line markers change both. */
  file: string;
  number = 0;
  private block = NO_BLOCK;
  private position = 0;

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
    while (this.position === this.block.text.length) {
      const block = this.blocks?.next().value;
      if (block === undefined) return false;
      this.feed(block);
    }
    const {block, position} = this;
    const end = block.text.indexOf('\n', position);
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

export const NO_SCOPE = -1;

/** A macro, repeat or string being expanded. */
export class BodyFrame {
  savedPragmas: PragmaSwitch[] | undefined = undefined;
  listedNumber = 0;
  readonly isMetered = true;
  /** The scope to go back to, if the body has one of its own. */
  outerScope: number = NO_SCOPE;
  private position = 0;
  private round = 0;

  /** `openConditionals` is how many were open when the expansion began. */
  constructor(
    readonly origin: Origin,
    private readonly typesetter: Typesetter,
    private readonly body: readonly Template[],
    private args: readonly string[],
    private rounds: Rounds | undefined,
    readonly openConditionals: number,
  ) {}

  next(line: Line): boolean {
    if (this.position === this.body.length) return false;
    const template = this.body[this.position++];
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
    this.position = this.body.length;
    this.rounds = undefined;
  }
}

export type Frame = FileFrame | BodyFrame;
