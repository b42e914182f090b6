import type {Program} from '../../assembler/emit/program.js';
import {finalSymbolValue, type SymbolValue} from '../../assembler/reports/symbols.js';
import type {Run} from '../../assembler/run.js';
import {Catalog} from '../../core/storage/catalog.js';
import type {IntTable} from '../../core/storage/int-table.js';
import {hex, readable} from '../../core/text/text.js';
import {LineFacts} from './line-facts.js';
import {Names} from './names.js';
import type {JobIndex} from './results.js';
import type {Witness} from './witness.js';
import {WrittenLines} from './written-lines.js';

const cellsOf = ({cells, count, width}: IntTable): Int32Array => cells.slice(0, count * width);

function valueText({value, section}: SymbolValue): string | undefined {
  if (value === undefined) return undefined;
  return section === undefined
    ? `$${hex(value, value >= 0 && value <= 0xff ? 2 : 4)} (${value})`
    : `${readable(section)}+$${hex(value, 4)}`;
}

/** `program` is undefined if the run stopped at a limit. */
export function indexOfJob(
  witness: Witness,
  {symbols}: Run,
  program: Program | undefined,
  fullPath: (name: string) => string,
): JobIndex {
  const {lines} = witness;
  const files = new Catalog<string>();
  const written = new WrittenLines(lines);
  const names = new Names(symbols, written, files);
  names.gather(lines);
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
    if (entity.kind === 'file') entity.value = fullPath(entity.name);
    if (entity.kind !== 'struct') continue;
    const size = symbols.valueOf(symbols.named(`sizeof{${entity.name}}`, 0, 0));
    if (typeof size === 'number') entity.value = `${size} bytes`;
  }

  const facts = new LineFacts(lines, written, files);
  if (program) facts.addCode(program);
  facts.addCalls();
  return {
    files: files.items.map(fullPath),
    entities: names.entities,
    mentions: cellsOf(names.mentions),
    lines: cellsOf(facts.rows),
    code: Uint8Array.from(facts.code.take()),
    sections: program?.linkage.sections.map(({name}) => readable(name)) ?? [],
    expansions: facts.expansions,
    isPartial: witness.isCut || !program,
  };
}
