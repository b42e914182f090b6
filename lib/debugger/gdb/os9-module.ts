import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {DEVICES, wordIn} from '../target.js';
import type {Placing} from './placing.js';
import type {Stub} from './stub.js';

const SYNC = Buffer.of(0x87, 0xcd);
/** The part that every kind of module has, with its parity. */
const HEADER_SIZE = 9;
const NAME_FIELD = 4;
/** Where Level 1 keeps the start and the end of its directory of modules. */
const DIRECTORY_BOUNDS = 0x26;
const DIRECTORY_ENTRY_SIZE = 4;

/** Undefined if the bytes do not start with a header. */
function nameOf(module: Uint8Array): string | undefined {
  if (module.subarray(0, HEADER_SIZE).reduce((parity, byte) => parity ^ byte, 0) !== 0xff) return undefined;
  const rest = module.subarray(wordIn(module, NAME_FIELD));
  return Buffer.from(rest.subarray(0, rest.findIndex((byte) => byte >= 0x80) + 1)).toString('ascii');
}

/** The modules that Level 1 knows. Any other system gives addresses where none is. */
function directoryIn(memory: Uint8Array): Set<number> {
  const [start, end] = [wordIn(memory, DIRECTORY_BOUNDS), wordIn(memory, DIRECTORY_BOUNDS + 2)];
  const entries = new Set<number>();
  for (let at = start; at < end; at += DIRECTORY_ENTRY_SIZE) entries.add(wordIn(memory, at));
  return entries;
}

/** Disk buffers and freed memory hold copies too, so its name alone does not settle which is the module. */
export async function findModule({memory, registers}: Stub, module: Uint8Array): Promise<Placing> {
  const name = nameOf(module) ?? '';
  const all = await memory.read(0, DEVICES);
  const bases: number[] = [];
  for (let base = -1; (base = all.indexOf(SYNC, base + 1)) >= 0;) {
    if (nameOf(all.subarray(base))?.toLowerCase() === name.toLowerCase()) bases.push(base);
  }
  const {pc} = await registers.values();
  const directory = directoryIn(all);
  const base =
    bases.find((at) => pc >= at && pc < at + module.length) ??
    bases.find((at) => directory.has(at)) ??
    bases.find((at) => all.subarray(at, at + module.length).equals(module)) ??
    bases.at(0);
  if (base === undefined) {
    throw new Fault('gdb-stub', `the module ${quoted(name)} is not in the memory that the processor sees`).note(
      '`load` it in OS-9 first; under Level 2, attach while it runs',
    );
  }
  const header = all.subarray(base, base + HEADER_SIZE);
  return {base, isMapped: async (at) => at < base || at >= base + module.length || memory.holds(base, header)};
}
