import fs from 'node:fs';
import path from 'node:path';
import {writeAll} from '../../core/host/descriptors.js';
import {CHUNK_SIZE, errorCode, type Host} from '../../core/host/host.js';
import {realPath, uniqueName, within} from '../../core/host/paths.js';
import {Spool} from '../../core/storage/spool.js';
import {fileNameOf, nativeName} from '../../core/text/file-names.js';
import {ignore} from '../common-flags.js';

const MOST_LINKS = 40;
const LONGEST_COMPARED = 1n << 18n;
const NOT_ALLOWED = new Set(['EACCES', 'EPERM', 'EROFS', 'ENOTSUP', 'EINVAL']);

const isNotAllowed = (error: unknown): boolean => NOT_ALLOWED.has(errorCode(error) ?? '');

/**
 * Node cannot read an access list. But with one, the bits for the group are the most that anyone on the list may do,
 * and a new file would grant those to the group. So they are suspect where they are not what a `fresh` file gets.
 */
const mayHaveAccessList = (mode: bigint, fresh: bigint): boolean =>
  ((mode >> 3n) & ~mode & 7n) !== 0n && mode !== fresh;

/**
 * The new contents of a file, kept aside until `commit`. They are written beside it and renamed. Where
 * that is not allowed, or would cost the file its owner, its other links or its access list, they are copied into it. A file
 * whose contents have not changed, as in most of a rebuild, is only touched: a rename over it would wait for the disk.
 */
export class Replacement {
  private temporary: string | undefined = undefined;
  private fd: number | undefined = undefined;
  private copy: Spool | undefined = undefined;
  /** The present contents, for as long as the new ones agree with them, and how many bytes have. */
  private present: Buffer | undefined = undefined;
  private agreed = 0;
  private beforeChange: () => void = ignore;

  /** `file` is no symbolic link. */
  constructor(
    private readonly file: string,
    private readonly existing: fs.BigIntStats | undefined,
    private readonly host: Host,
  ) {}

  /** `beforeChange` is called before anything is done that an interrupt would leave half done. */
  open(beforeChange: () => void): void {
    const {existing} = this;
    this.beforeChange = beforeChange;
    if (!existing) return void this.openBeside();
    this.present = existing.size <= LONGEST_COMPARED ? this.readPresent(Number(existing.size)) : undefined;
    if (!this.present) this.openToDiffer(existing);
  }

  write(bytes: Uint8Array): void {
    if (this.present?.subarray(this.agreed, this.agreed + bytes.length).equals(bytes) === false) this.differ();
    if (this.present) this.agreed += bytes.length;
    else if (this.copy) this.copy.bytes(bytes, 0, bytes.length);
    else writeAll(this.fd as number, bytes);
  }

  finish(): void {
    if (this.present && (this.agreed !== this.present.length || this.agreed === 0)) this.differ();
    if (!this.present) this.close();
  }

  private close(): void {
    const {fd} = this;
    this.fd = undefined;
    if (fd !== undefined) fs.closeSync(fd);
  }

  commit(): void {
    // One byte is enough to give the file a new time.
    if (this.present) return (writeAll(this.fd as number, this.present.subarray(0, 1), 0), this.close());
    if (this.copy) return this.overwrite(this.copy);
    const [from, to] = [nativeName(this.temporary as string), nativeName(this.file)];
    try {
      fs.renameSync(from, to);
      this.temporary = undefined;
    } catch (error) {
      // A file that is mounted, or open on Windows, can be written but not replaced.
      if (!this.existing || (errorCode(error) !== 'EBUSY' && !isNotAllowed(error))) throw error;
      fs.writeFileSync(to, fs.readFileSync(from));
    }
  }

  cleanUp(): void {
    this.copy?.close();
    this.close();
    if (this.temporary !== undefined) fs.rmSync(nativeName(this.temporary), {force: true});
    this.temporary = undefined;
  }

  /** Leaves the file open, for as long as the new contents agree. */
  private readPresent(size: number): Buffer | undefined {
    try {
      this.fd = fs.openSync(nativeName(this.file), fs.constants.O_RDWR);
      const bytes = Buffer.allocUnsafe(size + 1);
      if (fs.readSync(this.fd, bytes, 0, size + 1, 0) === size) return bytes.subarray(0, size);
    } catch {
      // It may still be possible to replace it.
    }
    return undefined;
  }

  private differ(): void {
    const agreed = (this.present as Buffer).subarray(0, this.agreed);
    this.present = undefined;
    this.openToDiffer(this.existing as fs.BigIntStats);
    this.write(agreed);
  }

  private openToDiffer(existing: fs.BigIntStats): void {
    this.close();
    fs.accessSync(nativeName(this.file), fs.constants.W_OK);
    this.beforeChange();
    if (existing.nlink === 1n && this.openLike(existing)) return;
    this.cleanUp();
    this.copy = new Spool(this.host);
  }

  private openBeside(): number {
    this.beforeChange();
    const temporary = within(path.dirname(this.file), uniqueName());
    this.fd = fs.openSync(nativeName(temporary), 'wx');
    this.temporary = temporary;
    return this.fd;
  }

  /** Returns whether a file with the same owner and mode could be made. */
  private openLike({uid, gid, mode}: fs.BigIntStats): boolean {
    try {
      const fd = this.openBeside();
      const made = fs.fstatSync(fd, {bigint: true});
      if (mayHaveAccessList(mode, made.mode)) return false;
      if (made.uid !== uid || made.gid !== gid) fs.fchownSync(fd, Number(uid), Number(gid));
      if (made.mode !== mode) fs.fchmodSync(fd, Number(mode));
      return true;
    } catch (error) {
      if (isNotAllowed(error)) return false;
      throw error;
    }
  }

  /** The part that makes the file longer goes first, so that a full disk is found while the old bytes are whole. */
  private overwrite(contents: Spool): void {
    const fd = (this.fd = fs.openSync(nativeName(this.file), fs.constants.O_WRONLY));
    const {size} = fs.fstatSync(fd);
    function put(from: number, to: number): void {
      for (let at = from; at < to; at += CHUNK_SIZE) writeAll(fd, contents.read(at, Math.min(CHUNK_SIZE, to - at)), at);
    }
    try {
      put(size, contents.length);
    } catch (error) {
      fs.ftruncateSync(fd, size);
      throw error;
    }
    put(0, Math.min(size, contents.length));
    if (size > contents.length) fs.ftruncateSync(fd, contents.length);
    this.close();
  }
}

/** The file that a name leads to, which need not exist yet. */
export function endOfLinks(name: string): string {
  let file = name;
  for (let links = 0; links < MOST_LINKS; links++) {
    file = path.join(realPath(path.dirname(file)), path.basename(file));
    if (!fs.lstatSync(nativeName(file), {bigint: true, throwIfNoEntry: false})?.isSymbolicLink()) break;
    file = within(path.dirname(file), fileNameOf(fs.readlinkSync(nativeName(file), 'latin1')));
  }
  return file;
}
