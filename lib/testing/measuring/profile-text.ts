import {placeText} from '../../core/diagnostics/place.js';
import {escaped} from '../../core/diagnostics/render.js';
import {grouped} from '../../core/text/text.js';
import type {SourcePlace} from '../../machine/names.js';
import {type CallNode, type Tally, walk} from './recorder.js';

const HOTTEST_LINES = 20;
const WIDEST_SOURCE = 60;

const where = (place: SourcePlace | undefined): string =>
  place?.file ? placeText({file: place.file, number: place.line ?? 0}) : '';

interface RoutineRow {
  readonly name: string;
  readonly place: string;
  calls: number;
  own: number;
  total: number;
  /** How many of its calls enclose the node at hand. */
  open: number;
}

/** In a recursion, only the outermost call adds to the total. */
function routinesOf(roots: readonly CallNode[]): RoutineRow[] {
  const rows = new Map<string, RoutineRow>();
  const entered: [RoutineRow, number][] = [];
  let clock = 0;
  for (const node of walk(roots)) {
    if (node === undefined) {
      const [row, since] = entered.pop() as [RoutineRow, number];
      if (--row.open === 0) row.total += clock - since;
      continue;
    }
    const [name, place] = [node.routine.name, where(node.routine.place)];
    const row = rows.get(`${name} ${place}`) ?? {name, place, calls: 0, own: 0, total: 0, open: 0};
    rows.set(`${name} ${place}`, row);
    entered.push([row, clock]);
    row.open++;
    row.calls += node.calls;
    row.own += node.ownCycles;
    clock += node.ownCycles;
  }
  return [...rows.values()].sort((a, b) => b.own - a.own);
}

/** The expansions of one line of a macro count together. */
function linesOf(tallies: readonly Tally[]): Tally[] {
  const lines = new Map<string, Tally>();
  for (const tally of tallies.filter(({cycles}) => cycles > 0)) {
    const key = where(tally.place) || tally.name;
    const {count = 0, cycles = 0} = lines.get(key) ?? {};
    lines.set(key, {...tally, count: count + tally.count, cycles: cycles + tally.cycles});
  }
  return [...lines.values()].sort((a, b) => b.cycles - a.cycles);
}

/** The first `numbers` columns are set to the right. */
function table(numbers: number, rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, i) => rows.reduce((most, row) => Math.max(most, row[i].length), 0));
  const padded = (cell: string, i: number): string => (i < numbers ? cell.padStart(widths[i]) : cell.padEnd(widths[i]));
  return rows.map((row) => `${escaped(row.map(padded).join('  ').trimEnd())}\n`).join('');
}

/** Each routine, and then the hottest lines. */
export function profileText(roots: readonly CallNode[], tallies: readonly Tally[]): string {
  const routines = routinesOf(roots);
  const all = routines.reduce((sum, {own}) => sum + own, 0);
  const withShare = (cycles: number): string[] => [grouped(cycles), `${((100 * cycles) / (all || 1)).toFixed(1)}%`];
  const source = ({place}: Tally): string => (place?.source ?? '').trim().replace(/\s+/g, ' ').slice(0, WIDEST_SOURCE);
  const lines = linesOf(tallies).slice(0, HOTTEST_LINES);
  return [
    `${grouped(all)} cycles\n`,
    table(5, [
      ['calls', 'own', '', 'total', '', 'routine', ''],
      ...routines.map((row) => [
        grouped(row.calls),
        ...withShare(row.own),
        ...withShare(row.total),
        row.name,
        row.place,
      ]),
    ]),
    table(3, [
      ['times', 'cycles', '', 'line', ''],
      ...lines.map((line) => [
        grouped(line.count),
        ...withShare(line.cycles),
        where(line.place) || line.name,
        source(line),
      ]),
    ]),
  ].join('\n');
}
