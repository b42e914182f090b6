import fs from 'node:fs';
import path from 'node:path';
import {Fault} from '../diagnostics/fault.js';
import {fileNameOf, nativeName} from '../text/file-names.js';
import {whenReady, writeAll} from './descriptors.js';
import {type Environment, type Host, type InputFile, reasonFor, type ScratchFile} from './host.js';
import {identityOf, IS_WINDOWS, statIfPresent, temporaryFolder, uniqueName, within} from './paths.js';

/** A part of a path that is empty, `.` or `..`. */
const UNTIDY = /(?:^|\/)\.\.?(?:\/|$)|\/\/|^$/;

/** The real file system, as one run sees it. */
export class Disk implements Host {
  /** The regular files opened so far, so that no output overwrites one. */
  readonly inputs = new Set<string>();
  /** What `has` found last. A search is followed at once by a question about its find. */
  private found: {readonly name: string; readonly stats: fs.BigIntStats | undefined} | undefined = undefined;

  /** Relative names start in `folder`, or, if that is empty, in the current one. */
  constructor(
    readonly folder = '',
    private readonly environment: Environment = process.env,
  ) {}

  has(name: string): boolean {
    // Most tries along a search path fail, and this is the cheapest way to learn that.
    if (!fs.existsSync(this.locate(name))) return false;
    const stats = statIfPresent(within(this.folder, name));
    this.found = {name, stats};
    return stats?.isDirectory() === false;
  }

  open(name: string): InputFile | undefined {
    const fd = openIfPresent(this.locate(name));
    if (fd === undefined) return undefined;
    const stats = fs.fstatSync(fd, {bigint: true});
    if (!stats.isDirectory()) return this.input(fd, stats, stats.isFile(), () => fs.closeSync(fd));
    fs.closeSync(fd);
    return undefined;
  }

  openStandardInput(): InputFile {
    return this.input(0, fs.fstatSync(0, {bigint: true}), false, () => undefined);
  }

  list(folder: string): string[] {
    try {
      return fs.readdirSync(this.locate(folder), 'latin1').map(fileNameOf);
    } catch {
      return [];
    }
  }

  tidy(name: string): string {
    if (!IS_WINDOWS && !UNTIDY.test(name)) return name;
    const short = path.normalize(name);
    if (IS_WINDOWS || !name.includes('../')) return short;
    const [meant, found] = [name, short].map((spelling) => statIfPresent(within(this.folder, path.dirname(spelling))));
    const isSame = !meant || (found && identityOf(found) === identityOf(meant));
    return isSame ? short : name.replace(/(?<=^|\/)(?:\.\/+)+/g, '');
  }

  createScratchFile(): ScratchFile | undefined {
    const folder = temporaryFolder(this.environment);
    const name = this.locate(within(folder, uniqueName()));
    let fd: number | undefined;
    try {
      fd = fs.openSync(name, 'wx+', 0o600);
    } catch {
      return undefined;
    }
    // Once unlinked, the file goes with the process, however that ends.
    fs.unlinkSync(name);
    const attempt = (action: (fd: number) => void): void => {
      try {
        action(fd ?? -1);
      } catch (error) {
        throw new Fault('cannot-write', `cannot use a temporary file in ${folder}: ${reasonFor(error)}`).fatal();
      }
    };
    return {
      append: (bytes) => attempt((open) => writeAll(open, bytes)),
      read: (target, position) => attempt((open) => fs.readSync(open, target, 0, target.length, position)),
      close() {
        if (fd !== undefined) fs.closeSync(fd);
        fd = undefined;
      },
    };
  }

  /** What `has` found serves only once. */
  protected takeStats(name: string): fs.BigIntStats | undefined {
    const {found} = this;
    this.found = undefined;
    return found?.name === name ? found.stats : statIfPresent(within(this.folder, name));
  }

  private locate(name: string): string | Buffer {
    return nativeName(within(this.folder, name));
  }

  private input(fd: number, stats: fs.BigIntStats, seekable: boolean, release: () => void): InputFile {
    const isFile = stats.isFile();
    if (isFile) this.inputs.add(identityOf(stats));
    let open = true;
    return {
      size: isFile ? Number(stats.size) : undefined,
      read(position, count, bytes = Buffer.allocUnsafe(count)) {
        const length = whenReady(() => fs.readSync(fd, bytes, 0, count, seekable ? position : null));
        return bytes.subarray(0, length);
      },
      close() {
        if (open) release();
        open = false;
      },
    };
  }
}

function openIfPresent(file: string | Buffer): number | undefined {
  try {
    return fs.openSync(file, 'r');
  } catch (error) {
    if (fs.existsSync(file)) throw error;
    return undefined;
  }
}
