import type {Fault} from '../../core/diagnostics/fault.js';
import type {Executable} from '../../machine/loading/executable.js';
import {labelText} from '../../machine/names.js';
import {Atlas} from '../../testing/atlas.js';
import type {Build} from '../../testing/build.js';
import {executableOf} from '../../testing/program-run.js';
import type {Started} from '../debuggee.js';
import type {Output} from '../output.js';
import {NO_TRAPS} from '../target.js';
import {differenceIn} from './differences.js';
import {findModule} from './os9-module.js';
import {AS_ASSEMBLED, load, type Placing} from './placing.js';
import {connectTo, leave, type Stub} from './stub.js';
import {GdbTarget} from './target.js';

export interface StubOrder {
  readonly address: string;
  readonly attaches: boolean;
  readonly output: Output;
  readonly warn: (warning: Fault) => void;
  /** Hears that the stub has gone while nothing was asked of it. */
  readonly lost: (fault: Fault) => void;
}

/** Only OS-9 can load a module. */
async function place(stub: Stub, executable: Executable, {attaches, output}: StubOrder): Promise<Placing> {
  if (executable.kind === 'os9') return findModule(stub, executable.segments[0].bytes);
  if (attaches) return AS_ASSEMBLED;
  const placing = await load(stub, executable);
  if (placing.exit === undefined) {
    output.note("The program cannot return: the machine's stack is in its way, or not in RAM.");
  }
  return placing;
}

export async function startOnStub(order: StubOrder, build: Build): Promise<Started> {
  const {address, output, warn, lost} = order;
  const executable = executableOf(build);
  const stub = await connectTo(address, {lost, print: (bytes) => bytes.forEach((byte) => output.byte('stdout', byte))});
  try {
    const placing = await place(stub, executable, order);
    const atlas = new Atlas(build.modules[0], placing.base);
    const difference = await differenceIn(stub.memory, executable.segments, atlas);
    if (difference) warn(difference);
    const target = new GdbTarget(stub, placing, atlas);
    const root = placing.exit === undefined ? undefined : labelText(atlas, (await target.registers()).pc);
    return {target, atlas, root, first: await target.finishInstruction(NO_TRAPS)};
  } catch (fault) {
    await leave(stub);
    throw fault;
  }
}
