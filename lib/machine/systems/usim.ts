// The board of usim, the simulator that CMOC tests its programs on, without its disk.
import type {Machine} from '../machine.js';
import {IRQ} from '../processor/interrupts.js';
import type {Console} from './console.js';
import {Teletype} from './teletype.js';

const PORT = 0xff00;
/** `rti`, and room for a jump in its place. The stack starts under it. */
const IRQ_ROUTINE = {address: 0xfe00, code: [0x3b, 0x12, 0x12]};
/** A sixtieth of a second on a CoCo. usim goes by the clock on the wall, but then no two runs are alike. */
const TIMER_PERIOD = 14_915;

/** To be called before the program is loaded, which may bring its own vectors. */
export function startUsim(machine: Machine, console: Console): void {
  const {memory, registers} = machine;
  const teletype = new Teletype(machine, console);
  memory.watch(PORT, PORT, {read: () => teletype.poll(), write: (_, byte) => teletype.print(byte)});
  memory.load(IRQ_ROUTINE.address, IRQ_ROUTINE.code);
  memory.pokeWord(IRQ.vector, IRQ_ROUTINE.address);
  registers.s = IRQ_ROUTINE.address;
  registers.cc = 0;
  machine.timerPeriod = TIMER_PERIOD;
  machine.onSync = () => machine.stop({reason: 'exit', status: registers.b});
}
