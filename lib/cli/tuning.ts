// V8's compiler works for a program that runs for minutes. A batch or a resident is over before the most thorough
// optimizations have paid for themselves.

/** A later V8 may lack one of these flags, and would say so on standard error. */
const LATEST_V8_TRIED = 13;

const FLAGS =
  '--always-sparkplug --no-turbo-loop-peeling --max-inlined-bytecode-size-cumulative=100 --no-use-osr --semi-space-growth-factor=1';

/** V8 11 would hurry to compile each tiny function by itself, though its callers will inline it. */
const ONLY_IN_V8_11 = '--max-bytecode-size-for-early-opt=0';

/**
 * Small jobs leave only garbage, so a larger young generation would cost them fresh pages and save nothing.
 * From this many lines on, a job may keep enough to need one.
 */
const LINES_OF_A_LARGE_JOB = 20_000;
const LET_YOUNG_GENERATION_GROW = '--semi-space-growth-factor=2';

let onLargeJob: (() => void) | undefined;

export async function tuneForManyJobs(): Promise<void> {
  const version = parseInt(process.versions.v8);
  if (version > LATEST_V8_TRIED) return;
  const {setFlagsFromString} = await import('node:v8');
  setFlagsFromString(version === 11 ? `${FLAGS} ${ONLY_IN_V8_11}` : FLAGS);
  onLargeJob = () => setFlagsFromString(LET_YOUNG_GENERATION_GROW);
}

/** Hears how far a job has got. */
export function tuneForLines(lines: number): void {
  if (lines < LINES_OF_A_LARGE_JOB) return;
  onLargeJob?.();
  onLargeJob = undefined;
}
