// Loops and meetings of paths that matter although no return is stray. Most do not: many paths end in one error exit.
import {Form} from '../../core/language/decoding.js';
import {Control, Part} from '../../core/language/effects.js';
import {indexingOf} from '../../core/language/indexing.js';
import {type Code, NO_NODE} from '../code/code.js';
import type {UnevenLoop} from './meetings.js';
import {isNear, type Slot} from './stack-state.js';
import {NO_VISIT} from './visits.js';
import type {Ground, Walk} from './walk.js';

/** Other than by a fixed number of bytes. */
function setsStack(code: Code, node: number): boolean {
  if (code.controls[node] !== Control.Next || !(code.writes[node] & Part.S)) return false;
  const name = code.nameOf(node);
  return name === 'leas'
    ? code.reads[node] !== Part.S
    : name === 'lds' || code.instructionOf(node).syntax === 'registerPair';
}

/** Some way leads from the loop to a return that is right if the loop does not go round. */
export function spoilsReturn({code, visits}: Ground, walk: Walk, {head}: UnevenLoop): boolean {
  if (!walk.hasBalancedReturn || !isNear(visits.depthOf(head))) return false;
  const reached = new Set([visits.nodeOf(head)]);
  for (const node of reached) {
    if (node === NO_NODE || visits.latestAt(node) < walk.firstVisit || setsStack(code, node)) continue;
    if (code.controls[node] === Control.Return || code.controls[node] === Control.ReturnFromInterrupt) return true;
    reached.add(code.nexts[node]);
    if (code.controls[node] !== Control.Call) reached.add(code.targets[node]);
  }
  return false;
}

/** Nothing puts S back. A loop that only pushes is building something there, so it must also make a call. */
export function leaks({code, visits}: Ground, {head, tail, gain}: UnevenLoop): boolean {
  for (let visit = head; visit < visits.count; visit++) if (setsStack(code, visits.nodeOf(visit))) return false;
  for (let visit = tail; gain > 0 && visit >= head; visit = visits.from(visit)) {
    const control: Control = code.controls[visits.nodeOf(visit)];
    if (control === Control.Call || control === Control.Trap) return true;
  }
  return gain < 0;
}

/** How far into the stack an instruction reaches for something, or a negative number. */
function reachOf(code: Code, node: number): number {
  if (code.controls[node] !== Control.Next || !(code.reads[node] & Part.S)) return -1;
  if (code.forms[node] !== Form.Indexed) return code.nameOf(node) === 'puls' ? 0 : -1;
  const {pointer, accumulator, step} = indexingOf(code.postbytes[node]);
  return pointer === 's' && !accumulator && step >= 0 && code.nameOf(node) !== 'leas' ? code.values[node] : -1;
}

function slotAround(slots: Slot | undefined, depth: number): Slot | undefined {
  let slot = slots;
  for (let left = 32; slot && slot.top - slot.size >= depth && left > 0; left--) slot = slot.below;
  return slot;
}

/**
 * The first visit to an instruction that is after something that two paths both have on the stack, and finds it
 * by only one of them; and by how much its depth is off.
 */
export function misreading({code, visits}: Ground, {firstVisit}: Walk): [visit: number, error: number] {
  for (let visit = firstVisit; visit < visits.count; visit++) {
    const other = visits.earlier(visit);
    const error = other < firstVisit ? 0 : visits.depthOf(visit) - visits.depthOf(other);
    const reach =
      error !== 0 && isNear(error) && isNear(visits.depthOf(visit)) ? reachOf(code, visits.nodeOf(visit)) : -1;
    if (reach < 0) continue;
    const depth = Math.min(visits.depthOf(visit), visits.depthOf(other)) - reach;
    const [one, two] = [visit, other].map((each) => slotAround(visits.slotsOf(each), depth));
    if (one && one.pusher === two?.pusher && one.top === two.top && one.register === two.register) {
      return [visit, error];
    }
  }
  return [NO_VISIT, 0];
}
