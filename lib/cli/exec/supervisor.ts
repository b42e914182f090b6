import {spawn, type SpawnOptions} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {Fault} from '../../core/diagnostics/fault.js';
import {errorCode, reasonFor} from '../../core/host/host.js';
import {IS_WINDOWS, temporaryFolder, within} from '../../core/host/paths.js';
import {nativeName, spellingOf} from '../../core/text/file-names.js';
import {quotedWord} from '../assembler/batch.js';
import {ignore} from '../common-flags.js';
import {INTERRUPTS} from '../writing/interrupts.js';
import {canRunNative, nativeStub} from './native/stub.js';
import type {Outcome} from './outcome.js';
import {Residents} from './residents.js';
import {nodeStub, shellStub, type Site, STUBS, windowsStub} from './stubs.js';

/** Each resident has to warm up by itself, so there are few. A serial build uses only the first. */
const residentCount = (): number => Math.min(Math.max(os.availableParallelism() >> 1, 1), 4);

const [CANNOT_RUN, NOT_FOUND] = [126, 127];

/** Runs a command in `folder`, with the stubs first on its path. `commands` is the package's bin/. */
export async function supervise(
  command: readonly string[],
  folder: string,
  commands: string,
  records: boolean,
): Promise<Outcome> {
  let forward: (signal: NodeJS.Signals) => void = ignore;
  const onSignal = (signal: NodeJS.Signals): void => forward(signal);
  const signals = IS_WINDOWS ? INTERRUPTS : [...INTERRUPTS, 'SIGQUIT' as const];
  for (const signal of signals) process.on(signal, onSignal);
  const site = {folder: privateFolder(), commands, records};
  const residents = new Residents();
  try {
    const count = residentCount();
    const bin = writeStubs(site, residents.start(site, count) ? count : 0);
    const pathName =
      Object.keys(process.env).find((name) => (IS_WINDOWS ? name.toUpperCase() : name) === 'PATH') ?? 'PATH';
    const env = {...process.env, [pathName]: bin + path.delimiter + (process.env[pathName] ?? '/usr/bin:/bin')};
    const run = (words: readonly string[], options?: SpawnOptions): Promise<Outcome> =>
      new Promise((resolve) => {
        const child = spawn(words[0], words.slice(1), {cwd: folder || undefined, env, stdio: 'inherit', ...options});
        forward = (signal) => void child.kill(signal);
        child.on('error', (error) => resolve(failureToStart(error)));
        child.on('exit', (status, signal) =>
          resolve(signal ? {status: 128 + os.constants.signals[signal], signal} : {status: status ?? 1}),
        );
      });
    let outcome = await run(inUtf8(command, site)).catch(failureToStart);
    // Only cmd can start a batch file.
    if (outcome.problem && IS_WINDOWS) outcome = await run([command.map(forCmd).join(' ')], {shell: true});
    return records ? {...outcome, calls: fs.readFileSync(`${site.folder}/calls`, 'latin1')} : outcome;
  } finally {
    await residents.stop();
    fs.rmSync(site.folder, {recursive: true, force: true, maxRetries: 3});
    for (const signal of signals) process.off(signal, onSignal);
  }
}

const forCmd = (word: string): string => (/^[\w./:\\=-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`);

const failureToStart = (error: unknown): Outcome =>
  errorCode(error) === 'ENOENT'
    ? {status: NOT_FOUND, problem: 'no such command'}
    : {status: CANNOT_RUN, problem: errorCode(error) === 'EACCES' ? 'permission denied' : reasonFor(error)};

/** Node can pass on only UTF-8, so other bytes go through a script. */
function inUtf8(command: readonly string[], {folder}: Site): readonly string[] {
  if (command.every((word) => typeof nativeName(word) === 'string')) return command;
  fs.writeFileSync(`${folder}/command`, spellingOf(`exec ${command.map(quotedWord).join(' ')}\n`), 'latin1');
  return ['/bin/sh', `${folder}/command`];
}

/** It must be able to stand in a path, and to hold programs: else a build would go on to the real lwasm. */
function privateFolder(): string {
  // Each call makes a file there and removes it, which is quickest in memory.
  const inMemory = process.env.TMPDIR || IS_WINDOWS ? [] : ['/dev/shm'];
  const candidates = [...inMemory, temporaryFolder(process.env), '/tmp', '/var/tmp', os.homedir()];
  for (const parent of candidates.map((name) => within(process.cwd(), name))) {
    let folder: string | undefined;
    try {
      if (parent.includes(path.delimiter)) continue;
      folder = fs.mkdtempSync(`${parent}${path.sep}lwasm-s-`);
      fs.writeFileSync(`${folder}/calls`, '', {mode: 0o700});
      fs.accessSync(`${folder}/calls`, fs.constants.X_OK);
      return folder;
    } catch {
      if (folder !== undefined) fs.rmSync(folder, {recursive: true});
    }
  }
  throw new Fault('cannot-write', 'no temporary folder allows running programs').note('set TMPDIR to one that does');
}

function writeStubs(site: Site, residents: number): string {
  const bin = `${site.folder}${path.sep}bin`;
  fs.mkdirSync(bin);
  if (residents === 0) fs.writeFileSync(`${bin}/package.json`, '{"type": "commonjs"}');
  const isNative = residents > 0 && !site.records && canRunNative(site.folder);
  for (const stub of STUBS) {
    const file = `${bin}/${stub.name}`;
    const script = isNative ? `${site.folder}/${stub.name}.sh` : file;
    const text = residents > 0 ? shellStub(stub, site, residents, isNative) : nodeStub(stub, site);
    fs.writeFileSync(script, text, {mode: 0o700});
    if (isNative) fs.writeFileSync(file, nativeStub(stub, site.folder, residents, script), {mode: 0o700});
    if (IS_WINDOWS) fs.writeFileSync(`${file}.cmd`, windowsStub(stub));
  }
  return bin;
}
