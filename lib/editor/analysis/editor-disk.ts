import {isPersonal} from '../../cli/caller.js';
import {Disk} from '../../core/host/disk.js';
import {fileHolding, type InputFile} from '../../core/host/host.js';
import {statIfPresent, within} from '../../core/host/paths.js';
import {keyOfFile, stampOf} from '../files.js';

/** A larger file is streamed. */
const LARGEST_HELD = 16 << 20;

/** The disk as an editor has it: unsaved text wins, and only plain files can be read. A pipe might be the server's own. */
export class EditorDisk extends Disk {
  readonly stamps = new Map<string, string>();
  /** By key: what was read, but for the largest files. */
  readonly held = new Map<string, Buffer>();
  private readonly keys = new Map<string, string>();

  constructor(
    folder: string,
    private readonly unsaved: ReadonlyMap<string, Uint8Array>,
  ) {
    super(folder);
  }

  keyOf(name: string): string {
    let key = this.keys.get(name);
    if (key === undefined) this.keys.set(name, (key = keyOfFile(within(this.folder, name))));
    return key;
  }

  override has(name: string): boolean {
    return this.unsaved.has(this.seek(name)) || super.has(name);
  }

  override open(name: string): InputFile | undefined {
    const key = this.seek(name);
    const unsaved = this.unsaved.get(key);
    if (unsaved) return this.hold(key, unsaved);
    if (isPersonal(name) || statIfPresent(within(this.folder, name))?.isFile() === false) {
      throw new Error('it is not a regular file');
    }
    const file = super.open(name);
    if (!file?.size || file.size > LARGEST_HELD) return file;
    try {
      return this.hold(key, file.read(0, file.size));
    } finally {
      file.close();
    }
  }

  override openStandardInput(): never {
    throw new Error('an editor has none to give');
  }

  private seek(name: string): string {
    const key = this.keyOf(name);
    if (!this.stamps.has(key)) this.stamps.set(key, stampOf(key));
    return key;
  }

  private hold(key: string, bytes: Uint8Array): InputFile {
    this.held.set(key, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    return fileHolding(bytes);
  }
}
