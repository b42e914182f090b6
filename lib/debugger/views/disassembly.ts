// Memory as rows of instructions. The source says where its own begin, and what is data.
import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {LONGEST_INSTRUCTION} from '../../core/language/decoding.js';
import {hex} from '../../core/text/text.js';
import type {Atlas} from '../../testing/atlas.js';
import type {Debuggee} from '../debuggee.js';
import {instructionIn} from '../instructions.js';

export interface Row {
  readonly address: number;
  readonly bytes: Uint8Array;
  readonly text: string;
  readonly label: string | undefined;
}

const DATA_PER_ROW = 4;
/** Decoding that starts anywhere falls into step within about this many bytes. */
const RUN_UP = 16;

function labelsOf(atlas: Atlas): Map<number, string> {
  const labels = new Map<number, string>();
  for (const line of atlas.lines) {
    const [{label, kind}, address] = [line, atlas.addressOf(line)];
    const isBetter = label && label.name !== '!' && !(label.isLocal && labels.has(address));
    if (isBetter && kind !== 'variable') labels.set(address, label.name);
  }
  return labels;
}

export class Disassembler {
  private readonly labels: ReadonlyMap<number, string>;

  constructor(private readonly debuggee: Debuggee) {
    this.labels = labelsOf(debuggee.atlas);
  }

  /** Row 0 is at `anchor`. A row beyond the ends of memory is undefined. */
  async rows(anchor: number, first: number, count: number): Promise<(Row | undefined)[]> {
    const within = (address: number): number => Math.min(Math.max(address, 0), ADDRESS_SPACE);
    const start = within(anchor + first * LONGEST_INSTRUCTION - RUN_UP);
    const before = first < 0 ? await this.between(start, within(anchor)) : [];
    const after = await this.between(within(anchor), within(anchor + (first + count) * LONGEST_INSTRUCTION));
    return Array.from({length: count}, (_, i) => (first + i < 0 ? before.at(first + i) : after.at(first + i)));
  }

  private async between(start: number, end: number): Promise<Row[]> {
    const memory = await this.debuggee.target.read(start, Math.max(end - start, 0));
    const rows: Row[] = [];
    for (let address = start; address < end; address += rows[rows.length - 1].bytes.length) {
      rows.push(this.rowAt(address, memory.subarray(address - start)));
    }
    return rows;
  }

  private rowAt(address: number, rest: Uint8Array): Row {
    const {target, atlas, statements} = this.debuggee;
    const line = atlas.lineAt(address);
    let room = 1;
    while (room < Math.min(rest.length, LONGEST_INSTRUCTION) && atlas.lineAt(address + room) === line) room++;
    const {text, length} = instructionIn(rest, address, target, (named) => this.labels.get(named));
    const label = this.labels.get(address);
    const isData = line?.kind === 'data' || (line?.operation === 'os9' && !statements.at(address));
    if (!isData && (length <= room || (statements.at(address) && length <= rest.length))) {
      return {address, bytes: rest.subarray(0, length), text, label};
    }
    const bytes = rest.subarray(0, Math.min(room, DATA_PER_ROW));
    return {address, bytes, text: `fcb ${Array.from(bytes, (byte) => `$${hex(byte, 2)}`).join()}`, label};
  }
}
