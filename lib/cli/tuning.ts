/**
 * A build of small jobs is over before V8's most thorough optimizations have paid for themselves.
 * Loading `node:v8` takes time too, so single jobs go without.
 */
export async function tuneForManyJobs(): Promise<void> {
  const {setFlagsFromString} = await import('node:v8');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100 --no-turbo-loop-peeling --no-use-osr');
}
