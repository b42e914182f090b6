import {Fault} from '../../core/diagnostics/fault.js';
import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {addressText, counted, hex} from '../../core/text/text.js';
import type {Segment} from '../../machine/loading/executable.js';
import type {Atlas} from '../../testing/atlas.js';
import {DEVICES} from '../target.js';
import type {StubMemory} from './memory.js';

/** A warning, if the machine does not hold what the source gives. */
export async function differenceIn(
  memory: StubMemory,
  segments: readonly Segment[],
  atlas: Atlas,
): Promise<Fault | undefined> {
  const [wanted, found] = [new Uint8Array(ADDRESS_SPACE), new Uint8Array(ADDRESS_SPACE)];
  for (const {address, bytes} of segments) {
    const start = address + atlas.shift;
    if (start >= DEVICES) continue;
    const compared = bytes.subarray(0, DEVICES - start);
    wanted.set(compared, start);
    found.set(await memory.read(start, compared.length), start);
  }
  const differing = [...wanted.keys()].filter((address) => wanted[address] !== found[address]);
  if (differing.length === 0) return undefined;
  const inCode = differing.find((address) => atlas.lineAt(address)?.kind === 'code');
  const at = inCode ?? differing[0];
  const count = counted(differing.length, 'byte');
  const fault = new Fault('memory-differs', `memory differs from the source in ${count}`)
    .note(`${addressText(at)} holds $${hex(found[at], 2)}, and this line gives $${hex(wanted[at], 2)}`)
    .note(
      inCode === undefined
        ? 'only data differs, which the program may have changed'
        : 'the machine may have another build, or no RAM there',
    );
  fault.place = atlas.lineAt(at)?.place;
  return fault;
}
