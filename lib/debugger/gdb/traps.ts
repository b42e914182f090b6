import {addressText} from '../../core/text/text.js';
import {type Access, DEVICES, type Traps, type Watch} from '../target.js';
import type {Connection} from './connection.js';
import type {StubMemory} from './memory.js';

/** The numbers of the `Z` packet. The emulator's "hardware" is tried first, since it also works in ROM. */
const BREAKPOINT_TYPES = [1, 0];
const WATCH_TYPES: Readonly<Record<Access, number>> = {write: 2, read: 3, readWrite: 4};

const trapText = (type: number, address: number, size = 1): string =>
  `${type},${address.toString(16)},${size.toString(16)}`;

/** The breakpoints and watchpoints that are set in a stub. */
export class StubTraps {
  private readonly set = new Set<string>();
  /** What each watch held before the machine moved. */
  private readonly contents = new Map<Watch, Uint8Array | undefined>();

  private constructor(
    private readonly connection: Connection,
    private readonly memory: StubMemory,
    private readonly breakpointType: number,
    readonly accesses: readonly Access[],
  ) {}

  /** The only way to learn what a stub can do is to try. */
  static async of(connection: Connection, memory: StubMemory, address: number): Promise<StubTraps> {
    const offered = new Set<number>();
    for (const type of [...BREAKPOINT_TYPES, ...Object.values(WATCH_TYPES)]) {
      if ((await connection.ask(`Z${trapText(type, address)}`)) !== 'OK') continue;
      await connection.ask(`z${trapText(type, address)}`);
      offered.add(type);
    }
    const breakpointType = BREAKPOINT_TYPES.find((type) => offered.has(type));
    if (breakpointType === undefined) throw connection.refusal('set breakpoints', '');
    const accesses = (Object.keys(WATCH_TYPES) as Access[]).filter((access) => offered.has(WATCH_TYPES[access]));
    return new StubTraps(connection, memory, breakpointType, accesses);
  }

  async become({addresses, watches}: Traps): Promise<void> {
    const {connection, set} = this;
    const wanted = new Map<string, number>();
    for (const address of addresses) wanted.set(trapText(this.breakpointType, address), address);
    for (const {access, address, size} of watches) wanted.set(trapText(WATCH_TYPES[access], address, size), address);
    for (const text of set) if (!wanted.has(text) && set.delete(text)) await connection.ask(`z${text}`);
    for (const [text, address] of wanted) {
      if (set.has(text)) continue;
      connection.requireOk(await connection.ask(`Z${text}`), `set another breakpoint, at ${addressText(address)}`);
      set.add(text);
    }
    this.contents.clear();
    for (const watch of watches) this.contents.set(watch, await this.contentsOf(watch));
  }

  /**
   * The watches behind a stop. XRoar does not say which, nor that it was one. Then it is those that have changed or,
   * if nothing else explains the stop, those that may have been touched unseen.
   */
  async touched(answer: string, isExplained: boolean): Promise<Watch[]> {
    const watches = [...this.contents.keys()];
    const named = parseInt(/watch:([\da-f]+)/i.exec(answer)?.[1] ?? '', 16);
    if (named >= 0) return watches.filter(({address, size}) => named >= address && named < address + size);
    const changed: Watch[] = [];
    for (const [watch, before] of this.contents) {
      const now = watch.access === 'read' ? undefined : await this.contentsOf(watch);
      if (before && now && Buffer.compare(before, now) !== 0) changed.push(watch);
    }
    if (changed.length > 0 || isExplained) return changed;
    const reading = watches.filter(({access}) => access !== 'write');
    return reading.length > 0 ? reading : watches;
  }

  private async contentsOf({address, size}: Watch): Promise<Uint8Array | undefined> {
    return address + size > DEVICES ? undefined : this.memory.read(address, size);
  }
}
