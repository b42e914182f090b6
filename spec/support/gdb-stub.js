// A GDB stub on loopback, around a small machine with a ROM. By default it says as little as XRoar's does.
import net from 'node:net';
import {assemble, Machine} from '../../dist/index.js';

const ROM = await assemble(`
SCREEN  equ  $FF10
        org  $A002
        fdb  chrout
reset   lds  #$7F00
        andcc #$AF
        ldx  #$1234
idle    inc  <0
        bra  idle
chrout  pshs b
        sta  SCREEN
        puls b,pc
irq     inc  <1
        nop
        rti
        org  $FFF8
        fdb  irq
        end  reset
`);

const WIDTHS = {cc: 2, a: 2, b: 2, dp: 2, x: 4, y: 4, u: 4, s: 4, pc: 4, md: 2, e: 2, f: 2, v: 4};
const WATCHES = {2: ['watch', 'write'], 3: ['rwatch', 'read'], 4: ['awatch', 'read', 'write']};
const SLICE = 5000;

const numbersIn = (text) => text.split(/[,:=]/).map((digits) => parseInt(digits, 16));

export class GdbStub {
  printed = '';
  isRunning = true;
  /** What removes each breakpoint and watchpoint. */
  traps = new Map();
  /** It may give an answer in place of the stub's own, or null for none. */
  meddle = () => undefined;
  #socket;
  #reason;

  /** `lacks` matches the packets that it does not know. One that `explains` describes its registers, and its watches. */
  static async start({cpu = '6809', lacks = /^$/, explains = false} = {}) {
    const stub = Object.assign(new GdbStub(), {lacks, explains, machine: new Machine({cpu}).load(ROM)});
    stub.names = Object.keys(WIDTHS).slice(0, cpu === '6809' ? 9 : 13);
    stub.machine.onMemory('SCREEN', 1, {write: (_, byte) => void (stub.printed += String.fromCharCode(byte))});
    stub.machine.run(100);
    stub.server = net.createServer({noDelay: true}, (socket) => stub.#serve(socket));
    await new Promise((resolve) => stub.server.listen(0, '127.0.0.1', resolve));
    stub.port = stub.server.address().port;
    return stub;
  }

  /** Whether the ROM has the processor again, as it left it, after so many cycles. */
  isIdleAfter(cycles) {
    const {machine} = this;
    const {reason} = machine.run(cycles);
    const {pc, s, x, cc} = machine.registers;
    const isInLoop = pc >= machine.address('idle') && pc < machine.address('chrout');
    return reason === 'paused' && isInLoop && s === 0x7f00 && x === 0x1234 && (cc & 0x50) === 0;
  }

  close() {
    this.server.close();
    this.#socket?.destroy();
  }

  #serve(socket) {
    this.#socket = socket.setEncoding('latin1').on('error', () => undefined);
    this.isRunning = false;
    let rest = '';
    socket.on('data', (text) => {
      // eslint-disable-next-line no-control-regex
      rest = (rest + text).replace(/\+|\x03|\$([^#]*)#../g, (whole, packet) => {
        if (whole === '\x03' && this.meddle(whole) !== null) this.#reason ??= 'S02';
        if (packet !== undefined) this.#receive(packet);
        return '';
      });
    });
  }

  #receive(packet) {
    this.#socket.write('+');
    let answer = this.meddle(packet);
    if (answer === undefined) answer = this.lacks.test(packet) ? '' : this.#answer(packet[0], packet.slice(1));
    if (answer !== null) this.send(answer);
  }

  /** Runs of one character are packed, as the protocol allows. */
  send(answer) {
    const packed = answer.replace(/(.)\1{3}/g, '$1* ');
    const sum = Buffer.from(packed).reduce((total, byte) => (total + byte) & 0xff, 0);
    this.#socket.write(`$${packed}#${sum.toString(16).padStart(2, '0')}`);
  }

  #answer(letter, args) {
    const {machine, names} = this;
    const {registers} = machine;
    const [first, second, third] = numbersIn(args);
    switch (letter) {
      case 'q':
        return this.#query(args);
      case '?':
        return 'S02';
      case 'g':
        return (
          names.map((name) => registers[name].toString(16).padStart(WIDTHS[name], '0')).join('') +
          (this.explains ? '0102030405' : '')
        );
      case 'G':
        for (const name of names) {
          [registers[name], args] = [parseInt(args.slice(0, WIDTHS[name]), 16), args.slice(WIDTHS[name])];
        }
        return 'OK';
      case 'P':
        return ((registers[names[first]] = second), 'OK');
      case 'm':
        return Buffer.from(machine.read(first, second)).toString('hex');
      case 'M':
        if (first < 0x8000) machine.write(first, Buffer.from(args.split(':')[1], 'hex'));
        return 'OK';
      case 'Z':
        return (this.traps.set(args, this.#trap(first, second, third)), 'OK');
      case 'z':
        return (this.traps.get(args)(), this.traps.delete(args), 'OK');
      case 's':
        this.#reason = undefined;
        machine.step();
        return this.#reason ?? 'S05';
      case 'c':
        this.#reason = undefined;
        this.isRunning = true;
        return (setImmediate(() => this.#run()), null);
      case 'D':
        return ((this.isRunning = true), 'OK');
      default:
        return '';
    }
  }

  #query(query) {
    if (query.startsWith('Supported')) return `PacketSize=100${this.explains ? ';qXfer:features:read+' : ''}`;
    const registers = this.names.map((name) => `<reg name="${name}" bitsize="${4 * WIDTHS[name]}"/>`);
    const xml = `<target>${registers.join('')}<reg name="board" bitsize="40"/></target>`;
    const [offset] = numbersIn(query.split(':').at(-1));
    return (offset + 100 < xml.length ? 'm' : 'l') + xml.slice(offset, offset + 100);
  }

  #trap(type, address, size) {
    if (type < 2) return () => undefined;
    const [name, ...accesses] = WATCHES[type];
    const hit = (at) => void (this.#reason = this.explains ? `T05${name}:${at.toString(16)};` : 'S05');
    return this.machine.onMemory(address, size, Object.fromEntries(accesses.map((access) => [access, hit])));
  }

  /** Like any stub, it stops at once at a breakpoint where it stands. */
  #run() {
    const {machine, traps} = this;
    const breakpoints = new Set(
      [...traps.keys()].map(numbersIn).flatMap(([type, address]) => (type < 2 ? address : [])),
    );
    for (const end = machine.cycles + SLICE; !this.#reason && machine.cycles < end;) {
      if (breakpoints.has(machine.registers.pc)) this.#reason = 'S05';
      else machine.step();
    }
    if (this.#socket.destroyed) return;
    if (!this.#reason) return void setTimeout(() => this.#run(), 5);
    this.isRunning = false;
    this.send(this.#reason);
  }
}
