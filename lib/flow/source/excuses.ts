// The comments by which a source excuses a line or a routine: `flow-ok` and `flow-ok-routine`, each with
// the names of warnings in parentheses or, for all, without.
import {FLOW_WARNINGS} from '../../core/diagnostics/codes.js';
import type {Origin} from '../../core/diagnostics/place.js';
import type {Line} from '../../core/language/line.js';
import {byteString} from '../../core/text/text.js';

/** Sets of warnings have a bit for each of `FLOW_WARNINGS`. */
const BITS = new Map<string, number>(FLOW_WARNINGS.map((name, i) => [name, 1 << i]));

export const bitOf = (name: string): number => BITS.get(name) ?? 0;

const EVERY = -1;
const HYPHEN = 0x2d;
const EXCUSE = /(?<=[\s;*#])flow-ok(-routine)?(?![\w-])(?:\(([^)]*)\))?/;

/** Few lines have a hyphen before an `o`, and only those are read as text. */
function mayExcuse({text, start, end}: Line): boolean {
  for (let at = start + 4; at < end; at++) if (text[at] === HYPHEN && text[at + 1] === 0x6f) return true;
  return false;
}

export class Excuses {
  /** By the number of an instruction's line. */
  readonly ofLines = new Map<number, number>();
  /** By the number of the first instruction's line from the comment on. */
  readonly ofRoutines = new Map<number, number>();
  /** From lines with no instruction, for the next that has one. */
  private forNextLine = 0;
  private forNextRoutine = 0;
  /** The latest line with an excuse, which holds for all that the line expands to or includes. */
  private caller: {readonly origin: Origin; readonly number: number; readonly warnings: number} | undefined = undefined;
  private readonly ofOrigins = new WeakMap<Origin, number>();

  add(line: Line, number: number, isInstruction: boolean): void {
    const inherited = this.caller ? this.ofOrigin(line.origin) : 0;
    if (mayExcuse(line)) this.read(line);
    if (!isInstruction) return;
    if (inherited | this.forNextLine) this.ofLines.set(number, inherited | this.forNextLine);
    if (this.forNextRoutine) this.ofRoutines.set(number, this.forNextRoutine);
    this.forNextLine = this.forNextRoutine = 0;
  }

  private read({text, start, end, origin, number}: Line): void {
    const match = EXCUSE.exec(byteString(text, start, end));
    if (!match) return;
    const names = match.at(2)?.split(',');
    const warnings = names?.reduce((set, name) => set | bitOf(name.trim()), 0) ?? EVERY;
    if (match[1]) {
      this.forNextRoutine |= warnings;
    } else {
      this.forNextLine |= warnings;
      this.caller = {origin, number, warnings};
    }
  }

  /** An origin is first met on the line after the one that began it, and after its parent. */
  private ofOrigin(origin: Origin): number {
    const {caller, ofOrigins} = this;
    let warnings = ofOrigins.get(origin);
    if (warnings !== undefined) return warnings;
    const isCalled = origin.parent === caller?.origin && origin.callerLine === caller?.number;
    warnings = (origin.parent ? (ofOrigins.get(origin.parent) ?? 0) : 0) | (isCalled ? caller.warnings : 0);
    ofOrigins.set(origin, warnings);
    if (isCalled) this.forNextLine = 0;
    return warnings;
  }
}
