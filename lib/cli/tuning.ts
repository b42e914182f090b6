// V8's compiler works for a program that runs for minutes. Ours is over before the most thorough optimizations
// have paid for themselves. Loading `node:v8` takes time too, so a small job goes without.

/** A later V8 may lack one of these flags, and would say so on standard error. */
const LATEST_V8_TRIED = 13;

const FLAGS = {
  largeSource: '--max-inlined-bytecode-size=230 --max-inlined-bytecode-size-cumulative=600',
  manyJobs: '--max-inlined-bytecode-size-cumulative=100 --no-use-osr --semi-space-growth-factor=16',
};

/** V8 11 would hurry to compile each tiny function by itself, though its callers will inline it. */
const ONLY_IN_V8_11 = '--max-bytecode-size-for-early-opt=0';

let isTuned = false;

export async function tuneFor(work: keyof typeof FLAGS): Promise<void> {
  const version = parseInt(process.versions.v8);
  if (isTuned || version > LATEST_V8_TRIED) return;
  isTuned = true;
  const {setFlagsFromString} = await import('node:v8');
  setFlagsFromString(`--always-sparkplug --no-turbo-loop-peeling ${FLAGS[work]}`);
  if (version === 11 && work === 'manyJobs') setFlagsFromString(ONLY_IN_V8_11);
}
