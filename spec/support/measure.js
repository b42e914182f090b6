import {spawnSync} from 'node:child_process';
import path from 'node:path';
import {COMMAND, COMMANDS, ROOT} from './paths.js';

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** Words for the start of a shell line. */
export const NODE = quoted(process.execPath);
export const LWASM_S = `${NODE} ${quoted(COMMAND)}`;
export const WATCHED_LWASM_S = `${NODE} --require ${quoted(path.join(ROOT, 'spec/support/peak-memory.cjs'))} ${quoted(COMMAND)}`;
export const LWLINK_S = `${NODE} ${quoted(COMMANDS['lwlink-s'])}`;
export const GENERATE = `${NODE} ${quoted(path.join(ROOT, 'spec/tools/workload.js'))}`;
export {quoted};

// Extra certificates would double the time that Node takes to start.
const env = {...process.env, NODE_EXTRA_CA_CERTS: undefined};

/** Runs a shell line, which must succeed. Gives its wall time, and the peak memory if it ran `WATCHED_LWASM_S`. */
export function measure(line, cwd) {
  const start = performance.now();
  const {status, output} = spawnSync('sh', ['-c', line], {
    cwd,
    env,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${line}\nended with status ${status}\n${output[2]}`);
  return {seconds, megabytes: (Number(output[3]) * 1024) / 1e6};
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Runs the lines in turn, round after round, so that a busy spell slows them all. Gives for each its time in
 * every round, the median of those, and its greatest memory.
 */
export function race(lines, rounds, cwd) {
  const results = Array.from({length: rounds}, () => Object.values(lines).map((line) => measure(line, cwd)));
  return Object.fromEntries(
    Object.keys(lines).map((name, i) => {
      const times = results.map((round) => round[i].seconds);
      return [
        name,
        {times, seconds: median(times), megabytes: Math.max(...results.map((round) => round[i].megabytes))},
      ];
    }),
  );
}

/** The median, over the rounds of a race, of one time divided by the other. */
export const pairedRatio = (one, other) => median(one.times.map((seconds, round) => seconds / other.times[round]));
