import {spawn, type SpawnOptions, type StdioOptions} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {errorCode, reasonFor} from '../../core/host/host.js';
import {IS_WINDOWS} from '../../core/host/paths.js';
import {nativeName, spellingOf} from '../../core/text/file-names.js';
import {quotedWord} from '../assembler/batch.js';
import {inheritedDescriptors} from './inherited.js';
import {canRunNative, nativeStub} from './native/stub.js';
import type {Outcome} from './outcome.js';
import {makePrivateFolder, removePrivateFolder, stubsBeside} from './private-folder.js';
import type {Stub} from './protocol.js';
import {Residents} from './residents.js';
import {outsideSandboxTest} from './sandboxes.js';
import {STUBS_VARIABLE} from './shims.js';
import {SignalRelay} from './signals.js';
import {nodeStub, type Service, shellStub, type Site, STUBS, windowsStub} from './stubs.js';

/** Each resident has to warm up by itself, so there are few. A serial build uses only the first. */
const residentCount = (): number => Math.min(Math.max(os.availableParallelism() >> 1, 1), 4);

const [CANNOT_RUN, NOT_FOUND] = [126, 127];

/** What `--exec` is to do. */
export interface Order {
  readonly command: readonly string[];
  /** Where the command runs; empty for this process's own folder. */
  readonly folder: string;
  readonly records?: boolean;
  /** A folder of shims, by its full name. It goes before the stubs, so that the command finds names that last. */
  readonly shims?: string;
}

/** Runs a command with the stubs on its path. `commands` is the package's bin/. */
export async function supervise({command, folder, records = false, shims}: Order, commands: string): Promise<Outcome> {
  const stdio = stdioFor(inheritedDescriptors());
  const signals = new SignalRelay();
  const residents = new Residents();
  let privateFolder: string | undefined;
  try {
    const site = {folder: (privateFolder = makePrivateFolder()), commands, records};
    const bin = writeStubs(site, serviceOf(site, residents));
    const pathName =
      Object.keys(process.env).find((name) => (IS_WINDOWS ? name.toUpperCase() : name) === 'PATH') ?? 'PATH';
    const folders = [shims ?? [], bin, process.env[pathName] ?? '/usr/bin:/bin'].flat();
    const env = {...process.env, [pathName]: folders.join(path.delimiter), [STUBS_VARIABLE]: bin};
    const run = (words: readonly string[], options?: SpawnOptions): Promise<Outcome> =>
      new Promise((resolve) => {
        const child = spawn(words[0], words.slice(1), {cwd: folder || undefined, env, stdio, ...options});
        signals.command = child;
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
    if (privateFolder !== undefined) removePrivateFolder(privateFolder);
    signals.close();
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
  const bin = stubsBeside(site.folder);
  function write(name: string, contents: string | Buffer): void {
    fs.writeFileSync(`${bin}/${name}`, contents, {mode: 0o700});
    fs.chmodSync(`${bin}/${name}`, 0o755);
  }
  if (!service) write('package.json', '{"type": "commonjs"}');
  for (const stub of STUBS) {
    write(stub.name, contentsOf(stub, site, service));
    if (IS_WINDOWS) write(`${stub.name}.cmd`, windowsStub(stub));
  }
  return bin;
}
