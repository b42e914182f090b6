// A build may put its calls in Linux namespaces of their own. A resident cannot see their files, or tell whether
// they still run, so such calls get a process of their own.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {quotedWord} from '../assembler/batch.js';

export const NAMESPACES = ['pid', 'mnt'];

/** A shell's test that it has this process's namespaces, or `true` where none works. `folder` is left open. */
export function outsideSandboxTest(folder: string): string {
  const supervisor = `/proc/${process.pid}`;
  if (!fs.existsSync(supervisor)) return 'true';
  // In a /proc of the sandbox, another process may have this one's number.
  const pairs = [
    [`${supervisor}/fd/${fs.openSync(folder, 'r')}`, quotedWord(folder)],
    ...NAMESPACES.map((name) => [`${supervisor}/ns/${name}`, `/proc/self/ns/${name}`]),
  ];
  const test = pairs.map(([ours, theirs]) => `[ ${ours} -ef ${theirs} ]`).join(' && ');
  return spawnSync('/bin/sh', ['-c', test], {stdio: 'ignore'}).status === 0 ? test : 'true';
}
