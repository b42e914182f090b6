import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {wordIn} from '../target.js';
import {DEVICES} from './memory.js';
import type {Placing} from './placing.js';
import type {Stub} from './stub.js';

const SYNC = Buffer.of(0x87, 0xcd);
/** The part that every kind of module has, with its parity. */
const HEADER_SIZE = 9;
const NAME_FIELD = 4;

/** Undefined if the bytes do not start with a header. */
function nameOf(module: Uint8Array): string | undefined {
  if (module.subarray(0, HEADER_SIZE).reduce((parity, byte) => parity ^ byte, 0) !== 0xff) return undefined;
  const rest = module.subarray(wordIn(module, NAME_FIELD));
  return Buffer.from(rest.subarray(0, rest.findIndex((byte) => byte >= 0x80) + 1)).toString('ascii');
}

/** Of the modules with its name, this takes the one that is running, or else one with the very same bytes. */
export async function findModule({memory, registers}: Stub, module: Uint8Array): Promise<Placing> {
  const name = nameOf(module) ?? '';
  const all = await memory.read(0, DEVICES);
  const bases: number[] = [];
  for (let base = -1; (base = all.indexOf(SYNC, base + 1)) >= 0;) {
    if (nameOf(all.subarray(base))?.toLowerCase() === name.toLowerCase()) bases.push(base);
  }
  const {pc} = await registers.values();
  const base =
    bases.find((at) => pc >= at && pc < at + module.length) ??
    bases.find((at) => all.subarray(at, at + module.length).equals(module)) ??
    bases.at(0);
  if (base === undefined) {
    throw new Fault('gdb-stub', `the module ${quoted(name)} is not in the memory that the processor sees`).note(
      '`load` it in OS-9 first; under Level 2, attach while it runs',
    );
  }
  const header = all.subarray(base, base + HEADER_SIZE);
  return {base, isMapped: () => memory.holds(base, header)};
}
