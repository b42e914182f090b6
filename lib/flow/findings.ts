// Collects what the checks find, drops what the source excuses, and reports the rest in source order.
import type {FinishedCode} from '../assembler/emit/finished-code.js';
import type {Run} from '../assembler/run.js';
import type {FlowWarning} from '../core/diagnostics/codes.js';
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {grouped} from '../core/text/text.js';
import {type Code, Mark, NO_NODE} from './code/code.js';
import {bitOf} from './source/excuses.js';
import type {Lines} from './source/lines.js';

/** What a check works on. */
export interface Subject {
  readonly program: FinishedCode;
  readonly code: Code;
  readonly lines: Lines;
  readonly findings: Findings;
}

/** The message, then the notes. */
export type Words = readonly [string, ...(string | false)[]];

interface Finding {
  readonly warning: FlowWarning;
  readonly node: number;
  /** Called only if it is shown. */
  readonly wording: () => Words;
}

export class Findings {
  /** The first in the source, and some more. A generated source may have the same mistake a million times. */
  private found: Finding[] = [];
  private lastShown = Infinity;
  private count = 0;
  /** For each node, a set of warnings. */
  private readonly warned: Uint8Array;
  private readonly excused: Uint8Array;
  private readonly excusedInRoutine: Uint8Array;

  constructor(
    private readonly run: Run,
    private readonly code: Code,
    private readonly lines: Lines,
  ) {
    this.warned = new Uint8Array(code.count);
    this.excused = new Uint8Array(code.count);
    this.excusedInRoutine = new Uint8Array(code.count);
    const {ofLines, ofRoutines} = lines.witness.excuses;
    for (const [line, warnings] of ofLines) {
      const end = lines.offsetOf(line + 1);
      for (let node = this.nodeOf(line); node >= 0 && node < code.count && code.offsets[node] < end; node++) {
        this.excused[node] |= warnings;
      }
    }
    for (const [line, warnings] of ofRoutines) this.excuseRoutine(this.nodeOf(line), warnings);
  }

  /** Whether the source excuses a routine, or either of two instructions that have a part in a mistake. */
  excuses(warning: FlowWarning, entry: number, one: number, other: number): boolean {
    return ((this.excusedInRoutine[entry] | this.excused[one] | this.excused[other]) & bitOf(warning)) !== 0;
  }

  add(warning: FlowWarning, node: number, wording: () => Words): void {
    const bit = bitOf(warning);
    if ((this.excused[node] | this.warned[node]) & bit) return;
    this.warned[node] |= bit;
    if (!this.run.reporter.wants(warning)) return;
    this.count++;
    if (node > this.lastShown || this.found.push({warning, node, wording}) < 2 * this.most) return;
    this.found = this.first();
    this.lastShown = this.found[this.most - 1].node;
  }

  /** "`pshs` at file:line" */
  at(node: number): string {
    return `${quoted(this.code.nameOf(node))} at ${this.placeOf(node)}`;
  }

  placeOf(node: number): string {
    return this.lines.placeTextAt(this.code.offsets[node]);
  }

  report(): void {
    const {run, code, lines} = this;
    const shown = this.first();
    const more = this.count - shown.length;
    let index = 0;
    for (const place of lines.places.of(shown.map(({node}) => lines.lineAt(code.offsets[node])))) {
      const {warning, wording} = shown[index++];
      const [message, ...notes] = wording();
      if (more > 0 && index === shown.length) {
        notes.push(`following the code found ${grouped(more)} more; --max-errors shows them`);
      }
      const fault = notes.reduce(
        (noted, note) => noted.note(note || undefined),
        new Fault(warning, message, columnOf(place)),
      );
      run.reporter.report(fault, place);
    }
  }

  /** No more are shown than errors would be. */
  private get most(): number {
    return this.run.settings.limits.maxErrors;
  }

  private first(): Finding[] {
    return this.found.sort((a, b) => a.node - b.node).slice(0, this.most);
  }

  private nodeOf(line: number): number {
    return this.code.nodeAt(this.lines.offsetOf(line));
  }

  /** All that can be reached from its entry, up to other routines. */
  private excuseRoutine(entry: number, warnings: number): void {
    const {code, excusedInRoutine} = this;
    const waiting = [entry];
    for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
      if (node === NO_NODE || (excusedInRoutine[node] & warnings & 0xff) === (warnings & 0xff)) continue;
      if (node !== entry && code.marks[node] & Mark.Called) continue;
      excusedInRoutine[node] |= warnings;
      this.excused[node] |= warnings;
      waiting.push(code.nexts[node], code.targets[node]);
    }
  }
}

/** That of the mnemonic: the word after any label. */
function columnOf({text}: {text: Uint8Array}): number | undefined {
  return /^\S*\s+/.exec(Buffer.from(text).toString('latin1'))?.[0].length;
}
