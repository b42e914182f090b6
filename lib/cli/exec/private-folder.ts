import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {Fault} from '../../core/diagnostics/fault.js';
import {IS_WINDOWS, temporaryFolder, within} from '../../core/host/paths.js';

/** It must be able to stand in a path, and to hold programs: else a build would go on to the real lwasm. */
export function makePrivateFolder(): string {
  // Each call makes a file there and removes it, which is quickest in memory.
  const inMemory = process.env.TMPDIR || IS_WINDOWS ? [] : ['/dev/shm'];
  const candidates = [...inMemory, temporaryFolder(process.env), '/tmp', '/var/tmp', os.homedir()];
  for (const parent of candidates.map((name) => within(process.cwd(), name))) {
    let folder: string | undefined;
    try {
      if (parent.includes(path.delimiter)) continue;
      folder = fs.mkdtempSync(`${parent}${path.sep}lwasm-s-`);
      fs.writeFileSync(`${folder}/calls`, '', {mode: 0o700});
      fs.accessSync(`${folder}/calls`, fs.constants.X_OK);
      return folder;
    } catch {
      if (folder !== undefined) fs.rmSync(folder, {recursive: true});
    }
  }
  throw new Fault('cannot-write', 'no temporary folder allows running programs').note('set TMPDIR to one that does');
}

/** It is renamed first, since a stub that is still running would make new files in it. */
export function removePrivateFolder(folder: string): void {
  let name = `${folder}.gone`;
  try {
    fs.renameSync(folder, name);
  } catch {
    name = folder;
  }
  fs.rmSync(name, {recursive: true, force: true, maxRetries: 3});
}
