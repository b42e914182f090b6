// Follows every path through one routine, with the depth of the stack on each.
import {Form} from '../../core/language/decoding.js';
import {Control, Part} from '../../core/language/effects.js';
import {indexPartsOf, sourceIn} from '../../core/language/operand-effects.js';
import {type Code, Mark, NO_NODE} from '../code/code.js';
import {ANY_FLAGS, casesAfter, casesThatTake} from '../code/flag-cases.js';
import {Beyond} from '../code/passages.js';
import {Meetings} from './meetings.js';
import {Held, isNear, isReturn, StackState} from './stack-state.js';
import type {Stepper} from './stepper.js';
import {type Escape, STRANGER, Summary} from './summary.js';
import {NO_VISIT, type Visits} from './visits.js';

/** What the walks of one program share. */
export interface Ground {
  readonly code: Code;
  readonly stepper: Stepper;
  readonly visits: Visits;
  /** Undefined for a routine that has had no walk, and `UNDER_WAY` until that ends. */
  summaryOf(entry: number): Summary | undefined;
}

export const UNDER_WAY = new Summary();

/** A return that does not find the routine's own return address. */
export interface StrayReturn {
  readonly visit: number;
  readonly state: StackState;
}

interface Path {
  readonly node: number;
  readonly state: StackState;
  readonly from: number;
}

const SAVED_BY_INTERRUPT = [12, 14];

export class Walk {
  readonly summary = new Summary();
  readonly strays: StrayReturn[] = [];
  readonly meetings: Meetings;
  /** Some path finds the return address where it was. */
  hasBalancedReturn = false;
  readonly firstVisit: number;
  private readonly code: Code;
  private readonly paths: Path[];

  constructor(
    private readonly ground: Ground,
    readonly entry: number,
  ) {
    this.code = ground.code;
    this.firstVisit = ground.visits.count;
    this.meetings = new Meetings(ground.code, ground.visits, this.summary);
    this.paths = [{node: entry, state: new StackState(), from: NO_VISIT}];
  }

  /** Goes on until it needs the summary of another routine, and gives that one's entry; `NO_NODE` at the end. */
  resume(): number {
    const {code, paths, ground} = this;
    for (let path = paths.pop(); path; path = paths.pop()) {
      const {state} = path;
      for (let {node, from} = path; node !== NO_NODE;) {
        const isTailCall = (code.marks[node] & Mark.Called) !== 0 && from !== NO_VISIT && isAsAtEntry(state);
        const callee = code.controls[node] === Control.Call ? code.targets[node] : NO_NODE;
        const needed = isTailCall && !ground.summaryOf(node) ? node : callee;
        if (needed !== NO_NODE && !ground.summaryOf(needed)) return (paths.push({node, state, from}), needed);
        from = this.meetings.visit(node, state, from);
        if (from === NO_VISIT || (isTailCall && this.handOver(node, state))) break;
        node = this.advance(node, state, from);
      }
    }
    return NO_NODE;
  }

  /** A jump to a routine that is under way is part of a loop, and is followed like any other. */
  private handOver(entry: number, state: StackState): boolean {
    const other = this.ground.summaryOf(entry) as Summary;
    if (other === UNDER_WAY) return false;
    this.summary.adopt(other, state.changed);
    this.hasBalancedReturn ||= other.returns && other.isPlain;
    return true;
  }

  /** Carries out one instruction, and gives the next of this path. */
  private advance(node: number, state: StackState, visit: number): number {
    const {code, summary} = this;
    const control: Control = code.controls[node];
    switch (control) {
      case Control.Next:
        this.ground.stepper.step(state, node);
        state.flags = casesAfter(code, node, state.flags, false);
        if (!isNear(state.depth)) this.summary.obstruct('pointer', node);
        else summary.peak = Math.max(summary.peak, state.depth + this.savedBy(node));
        return this.after(node, state);
      case Control.Branch:
        return this.branch(node, state, visit);
      case Control.Jump:
        if (code.targets[node] === NO_NODE) this.jumpAway(node, state);
        return code.targets[node];
      case Control.Call:
        return this.call(node, state);
      case Control.Trap:
        this.summary.obstruct('trap', node);
        state.forget(STRANGER.changes);
        state.flags = ANY_FLAGS;
        return this.after(node, state);
      case Control.Return:
        if (code.forms[node] === Form.Registers) this.ground.stepper.step(state, node);
        this.arrive(visit, state);
        return NO_NODE;
      case Control.ReturnFromInterrupt:
        if (state.depth !== 0 && isNear(state.depth)) this.strays.push({visit, state});
        else this.hasBalancedReturn ||= state.depth === 0;
        return NO_NODE;
      case Control.Halt:
        if (code.effectsOf(node).control === Control.Trap) this.summary.obstruct('trap', node);
        return NO_NODE;
    }
  }

  private branch(node: number, state: StackState, visit: number): number {
    const {code} = this;
    const taken = state.flags & casesThatTake(code, node);
    const target = code.targets[node];
    if (taken !== 0 && target === NO_NODE) this.jumpAway(node, state);
    else if (taken !== 0) this.paths.push({node: target, state: state.copy(taken), from: visit});
    state.flags &= ~taken;
    const stops = state.flags === 0 || (code.marks[node] & Mark.AlwaysTaken && code.nexts[node] === NO_NODE);
    return stops ? NO_NODE : this.after(node, state);
  }

  /** `cwai` stacks the registers. A 6309 in native mode has two bytes more. */
  private savedBy(node: number): number {
    const {code} = this;
    return code.reads[node] === (Part.State | Part.S) && code.nameOf(node) === 'cwai'
      ? SAVED_BY_INTERRUPT[code.passageOf(node).run.cpu]
      : 0;
  }

  private after(node: number, state: StackState): number {
    const next = this.code.nexts[node];
    if (next === NO_NODE) this.summary.leave('data', node, 0, state.changed);
    return next;
  }

  private call(node: number, state: StackState): number {
    const {code, summary, ground} = this;
    const target = code.targets[node];
    let callee = target === NO_NODE ? STRANGER : (ground.summaryOf(target) as Summary);
    if (callee === STRANGER || callee === UNDER_WAY) {
      this.summary.obstruct(callee === STRANGER ? 'call' : 'recursion', node);
      callee = STRANGER;
    }
    if (code.forms[node] === Form.Indexed) ground.stepper.stepPointer(state, node);
    summary.obstacle ??= callee.obstacle;
    if (isNear(state.depth)) summary.peak = Math.max(summary.peak, state.depth + 2 + callee.peak);
    for (const escape of callee.escapes) this.passOver(escape, node, state);
    if (!callee.returns) return NO_NODE;

    state.rework(callee.changes, callee.changes);
    state.flags = ANY_FLAGS;
    if (callee.leaves === undefined) ground.stepper.lose(state);
    else state.moveTo(state.depth + callee.leaves, node);
    if (isNear(state.depth)) summary.peak = Math.max(summary.peak, state.depth);

    const {end, dataEnd, then} = code.passageOf(node);
    const isBeforeData = code.endOf(node) === end && dataEnd > end;
    if (isBeforeData && callee.skips && then === Beyond.Code) return code.nodeAt(dataEnd);
    const next = isBeforeData && !callee.isPlain ? NO_NODE : code.nexts[node];
    // What cannot be followed may be an error exit, with another routine after the call of it.
    const mayNotReturn = next !== NO_NODE && !callee.isPlain && code.marks[next] & Mark.Called && state.depth !== 0;
    if (next !== NO_NODE && !mayNotReturn) return next;
    this.summary.leave('data', node, 0, state.changed);
    return NO_NODE;
  }

  /** A callee returns past this routine. */
  private passOver(escape: Escape, call: number, state: StackState): void {
    const depth = state.depth + 2 + escape.depth;
    const findsReturn = isReturn(state.slotAt(depth)?.held ?? Held.Result);
    if (findsReturn) this.summary.comesBack(depth, STRANGER.changes | state.changed);
    else if (depth < 0) this.summary.addEscape(depth);
    else this.summary.leave('jump', call, 0, state.changed);
    if (findsReturn || (depth < 0 && escape.isByLea)) escape.lands = true;
    else if (isNear(depth)) escape.misses = true;
  }

  private jumpAway(node: number, state: StackState): void {
    const held = this.jumpedTo(node, state);
    if (isReturn(held)) return this.comeBack(held, state.depth + 2, state);
    this.summary.leave('jump', node, state.depth >= 0 ? 0 : undefined, state.changed);
  }

  private jumpedTo(node: number, state: StackState): number {
    const {code} = this;
    const postbyte = code.postbytes[node];
    if (code.instructionOf(node).syntax === 'registerPair') return state.heldBy(sourceIn(postbyte));
    if (code.forms[node] !== Form.Indexed) return Held.Result;
    const {pointer, accumulator, isIndirect} = indexPartsOf(postbyte);
    const held = isIndirect ? Held.Result : state.heldBy(pointer);
    return isReturn(held) && (code.values[node] !== 0 || accumulator !== Part.None) ? Held.MovedReturn : held;
  }

  private comeBack(held: number, depth: number, state: StackState): void {
    const {summary} = this;
    summary.comesBack(isNear(depth) ? depth : undefined, state.changed);
    if (held === Held.MovedReturn) [summary.skips, summary.isPlain] = [true, false];
    this.hasBalancedReturn ||= depth === 0;
  }

  private arrive(visit: number, state: StackState): void {
    const {depth} = state;
    const node = this.ground.visits.nodeOf(visit);
    const held = state.slotAt(depth)?.held ?? Held.Result;
    if (isReturn(held)) {
      this.comeBack(held, depth, state);
    } else if (depth === 0 || !isNear(depth)) {
      this.summary.leave('jump', node, depth === 0 ? undefined : 0, state.changed);
    } else {
      this.strays.push({visit, state});
    }
  }
}

function isAsAtEntry(state: StackState): boolean {
  return state.depth === 0 && state.slots?.held === Held.ReturnAddress;
}
