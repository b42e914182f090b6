import {escaped} from '../../core/diagnostics/render.js';
import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {grouped, hex, utf8ByteString} from '../../core/text/text.js';
import {descriptionOf, rangeText, type Row, type Space, summaryOf} from './rows.js';

const [WIDTH, EDGE, LINE] = [900, 20, 20];
const BAR = {width: WIDTH - 2 * EDGE, height: 44};
const COLUMNS = {range: EDGE + 22, size: 200, kind: 216, track: 296, description: 472};
const TRACK_WIDTH = 160;
const LONGEST_DESCRIPTION = 56;
const MOST_ROWS = 500;

const COLOURS = {
  bytes: ['#2b6cb0', '#63a4e0'],
  reserved: ['#d69e2e', '#ecc94b'],
  free: ['#e8ebef', '#e8ebef'],
  overlap: '#d62728',
};

const inXml = (text: string): string =>
  text.replace(/[&<>"']|[\ufffe\uffff]/g, (char) => `&#${char < '\ufffe' ? char.charCodeAt(0) : 0xfffd};`);

const text = (x: number, y: number, words: string, style = ''): string =>
  `<text x="${x}" y="${y}"${style}>${inXml(words)}</text>\n`;

const box = (x: number, y: number, width: number, height: number, colour: string): string =>
  `<rect x="${+x.toFixed(1)}" y="${y}" width="${+width.toFixed(1)}" height="${height}" fill="${colour}"/>\n`;

/** Draws address ranges on a strip that stands for the addresses up to `extent`. Even one byte can be seen. */
function strip(x: number, y: number, width: number, height: number, extent: number) {
  return (first: number, last: number, colour: string): string => {
    const [from, to] = [first, last + 1].map((address) => (Math.max(0, Math.min(address, extent)) * width) / extent);
    return box(x + Math.min(from, width - 1.5), y, Math.max(to - from, 1.5), height, colour);
  };
}

/** Returns where the next space starts. */
function drawSpace(space: Space, top: number, parts: string[]): number {
  const {name, rows} = space;
  const extent = name === '' ? ADDRESS_SPACE : rows.reduce((most, {first, size}) => Math.max(most, first + size), 1);
  // Neighbours take turns in two shades.
  const colourOf = (row: Row, i: number): string => COLOURS[row.kind][i % 2];
  parts.push(text(EDGE, top + 14, `${escaped(name) || 'Memory'}: ${summaryOf(space)}`, ' font-weight="bold"'));
  const bar = strip(EDGE, top + 26, BAR.width, BAR.height, extent);
  parts.push(bar(0, extent, COLOURS.free[0]));
  rows.forEach(
    (row, i) => row.kind !== 'free' && parts.push(bar(row.first, row.first + row.size - 1, colourOf(row, i))),
  );
  for (const {overlap} of rows) if (overlap) parts.push(bar(...overlap, COLOURS.overlap));

  let y = top + 26 + BAR.height;
  for (let eighth = 0; eighth <= 8; eighth++) {
    const x = EDGE + (BAR.width * eighth) / 8;
    const anchor = eighth === 0 ? 'start' : eighth === 8 ? 'end' : 'middle';
    parts.push(
      box(x - 0.5, y, 1, 5, '#555'),
      text(x, y + 18, hex(Math.min((extent * eighth) / 8, extent - 1), 4), ` text-anchor="${anchor}" fill="#555"`),
    );
  }
  y += 28;
  rows.slice(0, MOST_ROWS).forEach((row, i) => {
    y += LINE;
    const last = row.first + row.size - 1;
    const style = row.overlap ? ` fill="${COLOURS.overlap}"` : row.kind === 'free' ? ' fill="#777"' : '';
    const track = strip(COLUMNS.track, y - 9, TRACK_WIDTH, 9, extent);
    const description = descriptionOf(row);
    const squeeze =
      description.length > LONGEST_DESCRIPTION
        ? ` textLength="${WIDTH - EDGE - COLUMNS.description}" lengthAdjust="spacingAndGlyphs"`
        : '';
    parts.push(
      box(EDGE, y - 11, 12, 12, colourOf(row, i)),
      text(COLUMNS.range, y, rangeText(row.first, last), style),
      text(COLUMNS.size, y, grouped(row.size), `${style} text-anchor="end"`),
      text(COLUMNS.kind, y, row.kind, style),
      track(0, extent, '#f4f5f7'),
      track(row.first, last, row.kind === 'free' ? '#c5cad1' : colourOf(row, i)),
      description && text(COLUMNS.description, y, description, style + squeeze),
    );
  });
  if (rows.length > MOST_ROWS) {
    parts.push(
      text(COLUMNS.range, (y += LINE), `and ${grouped(rows.length - MOST_ROWS)} more, which the map as text lists`),
    );
  }
  return y + EDGE;
}

export function* memoryMapPicture(spaces: readonly Space[]): Generator<string> {
  const parts: string[] = [];
  const height = spaces.reduce((top, space) => drawSpace(space, top, parts), EDGE / 2);
  const size = `width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"`;
  yield `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="monospace" font-size="12" fill="#1a202c" xml:space="preserve">\n`;
  yield box(0, 0, WIDTH, height, '#fff');
  for (const part of parts) yield utf8ByteString(part);
  yield '</svg>\n';
}
