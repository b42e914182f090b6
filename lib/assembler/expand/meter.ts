// The limit on what one source line may expand to.
import {cycleText, Fault} from '../../core/diagnostics/fault.js';
import {type Origin, placeText} from '../../core/diagnostics/place.js';
import {grouped, readable} from '../../core/text/text.js';

/** What things count as beside their text, so that whatever multiplies is stopped in seconds, and in little memory. */
export const COST = {
  file: 1024,
  definition: 256,
  /** One that is kept, to be run. */
  test: 2048,
  mark: 16,
  /** Each one beyond a few, as in a list that grows at each call. */
  argument: 32,
};

export const FEW_ARGUMENTS = 16;

/** Only a `while` can go on for ever without nesting, so only there does slow work count. */
export const COST_IN_WHILE = {test: 16, block: 128, paste: 24, outerName: 12, lookAhead: 32};

export class Meter {
  /** Bytes expanded from the source line being worked on. */
  used = 0;
  openWhiles = 0;

  constructor(private readonly limit: number) {}

  hasRoomFor(bytes: number): boolean {
    return this.used + bytes <= this.limit;
  }

  count(bytes: number, origin: Origin): void {
    if ((this.used += bytes) <= this.limit) return;
    const limit = `the limit of ${grouped(this.limit)} bytes (--max-expansion)`;
    throw limitFault(`one source line expands past ${limit}`, origin);
  }

  /** The next line finds out whether this was too much. */
  countInWhile(bytes: number): void {
    if (this.openWhiles > 0) this.used += bytes;
  }
}

/** It names the recursion, or else the outermost `while`, that led to the limit, if there is one. */
export function limitFault(message: string, innermost: Origin): Fault {
  const names: string[] = [];
  const seenAt = new Map<string, number>();
  let loop: Origin | undefined;
  for (let origin: Origin | undefined = innermost; origin; origin = origin.parent) {
    if (origin.kind === 'while') loop = origin;
    if (origin.isLoop) continue;
    const name = origin.kind === 'macro' ? readable(origin.name) : origin.name;
    const earlier = seenAt.get(name);
    if (earlier !== undefined) {
      return new Fault('limit', `${message}: ${cycleText([name, ...names.slice(earlier + 1).reverse()])}`).fatal();
    }
    seenAt.set(name, names.push(name) - 1);
  }
  if (!loop) return new Fault('limit', message).fatal();
  const where = placeText({file: loop.callerFile, number: loop.callerLine});
  return new Fault('limit', `${message}: the \`while\` at ${where} has not ended`).fatal();
}
