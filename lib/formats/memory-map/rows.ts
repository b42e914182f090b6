import {addToGroup} from '../../core/collections/groups.js';
import {escaped} from '../../core/diagnostics/render.js';
import {grouped, hex} from '../../core/text/text.js';

const LAST_ADDRESS = 0xffff;

/** A block or section of a program. */
export interface Region {
  readonly kind: 'bytes' | 'reserved';
  readonly first: number;
  size: number;
  /** Its first label, and for a section, its name. */
  label: string;
  readonly section: string;
  /** Empty for the machine's memory. Else it names addresses that only count from a start of their own. */
  readonly space: string;
}

export interface Row extends Omit<Region, 'kind'> {
  readonly kind: Region['kind'] | 'free';
  /** The first and last address that it shares with another row. */
  overlap: [number, number] | undefined;
}

/** The rows of one address space, in the order of their addresses. */
export interface Space {
  readonly name: string;
  readonly rows: readonly Row[];
}

export function spacesOf(regions: Iterable<Region>): Space[] {
  const spaces = new Map<string, Row[]>();
  for (const region of regions) {
    const row = {...region, overlap: undefined};
    addToGroup(spaces, region.space, row);
  }
  if (spaces.size === 0) spaces.set('', []);
  return Array.from(spaces, ([name, rows]) => ({name, rows: laidOut(rows, name === '')}));
}

function laidOut(used: Row[], showsGaps: boolean): Row[] {
  const rows: Row[] = [];
  let furthest: Row | undefined;
  let end = 0;
  function addGap(next: number): void {
    const size = Math.min(next, LAST_ADDRESS + 1) - end;
    if (showsGaps && size > 0) {
      rows.push({kind: 'free', first: end, size, label: '', section: '', space: '', overlap: undefined});
    }
  }
  for (const row of used.sort((a, b) => a.first - b.first)) {
    addGap(row.first);
    if (furthest && row.first < end) {
      const last = Math.min(end, row.first + row.size) - 1;
      for (const sharer of [furthest, row]) {
        sharer.overlap = [sharer.overlap?.[0] ?? row.first, Math.max(last, sharer.overlap?.[1] ?? last)];
      }
    }
    if (row.first + row.size > end) [furthest, end] = [row, row.first + row.size];
    rows.push(row);
  }
  addGap(Infinity);
  return rows;
}

export const rangeText = (first: number, last: number): string => `${hex(first, 4)}-${hex(last, 4)}`;

/** What a row holds, in words. Control characters would upset a terminal, and are not XML. */
export function descriptionOf({section, label, overlap}: Row): string {
  const parts = [section, label, overlap ? `OVERLAP at ${rangeText(...overlap)}` : ''];
  return escaped(parts.filter((part) => part !== '').join('  '));
}

export function summaryOf({rows}: Space): string {
  const total = (kind: Row['kind']): number => rows.reduce((sum, row) => sum + (row.kind === kind ? row.size : 0), 0);
  const free = rows.some(({kind}) => kind === 'free') ? `, ${grouped(total('free'))} free` : '';
  return `${grouped(total('bytes'))} bytes of code and data, ${grouped(total('reserved'))} reserved${free}`;
}
