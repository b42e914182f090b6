import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import type {Frame} from '../../machine/calls.js';
import type {Machine, Observer} from '../../machine/machine.js';
import type {Names, SourcePlace} from '../../machine/names.js';
import {nameOf} from '../wording.js';

export interface Routine {
  readonly name: string;
  readonly place: SourcePlace | undefined;
}

/** A routine as reached by one chain of calls. */
export class CallNode {
  calls = 0;
  ownCycles = 0;
  /** By their address. */
  readonly callees = new Map<number, CallNode>();

  constructor(readonly routine: Routine) {}

  enter(address: number, names: Names): CallNode {
    let callee = this.callees.get(address);
    if (!callee) {
      this.callees.set(address, (callee = new CallNode({name: nameOf(address, names), place: names.place(address)})));
    }
    callee.calls++;
    return callee;
  }
}

/** What one instruction has cost. */
export interface Tally {
  readonly name: string;
  readonly place: SourcePlace | undefined;
  readonly count: number;
  readonly cycles: number;
}

/** Counts the steps and cycles of runs, by instruction and by chain of calls. */
export class Recorder {
  /** One for each run. */
  readonly roots: CallNode[] = [];
  private readonly counts = new Float64Array(ADDRESS_SPACE);
  private readonly cycles = new Float64Array(ADDRESS_SPACE);

  /** Gives the observer of a run that starts now. A call counts for the caller, and a return for the callee. */
  follow({calls, registers}: Machine, names: Names, name = nameOf(registers.pc, names)): Observer {
    const {counts, cycles} = this;
    let node = new CallNode({name, place: names.place(registers.pc)});
    let innermost: Frame | undefined;
    const path = [{node, frame: innermost}];
    node.calls++;
    this.roots.push(node);
    return (address, spent, activity = 'instruction') => {
      if (activity === 'instruction') counts[address]++;
      if (activity !== 'interrupt') cycles[address] += spent;
      node.ownCycles += spent;
      const {depth} = calls;
      const frame = depth > 0 ? calls.at(depth - 1) : undefined;
      if (frame === innermost) return;
      innermost = frame;
      if (frame && path.at(depth)?.frame !== frame) {
        path.length = Math.min(path.length, depth);
        path.push({node: path[path.length - 1].node.enter(frame.routine, names), frame});
      }
      path.length = Math.min(path.length, depth + 1);
      ({node} = path[path.length - 1]);
    };
  }

  /** Takes out what has been counted at some addresses, before other code comes to lie there. */
  take(addresses: Iterable<number>, names: Names): Tally[] {
    const {counts, cycles} = this;
    return Array.from(addresses, (at) => {
      const tally = {name: nameOf(at, names), place: names.place(at), count: counts[at], cycles: cycles[at]};
      counts[at] = cycles[at] = 0;
      return tally;
    });
  }

  /** Where something has been counted. */
  *addresses(): Generator<number> {
    for (let at = 0; at < ADDRESS_SPACE; at++) if (this.counts[at] > 0) yield at;
  }
}

/** Each node before its callees, and `undefined` after them. A chain of calls may be too long to recurse on. */
export function* walk(roots: readonly CallNode[]): Generator<CallNode | undefined> {
  const pending: (CallNode | undefined)[] = roots.toReversed();
  while (pending.length > 0) {
    const node = pending.pop();
    yield node;
    if (node === undefined) continue;
    pending.push(undefined);
    for (const callee of [...node.callees.values()].reverse()) pending.push(callee);
  }
}
