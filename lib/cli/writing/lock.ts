import fs from 'node:fs';
import path from 'node:path';
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import type {Disk} from '../../core/host/disk.js';
import {errorCode} from '../../core/host/host.js';
import {IS_WINDOWS, statIfPresent, temporaryFolder, uniqueName, within} from '../../core/host/paths.js';
import {wholeFile} from '../../core/host/whole-file.js';
import {legible, nativeName} from '../../core/text/file-names.js';
import {type Caller, diskOf, type Relay} from '../caller.js';
import {ignore} from '../common-flags.js';
import {onInterrupt} from './interrupts.js';
import {writingTo} from './outputs.js';
import {endOfLinks} from './replacement.js';

const RETRY_MILLISECONDS = 5;
/** A holder touches its lock this often. Where its process cannot be seen, only silence tells that it has died. */
const [PULSE_MILLISECONDS, SILENT_TOO_LONG_MILLISECONDS] = [1000, 10_000];
const PATIENCE_SECONDS = 120;

/** What this process's number counts in. Containers that share a folder have the same numbers. */
function realmOfProcesses(): string {
  if (process.platform !== 'linux') return process.getBuiltinModule('node:os').hostname();
  try {
    return fs.readFileSync('/proc/sys/kernel/random/boot_id', 'latin1').trim() + fs.readlinkSync('/proc/self/ns/pid');
  } catch {
    return uniqueName();
  }
}

let realm: string | undefined;
const ownRealm = (): string => (realm ??= realmOfProcesses());

/** What the locks that this process holds have in them: its number, its realm, and a word for that lock alone. */
const held = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function contentsOf(file: string | Buffer): string | undefined {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}

const newMark = (): string => `${process.pid}\n${ownRealm()}\n${uniqueName()}`;

/** Returns false if the file exists. */
function tryToMake(file: string | Buffer, mark: string): boolean {
  try {
    fs.writeFileSync(file, mark, {flag: 'wx'});
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}

function isAbandoned(file: string | Buffer): boolean {
  const mark = contentsOf(file) ?? '';
  const [number, holdersRealm = ownRealm()] = mark.trim().split('\n');
  const holder = Number(number);
  if (!(holder > 0) || holdersRealm !== ownRealm()) {
    const touched = fs.statSync(file, {throwIfNoEntry: false})?.mtimeMs ?? Infinity;
    return Date.now() - touched > SILENT_TOO_LONG_MILLISECONDS;
  }
  // The holder may have let go and ended since the file was read.
  return (holder === process.pid ? !held.has(mark) : !isRunning(holder)) && contentsOf(file) === mark;
}

/** Two processes that both found the lock abandoned must not remove it in turn, so that takes a lock of its own. */
function breakIfAbandoned(lock: string): void {
  const [file, breaker] = [nativeName(lock), nativeName(`${lock}.break`)];
  if (isAbandoned(breaker)) fs.rmSync(breaker, {force: true});
  if (!isAbandoned(file) || !tryToMake(breaker, newMark())) return;
  if (isAbandoned(file)) fs.rmSync(file, {force: true});
  fs.rmSync(breaker, {force: true});
}

/** Beside the file or, where its folder is read-only, in the system's temporary one. */
function lockFor(file: string): string {
  try {
    fs.accessSync(nativeName(path.dirname(file)), fs.constants.W_OK);
    return within(path.dirname(file), `.${path.basename(file)}.lock`);
  } catch {
    return within(
      IS_WINDOWS ? temporaryFolder(process.env) : '/tmp',
      `.lwasm-s-${file.replace(/\W/g, '_').slice(-200)}.lock`,
    );
  }
}

/** Runs an action while no other of our processes changes the file. Just before it does, it must call `confirm`. */
export async function holding<T>(
  name: string,
  disk: Disk,
  relay: Relay | undefined,
  action: (confirm: () => void) => Promise<T>,
): Promise<T> {
  const mark = newMark();
  const lock = await writingTo(name, async () => {
    const wanted = lockFor(endOfLinks(within(disk.folder, name)));
    for (const end = process.uptime() + PATIENCE_SECONDS; !tryToMake(nativeName(wanted), mark);) {
      // Whoever holds it may be a call that waits for this one to step aside.
      relay?.handOver();
      breakIfAbandoned(wanted);
      if (process.uptime() > end) {
        throw new Fault('cannot-write', `${quoted(name)} is still in use by another run`).note(
          `if there is none, remove ${legible(wanted)}`,
        );
      }
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    }
    held.add(mark);
    return nativeName(wanted);
  });
  const isOurs = (): boolean => contentsOf(lock) === mark;
  const pulse = setInterval(() => fs.utimes(lock, new Date(), new Date(), ignore), PULSE_MILLISECONDS);
  function release(): void {
    clearInterval(pulse);
    held.delete(mark);
    if (isOurs()) fs.rmSync(lock, {force: true});
  }
  const stopGuarding = relay ? undefined : onInterrupt(release);
  try {
    return await action(() => {
      if (isOurs()) return;
      throw new Fault('cannot-write', `this run stood still so long that another took ${quoted(name)} over`).note(
        'run it again',
      );
    });
  } finally {
    release();
    stopGuarding?.();
  }
}

/** A file that is about to be changed; empty if there is none. It does not count as an input. */
export function presentContents(name: string, caller: Caller): Uint8Array {
  const stats = statIfPresent(within(caller.folder, name));
  if (stats && !stats.isFile()) throw new Fault('cannot-write', `${quoted(name)} is not a regular file`);
  return stats ? wholeFile(() => diskOf(caller).open(name), quoted(name)) : new Uint8Array(0);
}
