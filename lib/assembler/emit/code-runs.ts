import type {Cpu} from '../../core/language/cycles.js';
import {leastCycles} from '../../core/language/decoding.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import type {Resolver} from '../../core/values/resolver.js';
import {add, Unknown, unknownValue, type Value} from '../../core/values/sum.js';
import {STRETCH_MASK} from '../../core/values/symbols.js';
import type {Image} from '../../formats/image.js';
import {NOT_CODE} from '../intermediate/intermediate.js';
import {inSection} from '../intermediate/linkage.js';
import type {CycleQuestion} from '../intermediate/tasks.js';
import {ADDRESS_SPACE} from './address-checks.js';

/** Consecutive instructions. */
interface CodeRun {
  readonly cpu: Cpu;
  readonly section: number;
  /** As labels have it. */
  readonly address: number;
  /** As the symbol table counts them. */
  readonly stretch: number;
  /** In the image's bytes. */
  readonly offset: number;
  length: number;
}

/** Which of an image's bytes are instructions, for `cycles`. */
export class CodeRuns {
  private readonly runs: CodeRun[] = [];
  private open: CodeRun | undefined = undefined;
  private stretch = 0;

  constructor(
    private readonly image: Image,
    private readonly resolver: Resolver,
  ) {}

  /** `content` is a processor, or `NOT_CODE`. */
  switchTo(content: number, phaseShift: Value): void {
    const {image} = this;
    const [offset, stretch] = [image.bytes.length, ++this.stretch];
    if (this.open) this.open.length = offset - this.open.offset;
    this.open = undefined;
    if (content === NOT_CODE) return;
    const base = image.section === NO_SECTION ? 0 : unknownValue(Unknown.Section, image.section);
    const start = inSection(this.resolver.resolve(add(add(base, image.address), phaseShift)));
    const [section, address] = [start?.section ?? NO_SECTION, start?.offset ?? 0];
    this.runs.push((this.open = {cpu: content, section, address, stretch, offset, length: 0}));
  }

  /** Where banks share addresses, the code that counts is that which follows the label, or else the nearest. */
  cyclesBetween(section: number, from: number, to: number, {stretch, hasLabel}: CycleQuestion): number {
    const distance = (run: CodeRun): number =>
      hasLabel ? (run.stretch - stretch) & STRETCH_MASK : Math.abs(run.stretch - stretch);
    this.resolver.spend((this.runs.length >> 5) + Math.min(to - from, ADDRESS_SPACE));
    const inside = this.runs.filter(
      (run) => run.section === section && run.address < to && run.address + run.length > from,
    );

    const counted: (readonly [number, number])[] = [];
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
