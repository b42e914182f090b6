import {spawn, type SpawnOptions, type StdioOptions} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {errorCode, reasonFor} from '../../core/host/host.js';
import {IS_WINDOWS} from '../../core/host/paths.js';
import {nativeName, spellingOf} from '../../core/text/file-names.js';
import {quotedWord} from '../assembler/batch.js';
import {ignore} from '../common-flags.js';
import {INTERRUPTS} from '../writing/interrupts.js';
import {inheritedDescriptors} from './inherited.js';
import {canRunNative, nativeStub} from './native/stub.js';
import type {Outcome} from './outcome.js';
import {makePrivateFolder, removePrivateFolder} from './private-folder.js';
import type {Stub} from './protocol.js';
import {Residents} from './residents.js';
import {outsideSandboxTest} from './sandboxes.js';
import {nodeStub, type Service, shellStub, type Site, STUBS, windowsStub} from './stubs.js';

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
  const stdio = stdioFor(inheritedDescriptors());
  const site = {folder: makePrivateFolder(), commands, records};
  const residents = new Residents();
  try {
    const bin = writeStubs(site, serviceOf(site, residents));
    const pathName =
      Object.keys(process.env).find((name) => (IS_WINDOWS ? name.toUpperCase() : name) === 'PATH') ?? 'PATH';
    const env = {...process.env, [pathName]: bin + path.delimiter + (process.env[pathName] ?? '/usr/bin:/bin')};
    const run = (words: readonly string[], options?: SpawnOptions): Promise<Outcome> =>
      new Promise((resolve) => {
        const child = spawn(words[0], words.slice(1), {cwd: folder || undefined, env, stdio, ...options});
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
    removePrivateFolder(site.folder);
    for (const signal of signals) process.off(signal, onSignal);
  }
}

const stdioFor = (inherited: readonly number[]): StdioOptions =>
  Array.from({length: Math.max(2, ...inherited) + 1}, (_, fd) =>
    fd <= 2 || inherited.includes(fd) ? 'inherit' : 'ignore',
  );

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

function serviceOf(site: Site, residents: Residents): Service | undefined {
  const count = residentCount();
  if (!residents.start(site, count)) return undefined;
  return {
    residents: count,
    isOutsideSandbox: outsideSandboxTest(site.folder),
    isNative: !site.records && canRunNative(site.folder),
  };
}

function contentsOf(stub: Stub, site: Site, service: Service | undefined): string | Buffer {
  if (!service) return nodeStub(stub, site);
  const script = shellStub(stub, site, service);
  return service.isNative ? nativeStub(stub, site.folder, service.residents, script) : script;
}

function writeStubs(site: Site, service: Service | undefined): string {
  const bin = `${site.folder}${path.sep}bin`;
  fs.mkdirSync(bin);
  if (!service) fs.writeFileSync(`${bin}/package.json`, '{"type": "commonjs"}');
  for (const stub of STUBS) {
    fs.writeFileSync(`${bin}/${stub.name}`, contentsOf(stub, site, service), {mode: 0o700});
    if (IS_WINDOWS) fs.writeFileSync(`${bin}/${stub.name}.cmd`, windowsStub(stub));
  }
  return bin;
}
