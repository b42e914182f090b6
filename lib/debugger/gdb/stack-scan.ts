// A stub keeps no chain of calls, so it is read off the stack.
import type {Atlas} from '../../testing/atlas.js';
import {instructionIn} from '../instructions.js';
import {type Call, DEVICES, type Target, wordIn} from '../target.js';

/** How far to look where the stack's top is not known. */
const REACH = 256;
const DEEPEST_KNOWN_STACK = 4096;

/** Takes each word that points just behind a call in the source for that call's return address. */
export async function callsOnStack(target: Target, s: number, top: number | undefined, atlas: Atlas): Promise<Call[]> {
  const isBelowTop = top !== undefined && top >= s && top - s <= DEEPEST_KNOWN_STACK;
  const bytes = await target.read(s, Math.max((isBelowTop ? top : Math.min(s + REACH, DEVICES)) - s, 0));
  const calls: Call[] = [];
  for (let at = 0; at + 1 < bytes.length; at++) {
    const next = wordIn(bytes, at);
    const line = atlas.lineAt(next - 1);
    if (line?.kind !== 'code') continue;
    const site = atlas.addressOf(line);
    const {isCall, length, destination} = instructionIn(line.bytes, site, target);
    if (isCall && site + length === next) calls.push({site, routine: destination, stack: s + at++});
  }
  return calls;
}
