// Finds the conditional branches whose outcome the instructions just before them settle.
import {Control, Part} from '../../core/language/effects.js';
import {type Code, ENTERED, Mark, NO_NODE} from './code.js';
import {ANY_FLAGS, casesAfter, casesThatTake} from './flag-cases.js';

/** How far back the flags of a branch are sought. */
const REACH = 12;

function casesAt(code: Code, branch: number): number {
  let first = branch;
  for (let open = code.reads[branch] & Part.CC; open !== 0 && branch - first < REACH; open &= ~code.writes[first]) {
    const before = code.onlyBefore(first);
    if (before === NO_NODE || code.controls[before] === Control.Call || code.controls[before] === Control.Trap) break;
    first = before;
  }
  let cases = ANY_FLAGS;
  for (let node = first; node < branch; node++) {
    cases =
      code.controls[node] === Control.Branch ? cases & ~casesThatTake(code, node) : casesAfter(code, node, cases, true);
  }
  return cases;
}

/**
 * A branch that is always taken may stand for `lbra`, with data or other code after it. If what follows can be
 * reached in no other way, it is more likely that the program changes a constant.
 */
export function settleBranches(code: Code): void {
  const {count, controls, marks, nexts} = code;
  for (let node = 0; node < count; node++) {
    if (controls[node] !== Control.Branch) continue;
    const cases = casesAt(code, node);
    const taken = cases & casesThatTake(code, node);
    if (taken === 0) marks[node] |= Mark.NeverTaken;
    if (taken !== cases) continue;
    marks[node] = (marks[node] | Mark.AlwaysTaken) & ~Mark.BeforeData;
    if (nexts[node] === NO_NODE || !(marks[nexts[node]] & ENTERED)) continue;
    marks[nexts[node]] &= ~Mark.Reached;
    nexts[node] = NO_NODE;
  }
}
