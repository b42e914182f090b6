import type {Program} from '../../assembler/emit/program.js';
import {finalSymbolValue, type SymbolValue} from '../../assembler/reports/symbols.js';
import type {Run} from '../../assembler/run.js';
import {Catalog} from '../../core/storage/catalog.js';
import type {IntTable} from '../../core/storage/int-table.js';
import {addressText, hex, readable} from '../../core/text/text.js';
import {blocksOf, skippedRuns, testFor} from './blocks.js';
import {DormantNames} from './dormant-names.js';
import type {JobFiles} from './job-files.js';
import {LineFacts} from './line-facts.js';
import {NameIndex} from './name-index.js';
import {NotedNames} from './noted-names.js';
import {type Block, type JobIndex, LineColumn, MentionColumn} from './results.js';
import {Structs} from './structs.js';
import type {Witness} from './witness.js';
import {WrittenLines} from './written-lines.js';

function valueText({value, section}: SymbolValue): string | undefined {
  if (value === undefined) return undefined;
  return section === undefined
    ? `$${hex(value, value >= 0 && value <= 0xff ? 2 : 4)} (${value})`
    : `${readable(section)}+${addressText(value)}`;
}

/** Any `programs` after the first are tests. There is none if the run stopped at a limit. */
export function indexOfJob(
  witness: Witness,
  {symbols, functions}: Run,
  programs: readonly Program[],
  jobFiles: JobFiles,
): JobIndex {
  const {lines} = witness;
  const program = programs.at(0);
  const files = new Catalog<string>();
  const written = new WrittenLines(lines);
  const [blocks, skipped] = [blocksOf(written, files), skippedRuns(lines, files)];
  const names = new NameIndex(symbols, written, files);
  const structs = new Structs(names);
  new NotedNames(names, structs, functions).gather(lines);
  new DormantNames(names, structs).gather(
    lines,
    testFor(['macro', 'test'], blocks, files),
    testFor(['struct'], blocks, files),
  );
  // These include the members of structs and the symbols of -D, which no label defines.
  for (const symbol of witness.isCut ? [] : symbols.defined()) names.entityOf(symbol);

  const exports = new Set(program?.linkage.exports.map(({symbol}) => symbols.canonical(symbol)));
  for (const [symbol, number] of names.ofSymbols) {
    const entity = names.entities[number];
    const value = symbols.valueOf(symbol);
    if (value === undefined) {
      if (program?.linkage.importNamed(symbol) !== undefined) entity.linkage = 'import';
      continue;
    }
    entity.value = valueText(
      program
        ? finalSymbolValue(program, value)
        : {value: typeof value === 'number' ? value : undefined, section: undefined},
    );
    if (exports.has(symbol)) entity.linkage = 'export';
  }
  for (const entity of names.entities) {
    if (entity.kind === 'file') entity.value = jobFiles.pathOf(entity.value as string);
    if (entity.kind !== 'struct') continue;
    const size = symbols.valueOf(symbols.named(`sizeof{${entity.name}}`, 0, 0));
    if (typeof size === 'number') entity.value = `${size} bytes`;
  }

  const facts = new LineFacts(lines, written, files);
  for (const each of programs) facts.addCode(each);
  facts.addCalls();

  const lineMaps = files.items.map((name) => jobFiles.lineMapOf(name));
  function cellsOf({cells, count, width}: IntTable, file: number, line: number): Int32Array {
    const rows = cells.slice(0, count * width);
    for (let row = 0; row < rows.length; row += width) rows[row + line] = lineMaps[rows[row + file]](rows[row + line]);
    return rows;
  }
  const inEditor = ({kind, file, first, last}: Block): Block => ({
    kind,
    file,
    first: lineMaps[file](first),
    last: lineMaps[file](last),
  });
  return {
    files: files.items.map((name) => jobFiles.pathOf(name)),
    entities: names.entities,
    mentions: cellsOf(names.mentions, MentionColumn.File, MentionColumn.Line),
    lines: cellsOf(facts.rows, LineColumn.File, LineColumn.Line),
    code: Uint8Array.from(facts.code.take()),
    sections: program?.linkage.sections.map(({name}) => readable(name)) ?? [],
    expansions: facts.expansions,
    blocks: blocks.map(inEditor),
    skipped: skipped.map(inEditor),
    isPartial: witness.isCut || !program,
  };
}
