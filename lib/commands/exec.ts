// The bundle that `lwasm-s --exec` loads.
import path from 'node:path';
import {type Outcome, passOn} from '../cli/exec/outcome.js';
import {supervise} from '../cli/exec/supervisor.js';
import {ownArguments, ownProcess} from '../cli/own-process.js';
import {Terminal} from '../cli/terminal.js';

export const execute = (command: readonly string[], folder: string, records: boolean): Promise<Outcome> =>
  supervise(command, folder, path.join(__dirname, '..', 'bin'), records);

/** For a line that is `--exec` and a command, which need not wait for the assembler to load. */
export function main(): Promise<number> {
  const terminal = new Terminal(ownProcess(), 'lwasm-s');
  return terminal.attempt(async () => {
    const command = ownArguments().slice(1);
    const outcome = await execute(command, '', false);
    passOn(outcome, command[0], terminal);
    return outcome.status;
  });
}
