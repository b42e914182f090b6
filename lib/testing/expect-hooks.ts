import type {Machine} from '../machine/machine.js';
import type {Atlas} from './atlas.js';
import {breachOf} from './expectation.js';
import {liveOn, type State} from './machine-view.js';
import {isHidden, reachOf} from './reach.js';
import type {SourceLine} from './source-line.js';

/** A machine with a program in it. */
export interface Scene {
  readonly machine: Machine;
  readonly atlas: Atlas;
  readonly state: State;
  readonly stubs?: ReadonlyMap<number, number>;
  /** Hears of an `expect` that reads memory which nothing has set. */
  onUnsetRead?: (address: number, expectation: SourceLine) => void;
}

/** Checks each `expect` among an atlas's own lines whenever it is reached. Gives what takes the hooks away. */
export function hookExpectations(atlas: Atlas, machine: Machine, sceneNow: () => Scene): (() => void)[] {
  const lines = atlas.ownLines;
  return lines.flatMap((line, index) => {
    const {demand, size} = line;
    if (demand?.kind !== 'expect') return [];
    const address = atlas.addressOf(line);
    const isInTest = size > 0;
    if (!isInTest && isHidden(atlas, index)) return [];
    const isReached = isInTest ? () => true : reachOf(lines, index);
    return machine.onAddress(address, () => {
      const scene = sceneNow();
      if (scene.stubs?.has(address) || !isReached(machine, scene.atlas)) return;
      function byte(at: number): number {
        if (!machine.memory.isSet(at)) scene.onUnsetRead?.(at, line);
        return scene.state.byte(at);
      }
      const fault = breachOf(demand, liveOn({...scene.state, byte}, scene.atlas), scene.atlas);
      // The room that it takes in a test costs no cycles.
      if (isInTest) machine.registers.pc = address + size;
      if (!fault) return;
      fault.place = line.place;
      machine.stop({reason: 'fault', fault, address});
    });
  });
}
