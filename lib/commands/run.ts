// The bundle behind bin/lwrun-s.js.
import {ownArguments, ownProcess} from '../cli/own-process.js';
import {RunnerCommand} from '../cli/run/command.js';
import {Terminal} from '../cli/terminal.js';
import {rehearsing} from './bundle.js';

export function main(): Promise<number> {
  const caller = ownProcess();
  return new Terminal(caller, 'lwrun-s').attempt(() => new RunnerCommand().run(ownArguments(), caller));
}

/** `lda ,x` and `rts`, at $1000. */
const SMALL_PROGRAM = 'S1061000A6843986\nS9031000EC\n';

export function rehearse(): Promise<void> {
  return rehearsing(
    {program: SMALL_PROGRAM},
    async (caller) => void (await new RunnerCommand().run(['program'], caller)),
  );
}
