import {spawn, spawnSync} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import {COMMANDS, temporaryFolder} from './paths.js';

const tools = new Map();

/** With arguments, the tool must also succeed. */
export function hasTool(name) {
  const line = name.includes(' ') ? name : `command -v ${name}`;
  if (!tools.has(name)) tools.set(name, spawnSync('bash', ['-c', line]).status === 0);
  return tools.get(name);
}

/** Runs an action in a new folder that holds `files`. Adds to its result the files that are new or changed. */
export async function inFolder(files, action) {
  const folder = temporaryFolder();
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), {recursive: true});
    fs.writeFileSync(path.join(folder, name), contents);
  }
  const result = await action(folder);
  const written = {};
  for (const name of fs.readdirSync(folder, {recursive: true})) {
    const bytes = fs.lstatSync(path.join(folder, name)).isFile() && fs.readFileSync(path.join(folder, name));
    if (bytes && !(name in files && bytes.equals(Buffer.from(files[name])))) written[name] = bytes;
  }
  await fs.promises.rm(folder, {recursive: true});
  return {...result, written};
}

let environment;

/** It has the package's commands on its path, and no extra certificates, which double Node's start. */
export function commandEnvironment() {
  if (environment) return environment;
  const bin = temporaryFolder();
  process.on('exit', () => fs.rmSync(bin, {recursive: true}));
  fs.chmodSync(bin, 0o755);
  for (const [name, file] of Object.entries(COMMANDS)) fs.symlinkSync(file, path.join(bin, name));
  const PATH = bin + path.delimiter + process.env.PATH;
  return (environment = {...process.env, PATH, NO_COLOR: '', NODE_EXTRA_CA_CERTS: undefined, MAKEFLAGS: undefined});
}

let served;

/** The same, with the commands answered by a resident that lasts as long as this process. */
async function startResident() {
  const command = [COMMANDS['lwasm-s'], '--exec', 'sh', '-c', 'echo "$PATH"; read never'];
  const child = spawn(process.execPath, command, {env: commandEnvironment(), stdio: ['pipe', 'pipe', 'ignore']});
  const [line] = await once(child.stdout, 'data');
  for (const handle of [child, child.stdin, child.stdout]) handle.unref();
  return {...commandEnvironment(), PATH: String(line).trim()};
}

export const servedEnvironment = () => (served ??= startResident());

/** As `shell`, for a line that does not care whether each command is a process. */
export const servedShell = async (line, files) => shell(line, files, await servedEnvironment());

/** Runs a shell line in a new folder that holds `files`. Gives the status, stdout, stderr, and `written`. */
export const shell = (line, files = {}, env) => inFolder(files, (folder) => shellIn(folder, line, env));

export async function shellIn(cwd, line, env = commandEnvironment()) {
  const child = spawn('bash', ['-o', 'pipefail', '-c', line], {cwd, env, stdio: ['ignore', 'pipe', 'pipe']});
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, 'close'),
  ]);
  return {status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString()};
}

/** Lets only so many calls of an async function run at once. */
export function throttled(limit, action) {
  const waiting = [];
  let running = 0;
  return async (...args) => {
    if (running++ >= limit) await new Promise((go) => waiting.push(go));
    try {
      return await action(...args);
    } finally {
      running--;
      waiting.shift()?.();
    }
  };
}
