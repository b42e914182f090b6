import type {Tally} from './recorder.js';

/** How often each line of code ran. A macro's call counts as often as the busiest instruction that it gave. */
export function lcov(tallies: readonly Tally[]): string {
  const files = new Map<string, Map<number, number>>();
  function count(file: string, line: number, change: (before: number) => number): void {
    const lines = files.get(file) ?? new Map<number, number>();
    files.set(file, lines.set(line, change(lines.get(line) ?? 0)));
  }
  for (const {place, count: times} of tallies) {
    if (!place?.file || !place.line) continue;
    count(place.file, place.line, (before) => before + times);
    for (const {kind, file, line} of place.trace) {
      if (kind === 'macro') count(file, line, (before) => Math.max(before, times));
    }
  }
  return Array.from(files, ([file, lines]) => {
    const counts = [...lines].sort(([a], [b]) => a - b);
    const hit = counts.filter(([, times]) => times > 0).length;
    const rows = counts.map(([line, times]) => `DA:${line},${times}\n`).join('');
    return `TN:\nSF:${file}\n${rows}LF:${counts.length}\nLH:${hit}\nend_of_record\n`;
  }).join('');
}
