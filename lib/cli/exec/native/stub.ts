// Starting a shell takes longer than assembling a module does. So, where it can, a stub is a program of its own
// that makes the call and ends if all went well in silence. For anything else it becomes the shell's stub.
// What `open` gives is not checked, since the next call fails on it.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {statIfPresent} from '../../../core/host/paths.js';
import {Answer, Event, type Stub, VARIABLES} from '../protocol.js';
import {NAMESPACES} from '../sandboxes.js';
import {NUMBERS, TERMINAL_TESTS, TEXTS} from './call.js';
import {type Cell, CELL_SIZE, type Extent, LinuxProgram, SystemCall} from './linux-program.js';

const {O_CREAT, O_EXCL, O_NONBLOCK, O_RDONLY, O_RDWR, O_WRONLY} = fs.constants;
const [O_CLOEXEC, F_SETFL, TCGETS, RLIMIT_FSIZE, UNLIMITED, INODE_IN_STAT] = [0x80000, 4, 0x5401, 1, -1, 8];

/** Their numbers have one digit. A call that finds them all taken leaves the others to the shell. */
const SLOTS_TRIED = 10;
const [ROOM_FOR_PID, ROOM_FOR_STRUCT, ROOM_FOR_FOLDER, ROOM_FOR_FILE] = [16, 256, 4096, 256 << 10];
const SUCCESS = Buffer.from(`${Answer.Success}\n`);
const [OWN_PROCESS, COMMAND_LINE] = ['/proc/self', '/proc/self/cmdline'];
const CANNOT_RUN = 126;

/** The label where the program gives way to the shell. */
const SHELL = 'shell';

/** `script` is the text of the shell's stub. */
export function nativeStub({name, words}: Stub, folder: string, residents: number, script: string): Buffer {
  const program = new LinuxProgram();
  const [claimed, slot, requests, answers, fd, answer, pidLength] = Array.from({length: 7}, () => program.cell());
  const pid = {start: program.room(ROOM_FOR_PID), length: pidLength};

  function tell(event: Event): void {
    program.call(SystemCall.Open, requests, O_RDWR | O_CLOEXEC).storeIn(fd);
    program.write(fd, [{start: slot, length: 1}, program.text(' '), pid, program.text(` ${event}\n`)]);
  }

  program.load(program.string('')).storeIn(claimed);
  requireUsualProcess(program);
  program.call(SystemCall.Readlink, program.string(OWN_PROCESS), pid.start, ROOM_FOR_PID);
  program.jumpIfFailed(SHELL).storeIn(pidLength);
  const call = gatherCall(program, words);

  for (let number = 0; number < SLOTS_TRIED; number++) {
    const file = program.string(`${folder}/${number}.call`);
    program.call(SystemCall.Open, file, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0o600);
    program.jumpIfFailed(`after ${number}`).storeIn(fd);
    program.load(program.string(String(number))).storeIn(slot);
    program.load(program.string(`${folder}/${number % residents}.requests`)).storeIn(requests);
    program.load(program.string(`${folder}/${number}.answers`)).storeIn(answers);
    program.jump('call').label(`after ${number}`);
  }
  program.jump(SHELL);

  program.label('call').write(fd, call).call(SystemCall.Close, fd);
  tell(Event.NativeCall);
  // The shell may wait for answers only once the resident has heard of the call.
  program.jumpIfFailed(SHELL).call(SystemCall.Close, fd).load(slot).storeIn(claimed);
  // A blocking `open` would wait for a resident that may have died.
  program.call(SystemCall.Open, answers, O_RDONLY | O_NONBLOCK | O_CLOEXEC).storeIn(fd);
  program.call(SystemCall.Fcntl, fd, F_SETFL, 0).call(SystemCall.Read, fd, answer.address, SUCCESS.length);
  program.load(answer).jumpIf('different', SUCCESS.readUIntLE(0, SUCCESS.length), SHELL);
  tell(Event.Done);
  program.call(SystemCall.ExitGroup, 0);

  program.label(SHELL).execute([...['/bin/sh', '-c', script, name].map((word) => program.string(word)), claimed]);
  return program.call(SystemCall.ExitGroup, CANNOT_RUN).toFile();
}

/** It is in no sandbox, and has no limit on file size, under which to write the call down might end it. */
function requireUsualProcess(program: LinuxProgram): void {
  const struct = program.room(ROOM_FOR_STRUCT);
  program.call(SystemCall.Getrlimit, RLIMIT_FSIZE, struct);
  program.load({address: struct}).jumpIf('different', UNLIMITED, SHELL);
  for (const file of NAMESPACES.map((name) => `${OWN_PROCESS}/ns/${name}`)) {
    program.call(SystemCall.Stat, program.string(file), struct).jumpIfFailed(SHELL);
    program.load({address: struct + INODE_IN_STAT}).jumpIf('different', Number(statIfPresent(file)?.ino), SHELL);
  }
}

/** Its result is the length. */
function readFile(program: LinuxProgram, name: string, room: number, length: Cell): LinuxProgram {
  const fd = program.cell();
  program.call(SystemCall.Open, program.string(name), O_RDONLY | O_CLOEXEC).storeIn(fd);
  return program.call(SystemCall.Read, fd, room, ROOM_FOR_FILE).storeIn(length).call(SystemCall.Close, fd).load(length);
}

/** Gives what is to be written. */
function gatherCall(program: LinuxProgram, words: readonly string[]): Extent[] {
  const numbers = NUMBERS.map(() => program.cell());
  const cellFor = (name: string): Cell => numbers[NUMBERS.indexOf(name)];
  const settings = program.room(ROOM_FOR_STRUCT);
  const own = program.text(words.map((word) => `${word}\0`).join(''));
  const starts = {
    words: own.start,
    folder: program.room(ROOM_FOR_FOLDER),
    args: program.room(ROOM_FOR_FILE),
  };

  program.call(SystemCall.Umask, 0).storeIn(cellFor('umask')).call(SystemCall.Umask, cellFor('umask'));
  TERMINAL_TESTS.forEach((name, fd) => program.call(SystemCall.Ioctl, fd, TCGETS, settings).storeIn(cellFor(name)));
  program.load(own.length).storeIn(cellFor('words'));
  program.call(SystemCall.Getcwd, starts.folder, ROOM_FOR_FOLDER).jumpIfFailed(SHELL).storeIn(cellFor('folder'));
  readFile(program, COMMAND_LINE, starts.args, cellFor('args'))
    .jumpIfFailed(SHELL)
    .jumpIf('equal', ROOM_FOR_FILE, SHELL);
  return [
    {start: numbers[0].address, length: NUMBERS.length * CELL_SIZE},
    ...TEXTS.map((name) => ({start: starts[name], length: cellFor(name)})),
    ...VARIABLES.map((name) => program.variable(name, cellFor(name))),
  ];
}

const PROBE = 'probe';

/**
 * A security policy may let Node run and not such a program, and an emulator may put words of its own among the
 * arguments. So one is tried in `folder`, which ends with the length of its command line.
 */
export function canRunNative(folder: string): boolean {
  if (process.platform !== 'linux' || process.arch !== 'x64' || process.env.LWASM_S_STUBS === 'sh') return false;
  // A /proc from another namespace would give the stub a number that its shell does not have.
  if (!fs.existsSync(OWN_PROCESS) || fs.readlinkSync(OWN_PROCESS) !== String(process.pid)) return false;
  const [program, file] = [new LinuxProgram(), `${folder}/${PROBE}`];
  const length = program.cell();
  readFile(program, COMMAND_LINE, program.room(ROOM_FOR_FILE), length).call(SystemCall.ExitGroup, length);
  fs.writeFileSync(file, program.toFile(), {mode: 0o700});
  return spawnSync(file, {argv0: PROBE, stdio: 'ignore'}).status === `${PROBE}\0`.length;
}
