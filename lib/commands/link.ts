// The bundle behind bin/lwlink-s.js, bin/lwar-s.js and bin/lwobjdump-s.js.
import {ArchiverCommand} from '../cli/archiver.js';
import type {Command} from '../cli/caller.js';
import {DumperCommand} from '../cli/dumper.js';
import {LinkerCommand} from '../cli/linker.js';
import {ownArguments, ownProcess} from '../cli/own-process.js';
import {Terminal} from '../cli/terminal.js';
import {OBJECT_MAGIC} from '../formats/object/layout.js';
import {rehearsing} from './bundle.js';

function runAs(name: string, command: Command): Promise<number> {
  const caller = ownProcess();
  return new Terminal(caller, name).attempt(() => command.run(ownArguments(), caller));
}

export const runLinker = (): Promise<number> => runAs('lwlink-s', new LinkerCommand());
export const runArchiver = (): Promise<number> => runAs('lwar-s', new ArchiverCommand());
export const runDumper = (): Promise<number> => runAs('lwobjdump-s', new DumperCommand());

/** One section, with a symbol that it exports and uses. */
const SMALL_OBJECT = `${OBJECT_MAGIC}code\0\0go\0\0\0\0go\0\0\0\0\x02go\0\0\0\0\0\0\x02\0\0\0`;

export function rehearse(): Promise<void> {
  return rehearsing({'a.o': SMALL_OBJECT, script: 'section code load 1000\n'}, async (caller) => {
    await new ArchiverCommand().run(['-c', 'liba.a', 'a.o'], caller);
    await new LinkerCommand().run(['-sscript', '-mmap', 'liba.a'], caller);
  });
}
