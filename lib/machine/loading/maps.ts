// Reads the names of a program from its map, and its lines from its source map.
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {readable} from '../../core/text/text.js';
import type {Names, SourcePlace} from '../names.js';
import type {Executable} from './executable.js';
import {labelsByAddress} from './labels.js';

const SOURCE_MAP_VERSION = 1;
const SYMBOL = /^Symbol: (.+?) \(.*\) = ([\dA-F]+)\s*$/gim;

interface Range extends Pick<SourcePlace, 'file' | 'line' | 'trace'> {
  readonly address?: number;
  readonly length: number;
}

const isRange = (range: Partial<Range> | null): range is Range =>
  typeof range?.length === 'number' &&
  typeof range.file === 'string' &&
  typeof range.line === 'number' &&
  Array.isArray(range.trace) &&
  range.trace.every((step: Partial<Range> | null) => typeof step?.file === 'string');

function rangesIn(text: string): Range[] | undefined {
  try {
    const {version, ranges} = JSON.parse(text) as {version: unknown; ranges: Partial<Range>[]};
    return version === SOURCE_MAP_VERSION && ranges.every(isRange) ? ranges : undefined;
  } catch {
    return undefined;
  }
}

/** All is by the program's own addresses. */
export class ProgramMap {
  private readonly symbols: [string, number][] = [];
  private readonly places = new Map<number, SourcePlace>();
  private readonly starts = new Set<number>();

  constructor(private readonly program: Executable) {}

  /** Takes what `--map` or `--source-map` wrote. `name` is for messages. */
  read(file: Buffer, name: string): void {
    const text = readable(file.toString('latin1'));
    const ranges = text.startsWith('{') ? rangesIn(text) : undefined;
    if (ranges) return ranges.forEach((range) => this.addRange(range));
    if (!/^(?:Symbol: |Section: |\s*$)/.test(text)) {
      throw new Fault('damaged-file', `${quoted(name)} is not a map`).note('--map and --source-map write them');
    }
    for (const [, symbol, digits] of text.matchAll(SYMBOL)) this.symbols.push([symbol, parseInt(digits, 16)]);
  }

  /** For the program as it lies in memory, `base` bytes further on. */
  namesAt(base: number): Names {
    const labels = labelsByAddress(this.symbols, this.program.segments);
    return {
      label(address) {
        const label = labels[address - base];
        return label && {name: label.name, address: base + label.address};
      },
      place: (address) => this.places.get(address - base),
      instructions: () => [...this.starts].map((address) => base + address),
    };
  }

  private addRange({address, length, file, line, trace}: Range): void {
    if (typeof address !== 'number' || address < 0 || address >= ADDRESS_SPACE) return;
    const place = {file, line, trace, source: null};
    this.starts.add(address);
    for (let at = address; at < Math.min(address + length, ADDRESS_SPACE); at++) this.places.set(at, place);
  }
}
