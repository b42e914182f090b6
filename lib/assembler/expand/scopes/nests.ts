// Under `pragma modern`, a round of a loop and a local `proc` see some of the local names around them.
// Their lines are marked as passed text is, so later stages know nothing of it.
import {firstMarkFrom, type Line} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Char} from '../../../core/text/characters.js';
import {asciiLowerCase, byteString} from '../../../core/text/text.js';
import {forEachLocal} from './marks.js';

/** A scope that lies in another. */
export interface Nest {
  /** Where to look next for a name that is not its own. `isLabel` says that the line defines the name. */
  passOn(name: string, line: Line, isLabel: boolean): number | undefined;
  /** If it has this, it goes on in the next scope when a line ends its own. */
  begin?(scope: number): void;
}

/** A local name as it is compared. */
export const nameKey = (name: string, pragmas: number): string =>
  pragmas & Pragma.SymbolNoCase ? asciiLowerCase(name) : name;

export const isAssignment = ({operation}: Line): boolean => operation.name === 'set' || operation.name === 'var';

export class Nests {
  /** The open ones, by their scopes. */
  readonly open = new Map<number, Nest>();

  carryOver(ended: number, next: number): void {
    const nest = this.open.get(ended);
    if (!nest?.begin) return;
    this.open.delete(ended);
    this.open.set(next, nest);
    nest.begin(next);
  }

  /** The scope that has a name which is written in `scope`. */
  homeOf(name: string, scope: number, line: Line, isLabel = false): number {
    for (let outer; (outer = this.open.get(scope)?.passOn(name, line, isLabel)) !== undefined;) scope = outer;
    return scope;
  }

  /** Marks each local name in [from, to) of the line with its home. Returns how many names there are. */
  mark(line: Line, from: number, to: number, isLabel: boolean): number {
    const {text, pragmas} = line;
    let count = 0;
    forEachLocal(text, from, to, (start, end, sign) => {
      const name = byteString(text, start, end);
      if (pragmas & Pragma.DollarNotLocal && text[sign] === Char.Dollar) {
        sign = start + Math.max(name.lastIndexOf('@'), name.lastIndexOf('?'));
      }
      if (sign < start) return;
      count++;
      const scope = line.markAt(sign) ?? line.scope;
      const home = this.homeOf(name, scope, line, isLabel);
      if (home !== scope) setMark(line, sign - line.start, home);
    });
    return count;
  }
}

function setMark(line: Line, column: number, meaning: number): void {
  const marks = (line.marks ??= []);
  const at = firstMarkFrom(marks, column);
  if (at === marks.length) marks.push(column, meaning);
  else marks.splice(at, marks[at] === column ? 2 : 0, column, meaning);
}
