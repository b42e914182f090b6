import {EventEmitter} from 'node:events';
import fs from 'node:fs';
import {Fault} from '../core/diagnostics/fault.js';
import {writeAll} from '../core/host/descriptors.js';
import {IS_WINDOWS, statIfPresent} from '../core/host/paths.js';
import {fileNameOf} from '../core/text/file-names.js';
import {type Caller, NULL_DEVICE} from './caller.js';

/** A variable by which a resident that hands a call back says how many bytes of its messages it has shown. */
export const ALREADY_SHOWN = '_LWASM_S_SHOWN';

const STREAM_NAMES = ['stdin', 'stdout', 'stderr'];
const STREAM_PROPERTIES = STREAM_NAMES.map((name) => Object.getOwnPropertyDescriptor(process, name));

const streamOn = (fd: number): Partial<NodeJS.WriteStream> | undefined =>
  STREAM_PROPERTIES[fd]?.get?.call(process) as Partial<NodeJS.WriteStream> | undefined;

/** As much of a stream as `console` needs, through which Node gives its own warnings. */
const standInFor = (fd: number): EventEmitter =>
  Object.assign(new EventEmitter(), {write: (text: string) => (writeAll(fd, Buffer.from(text)), true)});

/** Undoes what `ownProcess` did to the standard streams. */
export function restoreStreams(): void {
  STREAM_NAMES.forEach((name, fd) => Object.defineProperty(process, name, STREAM_PROPERTIES[fd] ?? {}));
}

/**
 * This process as the caller. Node makes its standard streams when they are first touched, as every `pipe()`
 * does. For a pipe that is slow, and stops it blocking. So stand-ins take their place, and they are made only for a device.
 */
export function ownProcess(): Caller {
  STREAM_NAMES.forEach((name, fd) => Object.defineProperty(process, name, {value: standInFor(fd), configurable: true}));
  let toSkip = Number(process.env[ALREADY_SHOWN]) || 0;
  return {
    folder: '',
    environment: process.env,
    isTerminal(fd) {
      try {
        const stats = fs.fstatSync(fd, {bigint: true});
        const isNull = (): boolean => !IS_WINDOWS && stats.rdev === statIfPresent(NULL_DEVICE)?.rdev;
        return stats.isCharacterDevice() && !isNull() && streamOn(fd)?.isTTY === true;
      } catch {
        return false;
      }
    },
    columns: () => streamOn(2)?.columns || 80,
    complain(bytes) {
      try {
        const unseen = bytes.subarray(toSkip);
        toSkip -= bytes.length - unseen.length;
        writeAll(2, unseen);
      } catch {
        // There is nowhere left to say so, and the exit status still tells.
      }
    },
  };
}

/** Node replaces the bytes of an argument that are not UTF-8. Linux still has them. */
export function ownArguments(): string[] {
  const args = process.argv.slice(2);
  if (!args.some((arg) => arg.includes('\ufffd'))) return args;
  try {
    const words = fs.readFileSync('/proc/self/cmdline', 'latin1').split('\0');
    return words.slice(-args.length - 1, -1).map(fileNameOf);
  } catch {
    throw new Fault('bad-usage', 'an argument is not UTF-8, and on this system its bytes cannot be recovered');
  }
}
