// What bin/lwasm-s.js and the bundles in this folder have in common. A bundle may export `rehearse`,
// which is run before its code cache is made.
import fs from 'node:fs';
import type {Caller} from '../cli/caller.js';
import {ignore} from '../cli/common-flags.js';
import {temporaryFolder, within} from '../core/host/paths.js';

/** Gives the exports of another bundle. */
export type Loader = <Exports>(name: string) => Exports;

/** Runs commands in a folder that holds these files, for a caller that hears nothing. */
export async function rehearsing(
  files: Record<string, string>,
  action: (caller: Caller) => Promise<void>,
): Promise<void> {
  const folder = fs.mkdtempSync(within(temporaryFolder(process.env), 'lwasm-s-'));
  try {
    for (const name in files) fs.writeFileSync(within(folder, name), files[name]);
    await action({folder, environment: {}, isTerminal: () => false, columns: () => 0, complain: ignore});
  } finally {
    fs.rmSync(folder, {recursive: true});
  }
}
