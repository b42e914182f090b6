// Makes a static executable for Linux on x86-64 out of system calls and jumps, which is all that a stub needs.
// Every step leaves its result in rax. The stack holds the count of arguments, their list from the program's name on,
// and the environment's list.
import {CONSTANTS_ADDRESS, executable, MEMORY_ADDRESS} from './elf.js';

/** Eight bytes of memory. As an operand it stands for its contents. */
export interface Cell {
  readonly address: number;
}

export type Operand = number | Cell;

/** Some bytes in memory. */
export interface Extent {
  readonly start: Operand;
  readonly length: Operand;
}

export const enum SystemCall {
  Read = 0,
  Open = 2,
  Close = 3,
  Stat = 4,
  Ioctl = 16,
  Writev = 20,
  Execve = 59,
  Fcntl = 72,
  Getcwd = 79,
  Readlink = 89,
  Umask = 95,
  Getrlimit = 97,
  ExitGroup = 231,
}

const enum Register {
  Rax = 0,
  Rcx = 1,
  Rdx = 2,
  Rsi = 6,
  Rdi = 7,
}

const ARGUMENT_REGISTERS = [Register.Rdi, Register.Rsi, Register.Rdx];

/** Where a name has `n`, four bytes follow. */
const OPCODES = {
  'mov r32, n': (register: Register) => [0xb8 + register],
  'mov r64, [n]': (register: Register) => [0x48, 0x8b, (register << 3) | 4, 0x25],
  'mov [n], rax': [0x48, 0x89, 0x04, 0x25],
  'cmp eax, n': [0x3d],
  'mov rsi, rsp': [0x48, 0x89, 0xe6],
  'lea rdx, [rsp + 8 * rax + 8]': [0x48, 0x8d, 0x54, 0xc4, 0x08],
  'mov rax, [rsp]': [0x48, 0x8b, 0x04, 0x24],
  'mov rax, rdi': [0x48, 0x89, 0xf8],
  'mov eax, ecx': [0x89, 0xc8],
  'mov rdi, [rdx]': [0x48, 0x8b, 0x3a],
  'add rdx, 8': [0x48, 0x83, 0xc2, 0x08],
  'test rdi, rdi': [0x48, 0x85, 0xff],
  'not ecx': [0xf7, 0xd1],
  'repe cmpsb': [0xf3, 0xa6],
  'repne scasb': [0xf2, 0xae],
  'push rax': [0x50],
  'pop rax': [0x58],
  syscall: [0x0f, 0x05],
};

/** A distance of four bytes follows. */
const JUMPS = {always: [0xe9], less: [0x0f, 0x8c], equal: [0x0f, 0x84], different: [0x0f, 0x85]};

export const CELL_SIZE = 8;

export class LinuxProgram {
  private constants = '';
  private constantsSize = 0;
  private readonly code: number[] = [];
  private readonly labels = new Map<string, number>();
  private readonly jumps: {readonly end: number; readonly label: string}[] = [];
  private memorySize = 0;

  /** Gives its address. A NUL follows it. */
  string(text: string): number {
    const address = CONSTANTS_ADDRESS + this.constantsSize;
    this.constants += `${text}\0`;
    this.constantsSize += Buffer.byteLength(text) + 1;
    return address;
  }

  text(text: string): Extent {
    return {start: this.string(text), length: Buffer.byteLength(text)};
  }

  /** Gives the address of so many zeros. */
  room(size: number): number {
    const address = MEMORY_ADDRESS + this.memorySize;
    this.memorySize += size;
    return address;
  }

  cell(): Cell {
    return {address: this.room(CELL_SIZE)};
  }

  load(operand: Operand, register = Register.Rax): this {
    return typeof operand === 'number'
      ? this.emit(OPCODES['mov r32, n'](register), operand)
      : this.emit(OPCODES['mov r64, [n]'](register), operand.address);
  }

  storeIn({address}: Cell): this {
    return this.emit(OPCODES['mov [n], rax'], address);
  }

  call(call: SystemCall, ...args: Operand[]): this {
    args.forEach((arg, i) => this.load(arg, ARGUMENT_REGISTERS[i]));
    return this.load(call).emit(OPCODES.syscall);
  }

  /** In one write. */
  write(fd: Operand, parts: readonly Extent[]): this {
    const [list] = parts
      .flatMap(({start, length}) => [start, length])
      .map((operand) => {
        const cell = this.cell();
        this.load(operand).storeIn(cell);
        return cell.address;
      });
    return this.call(SystemCall.Writev, fd, list, parts.length);
  }

  /** Gives where a variable's value is, with its NUL, and puts its length in `length`. That stays 0 if it is not set. */
  variable(name: string, length: Cell): Extent {
    const [start, prefix] = [this.cell(), this.text(`${name}=`)];
    const [next, done] = [`next ${name}`, `after ${name}`];
    this.emit(OPCODES['mov rax, [rsp]']).emit(OPCODES['lea rdx, [rsp + 8 * rax + 8]']);
    this.label(next).emit(OPCODES['add rdx, 8']).emit(OPCODES['mov rdi, [rdx]']);
    this.emit(OPCODES['test rdi, rdi']).jump(done, 'equal');
    this.load(prefix.start, Register.Rsi).load(prefix.length, Register.Rcx);
    this.emit(OPCODES['repe cmpsb']).jump(next, 'different');
    this.emit(OPCODES['mov rax, rdi']).storeIn(start);
    this.load(0).load(-1, Register.Rcx).emit(OPCODES['repne scasb']);
    this.emit(OPCODES['not ecx']).emit(OPCODES['mov eax, ecx']).storeIn(length).label(done);
    return {start, length};
  }

  /** Becomes the command in `words`, followed by this process's own arguments, with the same environment. */
  execute(words: readonly Operand[]): this {
    this.emit(OPCODES['pop rax']).emit(OPCODES['lea rdx, [rsp + 8 * rax + 8]']).emit(OPCODES['pop rax']);
    for (const word of words.toReversed()) this.load(word).emit(OPCODES['push rax']);
    return this.emit(OPCODES['mov rsi, rsp']).call(SystemCall.Execve, words[0]);
  }

  label(name: string): this {
    this.labels.set(name, this.code.length);
    return this;
  }

  jump(label: string, when: keyof typeof JUMPS = 'always'): this {
    this.emit(JUMPS[when], 0);
    this.jumps.push({end: this.code.length, label});
    return this;
  }

  /** It compares the low 32 bits. */
  jumpIf(comparison: Exclude<keyof typeof JUMPS, 'always'>, value: number, label: string): this {
    return this.emit(OPCODES['cmp eax, n'], value).jump(label, comparison);
  }

  jumpIfFailed(label: string): this {
    return this.jumpIf('less', 0, label);
  }

  toFile(): Buffer {
    const code = Buffer.from(this.code);
    for (const {end, label} of this.jumps) code.writeInt32LE((this.labels.get(label) as number) - end, end - 4);
    return executable(Buffer.from(this.constants), code, this.memorySize);
  }

  private emit(opcode: readonly number[], n?: number): this {
    this.code.push(...opcode);
    if (n !== undefined) this.code.push(n & 0xff, (n >> 8) & 0xff, (n >> 16) & 0xff, n >>> 24);
    return this;
  }
}
