import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const {bin} = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
export const COMMANDS = Object.fromEntries(Object.entries(bin).map(([name, file]) => [name, path.join(ROOT, file)]));
export const COMMAND = COMMANDS['lwasm-s'];

export const temporaryFolder = () => fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lwasm-s-spec-')));

/** The lwasm to compare with. */
export function referenceCommand() {
  if (process.env.LWASM) return process.env.LWASM.includes('/') ? path.resolve(process.env.LWASM) : process.env.LWASM;
  console.error('Set LWASM to the path of lwasm 4.25.');
  return process.exit(2);
}

/** lwlink or lwar, which stand beside lwasm, or, in a tree that is not installed, in folders beside its own. */
export function besideReference(lwasm, tool) {
  const beside = lwasm.replace(/lwasm(?=[^/]*$)/, tool);
  return fs.existsSync(beside) || !lwasm.includes('/') ? beside : path.join(lwasm, '../..', tool, tool);
}
