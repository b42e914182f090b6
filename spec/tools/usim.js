// Runs programs under `lwrun-s --usim` and under CMOC's usim, and compares what they print and their status.
//   USIM=/path/to/usim node spec/tools/usim.js FILE.srec...
import {spawnSync} from 'node:child_process';
import {COMMANDS} from '../support/paths.js';
import {pathFromEnvironment} from '../support/references.js';

const usim = pathFromEnvironment('USIM', "CMOC's usim");
const files = process.argv.slice(2);
const run = (command, ...args) => spawnSync(command, args, {stdio: ['ignore', 'pipe', 'pipe'], timeout: 60_000});

const different = files.filter((file) => {
  const ours = run(process.execPath, COMMANDS['lwrun-s'], '--6809', '--usim', file);
  const theirs = run(usim, file);
  if (ours.status !== null && ours.status === theirs.status && ours.stdout.equals(theirs.stdout)) return false;
  console.log(
    `${file}: status ${ours.status} and ${ours.stdout.length} bytes, not ${theirs.status} and ${theirs.stdout.length}`,
  );
  process.stdout.write(ours.stderr);
  return true;
});
console.log(`${files.length} programs, ${different.length} different`);
if (different.length > 0 || files.length === 0) process.exitCode = 1;
