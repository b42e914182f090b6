// `branch-flags`.
import {quoted} from '../../core/diagnostics/fault.js';
import {Form} from '../../core/language/decoding.js';
import {Control, Part} from '../../core/language/effects.js';
import {type Code, Mark, NO_NODE} from '../code/code.js';
import type {Subject, Words} from '../findings.js';

/** How many instructions around a branch are looked at. */
const REACH = 32;
const POINTERS = Part.X | Part.Y | Part.U;

/** The latest instruction to write one of the flags, on the one way to a branch. */
function setterOf(code: Code, branch: number, flags: number): number {
  for (let node = code.onlyBefore(branch); node !== NO_NODE && branch - node < REACH; node = code.onlyBefore(node)) {
    if (code.controls[node] === Control.Call || code.controls[node] === Control.Trap) break;
    if (code.writes[node] & flags) return node;
  }
  return NO_NODE;
}

/** A loop with no other way out, in which nothing changes the flags that close it. */
function isEndless(code: Code, branch: number, flags: number): boolean {
  const head = code.targets[branch];
  if (head === NO_NODE || head >= branch || branch - head > REACH) return false;
  for (let node = head; node < branch; node++) {
    if (code.controls[node] !== Control.Next || code.writes[node] & flags || code.nexts[node] !== node + 1) {
      return false;
    }
  }
  return true;
}

/** The register that a `lea` steps, as in `leau -1,u`. */
const steppedBy = (code: Code, node: number): number =>
  code.instructionOf(node).syntax === 'indexed' && code.values[node] !== 0
    ? code.reads[node] & code.writes[node] & POINTERS
    : Part.None;

/** It steps a register down that nothing else in its loop can read, so that is a count. */
function countsDown(code: Code, node: number): boolean {
  const register = steppedBy(code, node);
  if (register === Part.None || code.values[node] > 0) return false;
  for (let last = node + 1; last < code.count && last - node < REACH; last++) {
    const head = code.controls[last] === Control.Call ? NO_NODE : code.targets[last];
    if (head === NO_NODE || head > node || node - head > REACH) continue;
    const mayRead = (reads: number, other: number): boolean =>
      (reads & register) !== 0 || code.controls[other] === Control.Call;
    return code.reads.subarray(head, last).every((reads, i) => head + i === node || !mayRead(reads, head + i));
  }
  return false;
}

/** It is there for its flags, or for a result that they tell of. */
const isTest = (code: Code, node: number): boolean => (code.writes[node] & ~Part.CC) === 0 && code.reads[node] !== 0;
const isMove = (code: Code, node: number): boolean => /^(?:ld|st|clr)/.test(code.nameOf(node));

function wordsIfDoubtful({code, findings}: Subject, branch: number): (() => Words) | undefined {
  const flags = code.reads[branch] & Part.CC;
  const before = code.onlyBefore(branch);
  const isSettled = (code.marks[branch] & (Mark.AlwaysTaken | Mark.NeverTaken)) !== 0;
  const isPassedOver = before !== NO_NODE && !(code.writes[before] & flags) && steppedBy(code, before) !== Part.None;
  const endless = isEndless(code, branch, flags);
  if (!isSettled && !isPassedOver && !endless) return undefined;

  const setter = setterOf(code, branch, flags);
  const name = quoted(code.nameOf(branch));
  const outcome = `${name} is ${code.marks[branch] & Mark.AlwaysTaken ? 'always' : 'never'} taken`;
  const source = (): string | false => setter !== NO_NODE && `its flags come from the ${findings.at(setter)}`;
  if (
    isPassedOver &&
    (isSettled || endless || (countsDown(code, before) && (setter === NO_NODE || isMove(code, setter))))
  ) {
    const sets = code.writes[before] & Part.Zero ? 'only Z' : 'no flags';
    return () => [
      `${name} does not test the ${quoted(code.nameOf(before))} before it, which sets ${sets}`,
      source(),
      isSettled && `so ${outcome}`,
      'compare the register first, or count in X or Y and branch with `bne`',
    ];
  }
  if (endless && !isSettled) {
    return () => [
      `nothing in this loop changes the flags that ${name} tests`,
      `the loop starts at ${findings.placeOf(code.targets[branch])}`,
      'test the flags that the loop sets, or add a compare',
    ];
  }
  if (!isSettled) return undefined;
  const test = setter === NO_NODE ? NO_NODE : code.onlyBefore(setter);
  if (test !== NO_NODE && isTest(code, test) && code.writes[test] & flags && code.controls[test] === Control.Next) {
    return () => [outcome, source(), `that overwrites those of the ${findings.at(test)}`, 'move it before the test'];
  }
  // A constant that is loaded and tested is a setting, and a branch that is always taken is a short `lbra`.
  const isSetting = setter !== NO_NODE && code.forms[setter] === Form.Immediate;
  if (isSetting || code.marks[branch] & Mark.AlwaysTaken) return undefined;
  return () => [
    outcome,
    source() || 'an earlier branch has taken every such case, and nothing since has changed its flags',
    'test another condition, or set the flags again',
  ];
}

export function checkBranchFlags(subject: Subject): void {
  const {code, findings} = subject;
  for (let branch = 0; branch < code.count; branch++) {
    if (code.controls[branch] !== Control.Branch || code.marks[branch] & Mark.HandMade) continue;
    const words = wordsIfDoubtful(subject, branch);
    if (words) findings.add('branch-flags', branch, words);
  }
}
