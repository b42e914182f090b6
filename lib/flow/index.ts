// Follows a finished program, for `--warn=flow` and `stack()`. docs/flow.md says what it finds and what it leaves alone.
import type {FinishedCode, FollowedCode} from '../assembler/emit/finished-code.js';
import type {Run} from '../assembler/run.js';
import type {Tape} from '../assembler/tokenize/tape.js';
import {checkBranchFlags} from './checks/branch-flags.js';
import {checkModuleAddresses} from './checks/module-address.js';
import {checkRunsIntoData} from './checks/runs-into-data.js';
import {checkStack} from './checks/stack.js';
import {checkUnreadLoads} from './checks/unread-load.js';
import {Addresses} from './code/addresses.js';
import {type Code, Mark, NO_NODE} from './code/code.js';
import {joinNodes} from './code/edges.js';
import {settleBranches} from './code/settled-branches.js';
import {passagesOf} from './code/passages.js';
import {readCode} from './code/reading.js';
import {Findings} from './findings.js';
import {Lines} from './source/lines.js';
import {Witness} from './source/witness.js';
import {StackUse} from './stack-use.js';

/** It must hear of every line, if there are to be warnings. */
export const witnessOf = (run: Run, tape: Tape): Witness => new Witness(run, tape);

function markLabels(code: Code, lines: Lines, {linkage}: FinishedCode): void {
  function mark(offset: number, marks: Mark): void {
    const node = code.nodeAt(offset);
    if (node !== NO_NODE) code.marks[node] |= marks;
  }
  lines.forEachLabelled((offset) => mark(offset, Mark.Labelled));
  for (const {symbol, site} of linkage.exports) {
    if (site !== undefined) mark(lines.offsetOfLabel(symbol), Mark.Exported);
  }
}

function codeOf(program: FinishedCode, lines: Lines | undefined): {code: Code; addresses: Addresses} {
  const {image, codeRuns} = program;
  const passages = passagesOf(codeRuns, image);
  const bytes = image.bytes.read(0, passages.at(-1)?.dataEnd ?? 0);
  const code = readCode(passages, bytes, (from, to, maySkip) => lines?.isData(from, to, maySkip) ?? false);
  if (lines) markLabels(code, lines, program);
  const addresses = new Addresses(code);
  joinNodes(code, addresses, program, lines);
  settleBranches(code);
  return {code, addresses};
}

function warn(program: FinishedCode, code: Code, lines: Lines): void {
  const subject = {program, code, lines, findings: new Findings(program.run, code, lines)};
  checkRunsIntoData(subject, checkStack(subject));
  checkBranchFlags(subject);
  checkUnreadLoads(subject);
  checkModuleAddresses(subject);
  subject.findings.report();
}

export function follow(program: FinishedCode, witness: Witness | undefined): FollowedCode {
  const lines = witness && new Lines(program, witness);
  const {code, addresses} = codeOf(program, lines);
  const stackUse = new StackUse(program, code, addresses, lines);
  return {warn: () => lines && warn(program, code, lines), stackAt: (address) => stackUse.at(address)};
}
