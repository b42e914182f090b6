import {escaped} from '../../core/diagnostics/render.js';
import {grouped, hex, utf8ByteString} from '../../core/text/text.js';
import {descriptionOf, rangeText, type Space, summaryOf} from './rows.js';

const CELLS = 64;
const CELL_SIZE = 1024;
/** The later ones win a cell. */
const SIGNS = '.-#!';

function barOf({rows}: Space): string {
  const cells = new Uint8Array(CELLS);
  function paint(first: number, last: number, sign: string): void {
    for (let cell = Math.max(0, Math.floor(first / CELL_SIZE)); cell <= Math.min(CELLS - 1, last / CELL_SIZE); cell++) {
      cells[cell] = Math.max(cells[cell], SIGNS.indexOf(sign));
    }
  }
  for (const {kind, first, size, overlap} of rows) {
    if (kind !== 'free') paint(first, first + size - 1, kind === 'bytes' ? '#' : '-');
    if (overlap) paint(...overlap, '!');
  }
  const scale = [0, 1, 2, 3].map((quarter) => hex(quarter * 0x4000, 4).padEnd(CELLS / 4)).join('');
  return `${scale.slice(0, -4)}FFFF\n${Array.from(cells, (cell) => SIGNS[cell]).join('')}\n1 KB each: # code or data, - reserved, . free, ! overlap\n\n`;
}

export function* memoryMapText(spaces: readonly Space[]): Generator<string> {
  for (const [index, space] of spaces.entries()) {
    yield (
      (index > 0 ? '\n' : '') +
      (space.name === '' ? barOf(space) : utf8ByteString(`${escaped(space.name)}, from its own start:\n`))
    );
    for (const row of space.rows) {
      const line = `${rangeText(row.first, row.first + row.size - 1)} ${grouped(row.size).padStart(7)}  ${row.kind.padEnd(8)}  ${descriptionOf(row)}`;
      yield utf8ByteString(`${line.trimEnd()}\n`);
    }
    yield `${summaryOf(space)}\n`;
  }
}
