// Judges a finished walk, and completes its summary with what its stray returns mean.
import {Control} from '../../core/language/effects.js';
import {Mark} from '../code/code.js';
import {isEscape, isJump, mayEvenOut} from './idioms.js';
import type {Mistake} from './mistake.js';
import {STRANGER} from './summary.js';
import {Trails} from './trails.js';
import {leaks, misreading, spoilsReturn} from './unevenness.js';
import {NO_VISIT} from './visits.js';
import type {Ground, StrayReturn, Walk} from './walk.js';

const MOST_PER_ROUTINE = 8;

/** Code that nothing calls may be the end of another routine, reached by a computed jump or by nothing any more. */
function startsOnReturnAddress({code, visits}: Ground, {firstVisit}: Walk, {entry, victim}: Mistake): boolean {
  if (code.marks[entry] & (Mark.Called | Mark.Exported)) return true;
  if (code.hasComputedJumps || visits.wasInEarlierWalk(victim, firstVisit)) return false;
  const jumps = (node: number): boolean => code.controls[node] === Control.Jump;
  // A jump with no label is an entry only as a row of a table.
  return (code.marks[entry] & Mark.Labelled) !== 0 || !jumps(entry) || jumps(entry - 1) || jumps(entry + 1);
}

/** Takes the jumps and escapes into the summary, and gives the rest; undefined if there is no judging those. */
function unexplained(ground: Ground, walk: Walk, trails: Trails): StrayReturn[] | undefined {
  const strays = walk.strays.filter((stray) => {
    if (!isJump(ground, stray)) return true;
    const {depth, changed} = stray.state;
    walk.summary.leave('jump', ground.visits.nodeOf(stray.visit), depth >= 2 ? 0 : undefined, changed);
    return false;
  });
  const rest = strays.filter((stray) => !isEscape(ground, walk, stray));
  if (mayEvenOut(walk.meetings.loops.length > 0 ? strays : rest, walk)) return undefined;
  for (const stray of strays) {
    const {depth, dropper} = stray.state;
    if (!isEscape(ground, walk, stray)) walk.summary.obstruct('return', ground.visits.nodeOf(stray.visit));
    else walk.summary.addEscape(depth, ground.code.nameOf(dropper) === 'leas', () => trails.ofReturn(stray));
  }
  return rest;
}

export function judge(ground: Ground, walk: Walk): Mistake[] {
  const trails = new Trails(ground.code, ground.visits, walk);
  const strays = unexplained(ground, walk, trails);
  if (strays?.length !== 0) {
    // Its callers are judged as if it were right.
    walk.summary.comesBack(0, STRANGER.changes);
    walk.summary.isPlain = false;
  }
  if (!strays) return [];

  const mistakes: Mistake[] = [];
  const depths: number[] = [];
  for (const stray of strays) {
    const {depth} = stray.state;
    if (depths.includes(depth) || depths.push(depth) > MOST_PER_ROUTINE) continue;
    const mistake = trails.ofReturn(stray);
    if (mistake.kind !== 'taken' || startsOnReturnAddress(ground, walk, mistake)) mistakes.push(mistake);
  }
  if (mistakes.length > 0) return mistakes;

  const loop = walk.meetings.loops.find((each) => spoilsReturn(ground, walk, each) || leaks(ground, each));
  if (walk.meetings.loops.length > 0) return loop ? [trails.ofLoop(loop)] : [];
  const [visit, error] = misreading(ground, walk);
  const meeting = visit === NO_VISIT ? undefined : trails.ofMeeting(visit, error);
  return meeting ? [meeting] : [];
}
