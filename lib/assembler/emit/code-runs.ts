import type {Cpu} from '../../core/language/cycles.js';
import {leastCycles} from '../../core/language/decoding.js';
import type {Image} from '../../formats/image.js';
import {NOT_CODE} from '../intermediate/intermediate.js';

/** Consecutive instructions. */
interface CodeRun {
  readonly cpu: Cpu;
  readonly section: number;
  /** As labels have it. */
  readonly address: number;
  /** In the image's bytes. */
  readonly offset: number;
  length: number;
}

/** Which of an image's bytes are instructions, for `cycles`. */
export class CodeRuns {
  readonly runs: CodeRun[] = [];
  private open: CodeRun | undefined = undefined;

  private movedAt = -1;

  constructor(private readonly image: Image) {}

  /** The place of a question. One that follows an `org` is nearer to the code after it than to the code before. */
  get here(): number {
    const offset = this.image.bytes.length;
    return offset === this.movedAt ? offset + 0.5 : offset;
  }

  noteMove(): void {
    this.movedAt = this.image.bytes.length;
  }

  /** `content` is a processor, or `NOT_CODE`. */
  switchTo(content: number, address: number, section: number): void {
    const offset = this.image.bytes.length;
    if (this.open) this.open.length = offset - this.open.offset;
    this.open = content === NOT_CODE ? undefined : {cpu: content, section, address, offset, length: 0};
    if (this.open) this.runs.push(this.open);
  }

  /** Where banks share addresses, the code that counts is that nearest to `asker`, a value of `here`. */
  cyclesBetween(section: number, from: number, to: number, asker: number): number {
    const distance = ({offset, length}: CodeRun): number => Math.max(offset - asker + 0.5, asker - offset - length, 0);
    const counted: (readonly [number, number])[] = [];
    const inside = this.runs.filter(
      (run) => run.section === section && run.address < to && run.address + run.length > from,
    );
    let total = 0;
    for (const {cpu, address, offset, length} of inside.sort((a, b) => distance(a) - distance(b))) {
      const [start, end] = [Math.max(from, address), Math.min(to, address + length)];
      if (counted.some(([otherStart, otherEnd]) => start < otherEnd && otherStart < end)) continue;
      counted.push([start, end]);
      total += leastCycles(this.image.bytes.read(offset + start - address, end - start), cpu);
    }
    return total;
  }
}
