// The bundle behind bin/lwasm-s.js.
import path from 'node:path';
import {AssemblerCommand, type Extras} from '../cli/assembler/main.js';
import {ownArguments, ownProcess, restoreStreams} from '../cli/own-process.js';
import {Terminal} from '../cli/terminal.js';
import {type Loader, rehearsing} from './bundle.js';

/** Gives the exit status. */
export function main(load: Loader): Promise<number> {
  const caller = ownProcess();
  const command = new AssemblerCommand({
    execute: (...args) => load<Extras>('exec').execute(...args),
    serveEditor: () => (restoreStreams(), load<Extras>('editor').serveEditor()),
  });
  const asCalled = path.parse(process.argv[1]).name === 'lwasm' ? ['--as-lwasm'] : [];
  return new Terminal(caller, 'lwasm-s').attempt(() => command.run([...asCalled, ...ownArguments()], caller));
}

/** V8 caches the functions that have run. Loading them takes time too, so this runs only what every job needs. */
export function rehearse(): Promise<void> {
  return rehearsing({'in.asm': 'go lda #1\n rts\n'}, async (caller) => {
    for (const format of ['--decb', '--raw', '--raw']) {
      await new AssemblerCommand().run([format, '-oout', 'in.asm'], caller);
    }
  });
}
