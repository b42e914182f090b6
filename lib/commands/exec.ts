// The bundle that `lwasm-s --exec` and `--shims` load.
import path from 'node:path';
import {type Outcome, passOn} from '../cli/exec/outcome.js';
import {writeShims} from '../cli/exec/shims.js';
import {type Order, supervise} from '../cli/exec/supervisor.js';
import {ownArguments, ownProcess} from '../cli/own-process.js';
import {Terminal} from '../cli/terminal.js';

const COMMANDS = path.join(__dirname, '..', 'bin');

export const execute = (order: Order): Promise<Outcome> => supervise(order, COMMANDS);

export const makeShims = (folder: string): void => writeShims(folder, COMMANDS);

/** For a line that is `--exec` and a command, which need not wait for the assembler to load. */
export function main(): Promise<number> {
  const terminal = new Terminal(ownProcess(), 'lwasm-s');
  return terminal.attempt(async () => {
    const command = ownArguments().slice(1);
    const outcome = await execute({command, folder: ''});
    passOn(outcome, command[0], terminal);
    return outcome.status;
  });
}
