import type fs from 'node:fs';
import {Disk} from '../core/host/disk.js';
import type {Environment, InputFile} from '../core/host/host.js';

/** As a file name: standard input or standard output. */
export const STANDARD = '-';

/** Whoever gave a command line: this process, or another one that this process works for. */
export interface Caller {
  /** Where relative names start; empty for this process's own folder. */
  readonly folder: string;
  readonly environment: Environment;
  isTerminal(fd: 0 | 1 | 2): boolean;
  /** The width of the terminal on standard error. */
  columns(): number;
  /** Writes to standard error. */
  complain(bytes: Uint8Array): void;
  /** More jobs will follow in this process. A relay implies it. */
  readonly hasManyJobs?: boolean;
  /** Present if the caller is another process, whose descriptors are out of reach. */
  readonly relay?: Relay;
}

/** The way to another process. Nothing reaches it before `deliver`, so until then a call can start afresh. */
export interface Relay {
  /** Of its standard output, if that can be found out. */
  outputStats(): fs.BigIntStats | undefined;
  write(bytes: Uint8Array): void;
  /** Resolves once the caller has put out what was written. Rejects if it could not, or has gone. */
  deliver(): Promise<void>;
  /** Called often. It may hand the call over. */
  checkpoint(): void;
  /** Gives the call up to a process of its own. */
  handOver(): never;
}

/** Names that mean something else in each process. */
export const isPersonal = (name: string): boolean => /^\/+(?:dev\/(?!shm\/)|proc\/)/.test(name);

export const NULL_DEVICE = '/dev/null';

/** From this size on, a file is worth a process of its own, which holds up nobody. */
const LARGE_INPUT = 4 << 20;

/** A disk that reads only what is the same for every process, and cannot keep it waiting. */
class RelayedDisk extends Disk {
  constructor(
    {folder, environment}: Caller,
    private readonly relay: Relay,
  ) {
    super(folder, environment);
  }

  override has(name: string): boolean {
    return isPersonal(name) ? this.relay.handOver() : super.has(name);
  }

  override open(name: string): InputFile | undefined {
    const stats = this.takeStats(name);
    const isPlain = !stats || stats.isDirectory() || (stats.isFile() && stats.size < LARGE_INPUT);
    return isPlain && !isPersonal(name) ? super.open(name) : this.relay.handOver();
  }

  override openStandardInput(): never {
    return this.relay.handOver();
  }
}

export const diskOf = (caller: Caller): Disk =>
  caller.relay ? new RelayedDisk(caller, caller.relay) : new Disk(caller.folder, caller.environment);

/** A command line's reader. One of these can answer many calls. */
export interface Command {
  /** Gives the exit status. */
  run(args: readonly string[], caller: Caller): Promise<number>;
}
