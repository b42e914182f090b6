import path from 'node:path';
import {AssemblerCommand, type Extras} from '../cli/assembler/main.js';
import {ownArguments, ownProcess, restoreStreams} from '../cli/own-process.js';
import {Terminal} from '../cli/terminal.js';
import type {Loader} from './bundle.js';

/** Runs this process's command line as the assembler's, and gives the exit status. */
export function assembleForThisProcess(load: Loader): Promise<number> {
  const caller = ownProcess();
  const command = new AssemblerCommand({
    execute: (...args) => load<Extras>('exec').execute(...args),
    makeShims: (folder) => load<Extras>('exec').makeShims(folder),
    serveEditor: () => (restoreStreams(), load<Extras>('editor').serveEditor()),
    serveDebugger: () => (restoreStreams(), load<Extras>('debugger').serveDebugger()),
    runOnMachine: (...args) => (restoreStreams(), load<Extras>('test').runOnMachine(...args)),
  });
  const asCalled = path.parse(process.argv[1]).name === 'lwasm' ? ['--as-lwasm'] : [];
  return new Terminal(caller, 'lwasm-s').attempt(() => command.run([...asCalled, ...ownArguments()], caller));
}
