import type {Executable} from '../../machine/loading/executable.js';
import type {Stub} from './stub.js';

export interface Placing {
  /** How far above its own addresses the program lies. */
  readonly base: number;
  /** Where it returns to, if the debugger has called it. This is also the top of its stack. */
  readonly exit?: number;
  /** Whether an address means now what it does in the source. Under OS-9 Level 2 every process has its own. */
  isMapped(address: number): Promise<boolean>;
}

export const AS_ASSEMBLED: Placing = {base: 0, isMapped: () => Promise.resolve(true)};

/** It runs on the stack, and masks interrupts before it steps over itself. */
// prettier-ignore
const WAY_BACK = [
  0x1a, 0x50, // orcc #$50
  0x32, 0x66, // leas 6,s
  0x35, 0xff, // puls cc,a,b,dp,x,y,u,pc
];

const bytesOfWord = (word: number): number[] => [word >> 8, word & 0xff];

/**
 * Calls the program as an interrupt would, so that the machine goes on as it was, even with the debugger gone.
 * There is no `exit` if the machine's stack is not in RAM, or lies where the program goes.
 */
export async function load({connection, registers, memory}: Stub, {segments, entry = 0}: Executable): Promise<Placing> {
  // The machine may have been stopped on its way into an interrupt, which would then replace PC.
  await connection.ask('s');
  registers.forget();
  const {cc, a, b, dp, x, y, u, s, pc} = await registers.values();
  const saved = [cc, a, b, dp, ...[x, y, u, pc].flatMap(bytesOfWord)];
  const exit = (s - saved.length - WAY_BACK.length) & 0xffff;
  const frame = Uint8Array.from([...bytesOfWord(exit), ...WAY_BACK, ...saved]);
  const stack = (s - frame.length) & 0xffff;

  await memory.write(stack, frame);
  for (const {address, bytes} of segments) await memory.write(address, bytes);
  await registers.set('pc', entry);
  const isCovered = segments.some(
    ({address, bytes}) => address < stack + frame.length && address + bytes.length > stack,
  );
  if (isCovered || !(await memory.holds(stack, frame))) return AS_ASSEMBLED;
  await registers.set('s', stack);
  return {...AS_ASSEMBLED, exit};
}
