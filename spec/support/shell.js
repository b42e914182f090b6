import {spawn, spawnSync} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import {COMMAND, temporaryFolder} from './paths.js';

export const hasTool = (name) => spawnSync('bash', ['-c', `command -v ${name}`]).status === 0;

/**
 * Runs a shell line in a new folder that holds `files`, with `lwasm-s` on the path.
 * Gives the status, stdout, stderr, and the files that are new or changed.
 */
export async function shell(line, files = {}, {command = COMMAND} = {}) {
  const root = temporaryFolder();
  const [bin, cwd] = ['bin', 'work'].map((name) => fs.mkdirSync(path.join(root, name), {recursive: true}));
  fs.symlinkSync(command, path.join(bin, 'lwasm-s'));
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), {recursive: true});
    fs.writeFileSync(path.join(cwd, name), contents);
  }
  const env = {...process.env, PATH: bin + path.delimiter + process.env.PATH, NO_COLOR: ''};
  const child = spawn('bash', ['-o', 'pipefail', '-c', line], {cwd, env, stdio: ['ignore', 'pipe', 'pipe']});
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, 'close'),
  ]);

  const written = {};
  for (const name of fs.readdirSync(cwd, {recursive: true})) {
    const bytes = fs.lstatSync(path.join(cwd, name)).isFile() && fs.readFileSync(path.join(cwd, name));
    if (bytes && !(name in files && bytes.equals(Buffer.from(files[name])))) written[name] = bytes;
  }
  fs.rmSync(root, {recursive: true});
  return {status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString(), written};
}

/** Lets only so many calls of an async function run at once. */
export function throttled(limit, action) {
  const lanes = Array.from({length: limit}, () => Promise.resolve());
  let calls = 0;
  return (...args) => {
    const lane = calls++ % limit;
    const result = lanes[lane].then(() => action(...args));
    lanes[lane] = result.catch(() => undefined);
    return result;
  };
}
