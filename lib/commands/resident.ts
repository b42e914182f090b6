// The bundle behind bin/resident.js, the process that `--exec` starts. Its cache holds what a whole build needs,
// so `--batch` runs from it too.
import {ArchiverCommand} from '../cli/archiver.js';
import {AssemblerCommand} from '../cli/assembler/main.js';
import type {Command} from '../cli/caller.js';
import {ignore} from '../cli/common-flags.js';
import {DumperCommand} from '../cli/dumper.js';
import {removePrivateFolder} from '../cli/exec/private-folder.js';
import {Resident} from '../cli/exec/resident.js';
import {LinkerCommand} from '../cli/linker.js';
import {ownProcess} from '../cli/own-process.js';
import {tuneForManyJobs} from '../cli/tuning.js';
import {INTERRUPTS} from '../cli/writing/interrupts.js';
import {rehearsing} from './bundle.js';

const COMMANDS: Readonly<Record<string, Command>> = {
  'lwasm-s': new AssemblerCommand(),
  'lwlink-s': new LinkerCommand(),
  'lwar-s': new ArchiverCommand(),
  'lwobjdump-s': new DumperCommand(),
};

export const commandNamed = (name: string): Command => COMMANDS[name];

export async function main(): Promise<number> {
  const [folder, residents] = process.argv.slice(2);
  // An interrupt is for the command. This process ends after it, with no file half made.
  for (const signal of [...INTERRUPTS, 'SIGQUIT']) process.on(signal, ignore);
  ownProcess();
  await tuneForManyJobs();
  const resident = new Resident(folder, Number(residents), commandNamed);
  await resident.serve().finally(() => resident.isOrphan && removePrivateFolder(folder));
  return 0;
}

export {assembleForThisProcess} from './own-call.js';

const MODULE = `size equ 2
put macro
 ldd #\\1
 endm
 include defs.inc
 mod last,name,1,1,go,size
name fcs /m/
go pshs x,y
 ifne size&1
 put size+1
 else
 leax name,pcr
 endc
 sta 1,u
 bne go
 os9 6
l@ lda ,x+
 tfr a,b
 lbsr l@
 ldb <v
 fcb 1,'a,-size
 fdb last-go,(last-name)/2
 fcc "m"
 andcc #^1
 leay far,pcr
 ldx [far-name,y]
 ldu #GO+far-go
 lbeq far
 zmb 2
far
 clra
 warning w
 emod
last equ *
`;

const DEFINITIONS = ' ifne seen-1\nseen set 1\n* v\n org 0\nv rmb 1\nw equ .+%10\n endc\n ifndef w\n';
const LABELS = Array.from({length: 40}, (_, i) => `l${i} rts\n`).join('');
const OBJECT = ` section code\n export o\n__start export\n__start\no jmp o\n lbsr far\n bra l1\n${LABELS} section bss\nfar rmb 1\n endsect\n`;

export function rehearse(): Promise<void> {
  const files = {'m.asm': MODULE, 'defs.inc': `${DEFINITIONS} endc\n`, 'o.asm': OBJECT};
  const jobs = [
    ['--format=os9', '-DX=1', '-pcondundefzero,noforwardrefmax,nosymbolcase', '--no-warn=ifp1', '-I.', '-om', 'm.asm'],
    ['--obj', '-pundefextern', '-oo', 'o.asm'],
  ];
  return rehearsing(files, async (alone) => {
    const caller = {...alone, hasManyJobs: true};
    // The second round meets an output that stays as it is.
    for (const job of [...jobs, ...jobs]) await commandNamed('lwasm-s').run(job, caller);
    await commandNamed('lwar-s').run(['-c', 'libo.a', 'o'], caller);
    await commandNamed('lwlink-s').run(['--format=os9', '-L.', '-lo', 'o'], caller);
  });
}
