// V8's compiler works for a program that runs for minutes. Ours is over before the most thorough optimizations
// have paid for themselves. Loading `node:v8` takes time too, so a small job goes without.
import fs from 'node:fs';

/** A later V8 may lack one of these flags, and would say so on standard error. */
const LATEST_V8_TRIED = 13;

const FLAGS = {
  largeSource: '--max-inlined-bytecode-size=230 --max-inlined-bytecode-size-cumulative=600',
  manyJobs: '--max-inlined-bytecode-size-cumulative=100 --no-use-osr --semi-space-growth-factor=1',
};

/**
 * Small jobs leave only garbage, so a larger young generation would cost them fresh pages and save nothing.
 * From this many lines on, a job may keep enough to need one.
 */
const LINES_OF_A_LARGE_JOB = 20_000;
const LET_YOUNG_GENERATION_GROW = '--semi-space-growth-factor=2';

/** V8 11 would hurry to compile each tiny function by itself, though its callers will inline it. */
const ONLY_IN_V8_11 = '--max-bytecode-size-for-early-opt=0';

let isTuned = false;
let onLargeJob: (() => void) | undefined;

export async function tuneFor(work: keyof typeof FLAGS): Promise<void> {
  const version = parseInt(process.versions.v8);
  if (isTuned || version > LATEST_V8_TRIED) return;
  isTuned = true;
  const {setFlagsFromString} = await import('node:v8');
  setFlagsFromString(`--always-sparkplug --no-turbo-loop-peeling ${FLAGS[work]}`);
  if (work !== 'manyJobs') return;
  if (version === 11) setFlagsFromString(ONLY_IN_V8_11);
  onLargeJob = () => setFlagsFromString(LET_YOUNG_GENERATION_GROW);
}

/** Hears how far a job has got. */
export function tuneForLines(lines: number): void {
  if (lines < LINES_OF_A_LARGE_JOB) return;
  onLargeJob?.();
  onLargeJob = undefined;
}

const HELPER_THREADS = 4;
/** At this much less priority, the four together weigh as much as one thread. */
const HELPERS_NICENESS = 6;
const LOWEST_PRIORITY = 19;

/**
 * Node has four threads for V8's compiler, and where cores are few they take turns with the main one. Their number
 * is fixed by now, but on Linux each has a priority of its own.
 */
export async function putHelpersBehind(): Promise<void> {
  if (process.platform !== 'linux') return;
  const os = await import('node:os');
  if (os.availableParallelism() > HELPER_THREADS) return;
  try {
    const priority = Math.min(os.getPriority() + HELPERS_NICENESS, LOWEST_PRIORITY);
    const threads = fs.readdirSync('/proc/self/task').map(Number);
    // A /proc from another namespace would name other processes' threads.
    if (!threads.includes(process.pid)) return;
    for (const thread of threads) if (thread !== process.pid) os.setPriority(thread, priority);
  } catch {
    // It is only slower without.
  }
}
