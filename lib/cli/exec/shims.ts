// `--shims`: lasting commands with LWTOOLS' names.
import fs from 'node:fs';
import path from 'node:path';
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {errorCode, reasonFor} from '../../core/host/host.js';
import {IS_WINDOWS, statIfPresent} from '../../core/host/paths.js';
import {nativeName} from '../../core/text/file-names.js';
import {quotedWord} from '../assembler/batch.js';
import type {Stub} from './protocol.js';
import {OLD_NAMES} from './stubs.js';

/** Under `--exec`, this variable has the folder of the stubs. */
export const STUBS_VARIABLE = '_LWASM_S_EXEC';

const MARK = 'Written by lwasm-s --shims';
const LONGEST_SHIM = 16_384n;

/** Node or the package may move in an upgrade, and then the path has to find them. */
function script({name, words: [command, ...flags]}: Stub, commands: string): string {
  const [node, file] = [process.execPath, path.join(commands, `${command}.js`)].map(quotedWord);
  const args = [...flags, '"$@"'].join(' ');
  return `#!/bin/sh
# ${MARK}.
[ -n "\${${STUBS_VARIABLE}-}" ] && [ -x "$${STUBS_VARIABLE}/${name}" ] && exec "$${STUBS_VARIABLE}/${name}" "$@"
[ -x ${node} ] && [ -f ${file} ] && exec ${node} ${file} ${args}
exec ${command} ${args}
`;
}

const batchFile = ({words: [command, ...flags]}: Stub, commands: string): string =>
  `@rem ${MARK}.\r\n@"${process.execPath}" "${path.join(commands, `${command}.js`)}" ${[...flags, '%*'].join(' ')}\r\n`;

function isForeign(file: string): boolean {
  const stats = statIfPresent(file, fs.lstatSync);
  if (!stats) return false;
  return !stats.isFile() || stats.size > LONGEST_SHIM || !fs.readFileSync(nativeName(file), 'latin1').includes(MARK);
}

/** `commands` is the package's bin/. Only shims are replaced. */
export function writeShims(folder: string, commands: string): void {
  const shims = OLD_NAMES.flatMap((stub) => [
    {file: `${folder}/${stub.name}`, text: script(stub, commands)},
    ...(IS_WINDOWS ? [{file: `${folder}/${stub.name}.cmd`, text: batchFile(stub, commands)}] : []),
  ]);
  try {
    const foreign = shims.find(({file}) => isForeign(file));
    if (foreign) {
      throw new Fault('cannot-write', `${quoted(foreign.file)} is there already, and is no shim`).note(
        'move it away, or name another folder',
      );
    }
    fs.mkdirSync(nativeName(folder), {recursive: true});
    for (const {file, text} of shims) {
      // A build may be running the old one.
      const fresh = nativeName(`${file}.${process.pid}`);
      fs.writeFileSync(fresh, text, {mode: 0o777});
      fs.renameSync(fresh, nativeName(file));
    }
  } catch (error) {
    if (error instanceof Fault || errorCode(error) === undefined) throw error;
    throw new Fault('cannot-write', `cannot write shims into ${quoted(folder)}: ${reasonFor(error)}`);
  }
}
