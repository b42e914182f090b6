import fs from 'node:fs';
import path from 'node:path';
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import type {Disk} from '../../core/host/disk.js';
import {errorCode} from '../../core/host/host.js';
import {IS_WINDOWS, statIfPresent, temporaryFolder, within} from '../../core/host/paths.js';
import {wholeFile} from '../../core/host/whole-file.js';
import {legible, nativeName} from '../../core/text/file-names.js';
import {type Caller, diskOf, type Relay} from '../caller.js';
import {onInterrupt} from './interrupts.js';
import {writingTo} from './outputs.js';
import {endOfLinks} from './replacement.js';

const RETRY_MILLISECONDS = 5;
/** A lock is empty only for a moment after it is made. */
const EMPTY_TOO_LONG_MILLISECONDS = 5000;
const PATIENCE_SECONDS = 120;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Returns false if the file exists. */
function tryToMake(file: string | Buffer): boolean {
  try {
    fs.writeFileSync(file, String(process.pid), {flag: 'wx'});
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}

function isAbandoned(file: string | Buffer): boolean {
  try {
    const holder = Number(fs.readFileSync(file, 'latin1'));
    if (!(holder > 0)) return Date.now() - fs.statSync(file).mtimeMs > EMPTY_TOO_LONG_MILLISECONDS;
    // The holder may have let go and ended since the file was read.
    return !isRunning(holder) && Number(fs.readFileSync(file, 'latin1')) === holder;
  } catch {
    return false;
  }
}

/** Two processes that both found the lock abandoned must not remove it in turn, so that takes a lock of its own. */
function breakIfAbandoned(lock: string): void {
  const [file, breaker] = [nativeName(lock), nativeName(`${lock}.break`)];
  if (isAbandoned(breaker)) fs.rmSync(breaker, {force: true});
  if (!isAbandoned(file) || !tryToMake(breaker)) return;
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

/** Runs an action while no other of our processes changes the file. */
export async function holding<T>(
  name: string,
  disk: Disk,
  relay: Relay | undefined,
  action: () => Promise<T>,
): Promise<T> {
  const lock = await writingTo(name, async () => {
    const wanted = lockFor(endOfLinks(within(disk.folder, name)));
    for (const end = process.uptime() + PATIENCE_SECONDS; !tryToMake(nativeName(wanted));) {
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
    return wanted;
  });
  const release = (): void => fs.rmSync(nativeName(lock), {force: true});
  const stopGuarding = relay ? undefined : onInterrupt(release);
  try {
    return await action();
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
