// A whole program on the machine, as `--run` and the debugger have it.
import {joined} from '../formats/pieces.js';
import type {Executable} from '../machine/loading/executable.js';
import {checked, executableIn} from '../machine/loading/recognise.js';
import type {Machine} from '../machine/machine.js';
import {Atlas} from './atlas.js';
import type {Build} from './build.js';
import {hookExpectations, type Scene} from './expect-hooks.js';
import {stateOf} from './machine-view.js';
import {segmentsOf} from './source-line.js';

/** Whatever the format, each byte goes to its own address. Throws a `Fault` if there is nothing to run. */
export function executableOf({isOs9, product, lines}: Build): Executable {
  const {entry, run} = product.program;
  const [{name}] = run.settings.sources;
  return isOs9
    ? executableIn(joined(product.code()), name)
    : checked({kind: 'bare', segments: segmentsOf(lines), entry: entry & 0xffff}, name);
}

/** For a program that has been loaded, an OS-9 module at `base`. From now on its `expect`s are checked. */
export function sceneOfRun({modules}: Build, machine: Machine, base: number): Scene {
  const scene = {machine, atlas: new Atlas(modules[0], base), state: stateOf(machine)};
  hookExpectations(scene.atlas, machine, () => scene);
  return scene;
}
