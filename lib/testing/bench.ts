import {Fault} from '../core/diagnostics/fault.js';
import {addressText} from '../core/text/text.js';
import {Machine, type Snapshot} from '../machine/machine.js';
import type {Stop} from '../machine/stop.js';
import type {Console} from '../machine/systems/console.js';
import {PAGE, serveSystemCalls} from '../machine/systems/os9-calls.js';
import {start} from '../machine/systems/start.js';
import {Atlas} from './atlas.js';
import type {Build, Suite, Test} from './build.js';
import {dataAreaOf} from './data-area.js';
import {hookExpectations, type Scene} from './expect-hooks.js';
import {stateOf} from './machine-view.js';
import {segmentsOf, type SourceLine} from './source-line.js';

/** How a run ends that reaches `endtest`. */
export const PASSED: Stop = {reason: 'exit', status: 0};

/** What a module's data area may not grow into. */
const STACK = 0x400;

interface Loaded {
  readonly subject: readonly SourceLine[];
  readonly machine: Machine;
  readonly fresh: Snapshot;
  /** Of the program alone, and with the helpers. */
  readonly program: Atlas;
  readonly atlas: Atlas;
}

export interface TestScene extends Scene {
  /** The code under test, without helpers or tests. */
  readonly program: Atlas;
}

/** Sets up one test after another. They share a machine, which is put back as it was for each. */
export class Bench {
  private loaded: Loaded | undefined = undefined;
  private scene: TestScene | undefined = undefined;
  private removers: (() => void)[] = [];

  constructor(
    private readonly build: Build,
    private readonly suite: Suite,
    private readonly options: {readonly is6309: boolean; readonly usim?: boolean; readonly console: Console},
  ) {}

  /** Gives a machine at the test's first instruction. It stops with `PASSED`, or with a fault. */
  setUp(test: Test): TestScene {
    for (const remove of this.removers) remove();
    if (this.loaded?.subject !== test.subject) this.loaded = this.load(test);
    const {machine, fresh, program} = this.loaded;
    const {registers, memory} = machine;
    machine.restore(fresh);
    for (const {address, bytes} of segmentsOf(test.lines)) memory.load(address, bytes);
    // A test that returns goes to the byte above its stack.
    const returned = test.stackTop - 1;
    memory.poke(returned, 0);
    memory.pokeWord((registers.s = returned - 2), returned);
    registers.pc = test.entry;
    if (!this.build.isOs9) registers.dp = test.directPage;

    const atlas = new Atlas(test.lines, 0, this.loaded.atlas);
    const {stubs} = test;
    const scene = (this.scene = {machine, atlas, program, state: stateOf(machine), stubs});
    const fail = (fault: Fault): void => machine.stop({reason: 'fault', fault, address: machine.instructionAddress});
    const end = test.lines[test.lines.length - 1].address;
    this.removers = [
      ...hookExpectations(atlas, machine, () => scene),
      ...Array.from(stubs, ([routine, replacement]) => machine.onAddress(routine, () => (registers.pc = replacement))),
      machine.onAddress(end, () => machine.stop(PASSED)),
      machine.onAddress(returned, () => fail(hasReturned())),
      ...guardCode(test, scene, fail),
    ];
    return scene;
  }

  private load({subject, stackTop}: Test): Loaded {
    const {helpers} = this.suite;
    const machine = new Machine(this.options.is6309);
    const segments = [...segmentsOf(subject), ...segmentsOf(helpers)];
    if (this.build.isOs9) {
      const {from, to} = dataAreaOf(subject);
      const ceiling = Math.min(stackTop - STACK, helpers.at(0)?.address ?? Infinity) & -PAGE;
      for (const {address, bytes} of segments) machine.memory.load(address, bytes);
      machine.registers.dp = (machine.registers.u = from) / PAGE;
      serveSystemCalls(
        machine,
        this.options.console,
        machine.keep({start: from, top: to, limit: Math.max(to, ceiling)}),
      );
    } else {
      start(machine, {kind: 'bare', segments, entry: undefined}, this.options);
    }
    const program = new Atlas(subject);
    const atlas = new Atlas(helpers, 0, program);
    for (const part of [program, atlas]) hookExpectations(part, machine, () => this.scene as Scene);
    return {subject, machine, fresh: machine.save(), program, atlas};
  }
}

const hasReturned = (): Fault =>
  new Fault('test-unfinished', 'the test returned before its `endtest`').note(
    'a test passes only by reaching `endtest`: call a routine with `jsr`, and branch around a stub',
  );

/** A program may use memory that it never names, and a test that has been overwritten could pass. */
function guardCode({lines}: Test, {machine, atlas}: Scene, fail: (fault: Fault) => void): (() => void)[] {
  function write(address: number): void {
    if (lines.includes(atlas.lineAt(machine.instructionAddress) as SourceLine)) return;
    const fault = new Fault('no-room', `this line writes to ${addressText(address)}, where the test's code was put`);
    fail(fault.note('reserve that memory with `rmb`, or move the test with `org` on its first line'));
  }
  const code = segmentsOf(lines.filter(({kind, demand}) => kind === 'code' || demand));
  return code.map(({address, bytes}) => machine.memory.watch(address, address + bytes.length - 1, {write}));
}
