import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {Fault} from '../../core/diagnostics/fault.js';
import {IS_WINDOWS, temporaryFolder, within} from '../../core/host/paths.js';

/** Enough for the stubs, and for the calls and messages of a parallel build. */
const ROOM_NEEDED = 256 << 10;

/** The stubs lie beside the private folder, where a part of the build that runs as another user can find them. */
export const stubsBeside = (folder: string): string => path.join(path.dirname(folder), 'bin');

function furnish(root: string): string {
  const folder = path.join(root, 'private');
  fs.mkdirSync(folder, 0o700);
  // A shell's stub compares its own group with this folder's.
  if (process.getegid) fs.chownSync(folder, -1, process.getegid());
  fs.writeFileSync(`${folder}/calls`, Buffer.alloc(ROOM_NEEDED), {mode: 0o700});
  fs.truncateSync(`${folder}/calls`);
  fs.accessSync(`${folder}/calls`, fs.constants.X_OK);
  fs.mkdirSync(stubsBeside(folder));
  for (const open of [root, stubsBeside(folder)]) fs.chmodSync(open, 0o755);
  return folder;
}

/** It must have room, be able to stand in a path, and let programs run: else a build would go on to the real lwasm. */
export function makePrivateFolder(): string {
  // Each call makes a file there and removes it, which is quickest in memory.
  const inMemory = process.env.TMPDIR || IS_WINDOWS ? [] : ['/dev/shm'];
  const candidates = [...inMemory, temporaryFolder(process.env), '/tmp', '/var/tmp', os.homedir()];
  for (const parent of candidates.map((name) => within(process.cwd(), name))) {
    let root: string | undefined;
    try {
      if (parent.includes(path.delimiter)) continue;
      return furnish((root = fs.mkdtempSync(`${fs.realpathSync.native(parent)}${path.sep}lwasm-s-`)));
    } catch {
      if (root !== undefined) fs.rmSync(root, {recursive: true});
    }
  }
  throw new Fault('cannot-write', 'no temporary folder has room and allows running programs').note(
    'set TMPDIR to one that does',
  );
}

/** With its stubs. They are renamed first, since one that is still running would make new files. */
export function removePrivateFolder(folder: string): void {
  const root = path.dirname(folder);
  let name = `${root}.gone`;
  try {
    fs.renameSync(root, name);
  } catch {
    name = root;
  }
  fs.rmSync(name, {recursive: true, force: true, maxRetries: 3});
}
