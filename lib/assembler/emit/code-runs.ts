import type {Cpu} from '../../core/language/cycles.js';
import type {Spool} from '../../core/storage/spool.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import type {Resolver} from '../../core/values/resolver.js';
import {add, Unknown, unknownValue, type Value} from '../../core/values/sum.js';
import type {Image} from '../../formats/image.js';
import {NOT_CODE} from '../intermediate/intermediate.js';
import {inSection} from '../intermediate/linkage.js';

/** Consecutive instructions. */
export interface CodeRun {
  readonly cpu: Cpu;
  readonly section: number;
  /** As labels have it. */
  readonly address: number;
  /** As the symbol table counts them. */
  readonly stretch: number;
  readonly directPage: number;
  /** The image's bytes or, under `nooutput`, those that it discards; and where the run is in them. */
  readonly bytes: Spool;
  readonly offset: number;
  readonly length: number;
}

/** The code and data from one `org` or change of section to the next. A phase within it is a piece of its own. */
export interface Piece {
  readonly section: number;
  readonly start: number;
  end: number;
  /** It does more than reserve space. */
  hasBytes: boolean;
  readonly runs: CodeRun[];
}

/** Which of an image's bytes are instructions, and where. */
export class CodeRuns {
  /** In source order, as are the pieces. */
  readonly runs: CodeRun[] = [];
  readonly pieces: Piece[] = [];
  /** For each stretch, the index of its piece. */
  readonly pieceOf: number[] = [0];
  /** The indices of the pieces since the latest move, by their section and what a phase adds to their addresses. */
  private readonly sinceMove = new Map<string, number>();
  private content = NOT_CODE;
  private phaseShift: Value = 0;
  private directPage = 0;
  private finish: () => void = () => undefined;

  constructor(
    private readonly image: Image,
    private readonly resolver: Resolver,
  ) {}

  /** Starts a stretch. `content` is a processor, or `NOT_CODE`. */
  switchTo(content: number, phaseShift: Value = 0, directPage = 0): void {
    this.finish();
    [this.content, this.phaseShift, this.directPage] = [content, phaseShift, directPage];
    this.pieceOf.push(this.begin(this.pieceOf.length));
  }

  /** Before a change of the image's address, or of where its bytes go. */
  pause(isMove: boolean): void {
    this.finish();
    if (isMove) this.sinceMove.clear();
  }

  resume(): void {
    this.begin(this.pieceOf.length - 1);
  }

  /** Returns the index of the piece that the next bytes belong to. */
  private begin(stretch: number): number {
    const {image, content: cpu, directPage} = this;
    const {out: bytes, address: loadAddress} = image;
    const base = image.section === NO_SECTION ? 0 : unknownValue(Unknown.Section, image.section);
    const start = inSection(this.resolver.resolve(add(add(base, loadAddress), this.phaseShift)));
    const [section, address, offset] = [start?.section ?? NO_SECTION, start?.offset ?? 0, bytes.length];
    const key = `${section} ${address - loadAddress}`;
    const index =
      this.sinceMove.get(key) ??
      this.pieces.push({section, start: address, end: address, hasBytes: false, runs: []}) - 1;
    this.sinceMove.set(key, index);
    this.finish = () => {
      const [piece, length] = [this.pieces[index], bytes.length - offset];
      piece.end = address + image.address - loadAddress;
      piece.hasBytes ||= length > 0;
      if (cpu === NOT_CODE || length === 0) return;
      const run = {cpu, section, address, stretch, directPage, bytes, offset, length};
      piece.runs.push(run);
      this.runs.push(run);
    };
    return index;
  }
}
