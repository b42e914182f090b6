// Starting a shell takes longer than assembling a module does. So, where it can, a stub is a program of its own
// that makes the call and ends if all went well in silence. For anything else it becomes the shell's stub.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {Answer, Event, type Stub} from '../protocol.js';
import {NUMBERS, TERMINAL_TESTS, TEXT_ROOM, TEXTS} from './call.js';
import {type Cell, CELL_SIZE, type Extent, LinuxProgram, SystemCall} from './linux-program.js';

const {O_CREAT, O_EXCL, O_NONBLOCK, O_RDONLY, O_RDWR, O_WRONLY} = fs.constants;
const [O_CLOEXEC, F_SETFL, TCGETS, RLIMIT_FSIZE, UNLIMITED] = [0x80000, 4, 0x5401, 1, -1];

/** Their numbers have one digit. A call that finds them all taken leaves the others to the shell. */
const SLOTS_TRIED = 10;
const ROOM_FOR_SETTINGS = 64;
const ROOM_FOR_PID = 16;
const SUCCESS = Buffer.from(`${Answer.Success}\n`);

const COMMAND_LINE = '/proc/self/cmdline';
const CANNOT_RUN = 126;

/** The label where the program gives way to the shell. */
const SHELL = 'shell';

/** `script` is the shell's stub. Its first argument is the slot that has been claimed, or empty. */
export function nativeStub({words}: Stub, folder: string, residents: number, script: string): Buffer {
  const program = new LinuxProgram();
  const [claimed, slot, requests, answers, fd, answer, pidLength] = Array.from({length: 7}, () => program.cell());
  const pid = {start: program.room(ROOM_FOR_PID), length: pidLength};

  function tell(event: Event): void {
    program.call(SystemCall.Open, requests, O_RDWR | O_CLOEXEC).storeIn(fd);
    program.write(fd, [{start: slot, length: 1}, program.text(' '), pid, program.text(` ${event}\n`)]);
    program.jumpIfFailed(SHELL).call(SystemCall.Close, fd);
  }

  program.load(program.string('')).storeIn(claimed);
  requireNoSizeLimit(program);
  program.call(SystemCall.Readlink, program.string('/proc/self'), pid.start, ROOM_FOR_PID);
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
  program.load(slot).storeIn(claimed);
  // To open it for waiting would be to wait for a resident that may have died.
  program.call(SystemCall.Open, answers, O_RDONLY | O_NONBLOCK | O_CLOEXEC).storeIn(fd);
  program.call(SystemCall.Fcntl, fd, F_SETFL, 0);
  program.call(SystemCall.Read, fd, answer.address, SUCCESS.length);
  program.load(answer).jumpUnless(SUCCESS.readUIntLE(0, SUCCESS.length), SHELL);
  tell(Event.Done);
  program.call(SystemCall.ExitGroup, 0);

  program.label(SHELL).execute([program.string('/bin/sh'), program.string(script), claimed]);
  return program.call(SystemCall.ExitGroup, CANNOT_RUN).toFile();
}

/** Under a limit, to write the call down might end the process. */
function requireNoSizeLimit(program: LinuxProgram): void {
  const limits = {address: program.room(2 * CELL_SIZE)};
  program.call(SystemCall.Getrlimit, RLIMIT_FSIZE, limits.address).load(limits).jumpUnless(UNLIMITED, SHELL);
}

/** Its result is the length. */
function readFile(program: LinuxProgram, name: string, room: number, length: Cell): LinuxProgram {
  const fd = program.cell();
  program.call(SystemCall.Open, program.string(name), O_RDONLY | O_CLOEXEC).storeIn(fd);
  return program.call(SystemCall.Read, fd, room, TEXT_ROOM).storeIn(length).call(SystemCall.Close, fd).load(length);
}

/** Gives what is to be written. */
function gatherCall(program: LinuxProgram, words: readonly string[]): Extent[] {
  const numbers = NUMBERS.map(() => program.cell());
  const cellFor = (name: (typeof NUMBERS)[number]): Cell => numbers[NUMBERS.indexOf(name)];
  const settings = program.room(ROOM_FOR_SETTINGS);
  const own = program.text(words.map((word) => `${word}\0`).join(''));
  const starts = {
    words: own.start,
    folder: program.room(TEXT_ROOM),
    args: program.room(TEXT_ROOM),
    environment: program.room(TEXT_ROOM),
  };

  program.call(SystemCall.Umask, 0).storeIn(cellFor('umask')).call(SystemCall.Umask, cellFor('umask'));
  TERMINAL_TESTS.forEach((name, number) => {
    program.call(SystemCall.Ioctl, number, TCGETS, settings).storeIn(cellFor(name));
  });
  program.load(own.length).storeIn(cellFor('words'));
  program.call(SystemCall.Getcwd, starts.folder, TEXT_ROOM).jumpIfFailed(SHELL).storeIn(cellFor('folder'));
  readFile(program, COMMAND_LINE, starts.args, cellFor('args')).jumpIfFailed(SHELL);
  readFile(program, '/proc/self/environ', starts.environment, cellFor('environment')).jumpIfFailed(SHELL);
  return [
    {start: numbers[0].address, length: NUMBERS.length * CELL_SIZE},
    ...TEXTS.map((name) => ({start: starts[name], length: cellFor(name)})),
  ];
}

const PROBE = 'probe';

/**
 * A security policy may let Node run and not such a program, and an emulator may put words of its own among the
 * arguments. So one is tried in `folder`, which ends with the length of its command line.
 */
export function canRunNative(folder: string): boolean {
  if (process.platform !== 'linux' || process.arch !== 'x64' || process.env.LWASM_S_STUBS === 'sh') return false;
  const [program, file] = [new LinuxProgram(), `${folder}/${PROBE}`];
  const length = program.cell();
  readFile(program, COMMAND_LINE, program.room(TEXT_ROOM), length).call(SystemCall.ExitGroup, length);
  fs.writeFileSync(file, program.toFile(), {mode: 0o700});
  return spawnSync(file, {argv0: PROBE, stdio: 'ignore'}).status === `${PROBE}\0`.length;
}
