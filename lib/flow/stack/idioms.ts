// The returns that do not find their routine's return address, and are meant not to.
import {Control, Part} from '../../core/language/effects.js';
import {Mark} from '../code/code.js';
import {Held} from './stack-state.js';
import {NO_VISIT} from './visits.js';
import type {Ground, StrayReturn, Walk} from './walk.js';

/** What `rti` takes after FIRQ, and after any other interrupt. */
const [SHORT_FRAME, ENTIRE_FRAME] = [3, 12];

/** It takes an address, or a whole frame for `rti`, that was put there for it. */
export function isJump({code, visits}: Ground, {visit: exit, state}: StrayReturn): boolean {
  const {depth} = state;
  const slot = state.slotAt(depth);
  if (code.controls[visits.nodeOf(exit)] === Control.ReturnFromInterrupt) {
    return depth < 0 || depth >= ENTIRE_FRAME || (depth >= SHORT_FRAME && slot?.size === 1);
  }
  if (slot?.size !== 2) return false;
  const {writer, pusher, held, register} = slot;
  // `pshs pc` makes a slot for the address.
  if (writer !== pusher && register === Part.PC) return true;
  if (writer === pusher) {
    if (register === Part.None) return false;
    if (pusher > 0 && code.marks[pusher - 1] & Mark.LoadsCode && code.writes[pusher - 1] & register) return true;
    // The caller's value, or one on top of others, is more likely to have been saved.
    if (held === Held.Saved || depth > 2) return pusher === visits.nodeOf(visits.from(exit));
  }
  for (let visit = visits.from(exit); visit !== NO_VISIT; visit = visits.from(visit)) {
    const node = visits.nodeOf(visit);
    if (node === writer) return true;
    if (code.controls[node] !== Control.Next && code.controls[node] !== Control.Jump) break;
  }
  return false;
}

/**
 * It goes to the caller's caller, if the callers bear that out. Not so for a routine that always drops its return
 * address along with its own bytes, nor for a pull that takes just two bytes too many.
 */
export function isEscape({code}: Ground, walk: Walk, {state}: StrayReturn): boolean {
  const {depth, dropper, droppedFrom, misusesReturn} = state;
  if (depth > -2 || misusesReturn) return false;
  if (code.nameOf(dropper) === 'leas') return droppedFrom === 0 || walk.hasBalancedReturn;
  const isCalled = (code.marks[walk.entry] & Mark.Called) !== 0;
  return depth < -2 && droppedFrom === 0 && isCalled && walk.hasBalancedReturn && walk.meetings.count === 0;
}

/** Pushes and pulls that go by the same condition or count give errors on both sides. */
export function mayEvenOut(strays: readonly StrayReturn[], {meetings: {loops}}: Walk): boolean {
  const errs = (sign: number): boolean =>
    strays.some(({state}) => state.depth * sign > 0) || loops.some(({gain}) => gain * sign > 0);
  return errs(1) && errs(-1);
}
