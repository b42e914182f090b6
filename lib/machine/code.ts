import {Fault} from '../core/diagnostics/fault.js';
import {ADDRESS_SPACE} from '../core/language/addressing.js';
import {Cpu} from '../core/language/cycles.js';
import {decode, Decoded, LONGEST_INSTRUCTION} from '../core/language/decoding.js';
import {addressText} from '../core/text/text.js';
import {lenientIndexing} from './processor/lenient.js';
import {CLOSED, type Processor, type Step} from './processor/processor.js';
import {stepFor} from './processor/steps.js';

/** The instructions that have run. Each is decoded once, and again only if its bytes or the timing change. */
export class Code {
  /** By address: those that the processor may go on to by itself. */
  readonly open = new Array<Step | undefined>(ADDRESS_SPACE).fill(undefined);
  /** All of them, with those at which something must happen first. */
  private readonly known = new Map<number, Step>();
  private readonly bytes = new Uint8Array(LONGEST_INSTRUCTION);
  private readonly decoded: Decoded;

  constructor(
    private readonly cpu: Processor,
    isLenient: boolean,
  ) {
    this.decoded = isLenient && !cpu.is6309 ? new Decoded(lenientIndexing) : new Decoded();
  }

  stepAt(address: number, isHooked: boolean): Step {
    let step = this.known.get(address);
    if (!step) this.known.set(address, (step = this.decodeAt(address)));
    if (!isHooked) [this.open[address], step.openAt] = [step, address];
    return step;
  }

  /** The processor leaves its loop before the instruction there, until `stepAt` opens it again. */
  close(address: number): void {
    const step = this.open[address];
    if (!step) return;
    this.open[address] = undefined;
    step.openAt = CLOSED;
    // Or code that changes itself would leave a chain of dead steps.
    step.successor = step;
  }

  /** Forgets every instruction that may hold this byte. */
  forget(address: number): void {
    for (let back = 0; back < LONGEST_INSTRUCTION; back++) {
      const start = (address - back) & 0xffff;
      const step = this.known.get(start);
      if (!step || ((step.next - start) & 0xffff) <= back) continue;
      this.known.delete(start);
      this.close(start);
    }
  }

  forgetAll(): void {
    for (const address of this.known.keys()) this.close(address);
    this.known.clear();
  }

  private decodeAt(address: number): Step {
    const {cpu, bytes, decoded} = this;
    if (!cpu.memory.isSet(address)) {
      throw new Fault(
        'ran-astray',
        `the program ran into ${addressText(address)}, which nothing has loaded or written`,
      );
    }
    for (let i = 0; i < bytes.length; i++) bytes[i] = cpu.memory.peek(address + i);
    decode(bytes, 0, cpu.is6309 ? Cpu.H6309 : Cpu.M6809, decoded);
    for (let i = 0; i < decoded.length; i++) cpu.memory.markAsCode(address + i);
    return stepFor(decoded, address, cpu.isNative);
  }
}
