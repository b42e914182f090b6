import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {Fault} from '../core/diagnostics/fault.js';
import {placeText} from '../core/diagnostics/place.js';
import {addressText, grouped} from '../core/text/text.js';
import {explain} from '../machine/explain.js';
import {labelText} from '../machine/names.js';
import {PASSED} from './bench.js';
import type {Test} from './build.js';
import type {Scene} from './expect-hooks.js';
import type {SourceLine} from './source-line.js';

/** Nearly two minutes on a CoCo. */
export const DEFAULT_TEST_CYCLES = 100_000_000;

const unfinished = (message: string): Fault => new Fault('test-unfinished', message);

function diagnosticIn(test: Test, {machine, atlas}: Scene, fault: Fault, address: number): Diagnostic {
  const found = explain(machine, fault, address, atlas);
  const notes = [...found.notes, `in the test "${test.name}" at ${placeText(test.place)}`];
  return {...found, notes};
}

/** Runs a test that has been set up. Gives the error, unless it passes. */
export function runTest(test: Test, scene: Scene, limit: number): Diagnostic | undefined {
  const {machine} = scene;
  const stop = machine.run(limit + 1);
  if (stop === PASSED) return undefined;
  if (stop.reason === 'fault') return diagnosticIn(test, scene, stop.fault, stop.address);
  const fault =
    stop.reason === 'exit'
      ? unfinished(`the program ended, with status ${stop.status}, before the test reached \`endtest\``)
      : unfinished(`the test has not reached \`endtest\` after ${grouped(limit)} cycles, the limit of --max-cycles`);
  return diagnosticIn(test, scene, fault, machine.instructionAddress);
}

/** Has `warn` hear of each line that reads memory which nothing has set, unless it is among those `warned`. */
export function watchUnsetReads(
  test: Test,
  scene: Scene,
  warned: Set<string>,
  warn: (warning: Diagnostic) => void,
): void {
  const {machine, atlas} = scene;
  machine.memory.onUnsetRead = scene.onUnsetRead = (address: number, expectation?: SourceLine) => {
    const place = (expectation ?? atlas.lineAt(machine.instructionAddress))?.place;
    const reader = place ? placeText(place) : addressText(machine.instructionAddress);
    if (warned.has(reader)) return;
    warned.add(reader);
    const label = labelText(atlas, address);
    const message = `this line reads ${addressText(address)}${label ? ` (${label})` : ''}, which nothing has set`;
    const fault = new Fault('unset-memory', message);
    fault.place = expectation?.place;
    warn(diagnosticIn(test, scene, fault, machine.instructionAddress));
  };
}
