// The shape of each file: its blocks, and the lines that a job skips.
import {LineFlag} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import type {Catalog} from '../../core/storage/catalog.js';
import type {Block, BlockKind} from './results.js';
import {isFromFile, type SeenLine, statementOf} from './witness.js';
import type {WrittenLines} from './written-lines.js';

const byName = (names: Partial<Record<BlockKind, string>>): ReadonlyMap<string, BlockKind> =>
  new Map(Object.entries(names).flatMap(([kind, list]) => list.split(' ').map((name) => [name, kind as BlockKind])));

const OPENERS = byName({
  macro: 'macro macr localmacro',
  proc: 'proc',
  struct: 'struct',
  section: 'section sect .area',
  branch: 'else elseif',
  repeat: 'rept irp while',
  test: 'test',
});

const CLOSERS = byName({
  macro: 'endm',
  proc: 'endproc',
  struct: 'endstruct ends',
  section: 'endsection endsect section sect .area',
  branch: 'endc endif else elseif',
  repeat: 'endr endw',
  test: 'endtest',
});

const UNPARSED = LineFlag.Inactive | LineFlag.Consumed;
const SKIPPING = LineFlag.Inactive | LineFlag.Conditional;
const isSkipping = (line: SeenLine | undefined): boolean => ((line?.flags ?? 0) & SKIPPING) === SKIPPING;

/** The conditional that starts the skipping has the same flags as what it skips. */
export const isSkipped = (lines: readonly SeenLine[], at: number): boolean =>
  isSkipping(lines[at]) && isSkipping(lines[at - 1]) && lines[at].notes.length === 0;

export function blocksOf(written: WrittenLines, files: Catalog<string>): Block[] {
  const blocks: Block[] = [];
  for (const [name, lines] of written.files) {
    const open: {kind: BlockKind; first: number}[] = [];
    function close(kind: BlockKind, last: number): void {
      const at = open.findLastIndex((block) => block.kind === kind);
      if (at >= 0) blocks.push({...open.splice(at, 1)[0], last, file: files.numberOf(name)});
    }
    lines.forEach((line) => {
      const operation = line.flags & UNPARSED && line.nameTo > 0 ? statementOf(line).operation : line.operation;
      if (!operation || operation.instruction) return;
      const isTest = operation.traits & Trait.Conditional && operation.name.startsWith('if');
      const [closes, opens] = [CLOSERS.get(operation.name), isTest ? 'branch' : OPENERS.get(operation.name)];
      if (closes) close(closes, line.number - (opens === 'section' ? 2 : 1));
      if (opens) open.push({kind: opens, first: line.number - 1});
    });
    close('section', lines.length - 2);
  }
  return blocks;
}

/** A line that is read twice is skipped only if it is both times. */
export function skippedRuns(lines: readonly SeenLine[], files: Catalog<string>): Block[] {
  const states = new Map<string, boolean[]>();
  lines.forEach((line, at) => {
    if (!isFromFile(line)) return;
    const skipped = states.get(line.file) ?? [];
    states.set(line.file, skipped);
    skipped[line.number - 1] = skipped[line.number - 1] !== false && isSkipped(lines, at);
  });
  const runs: Block[] = [];
  for (const [name, skipped] of states) {
    let first = 0;
    skipped.forEach((isIn, line) => {
      if (!skipped[line - 1]) first = line;
      if (isIn && !skipped[line + 1]) runs.push({kind: 'branch', file: files.numberOf(name), first, last: line});
    });
  }
  return runs;
}

export type LineTest = (line: SeenLine) => boolean;

/** Tells whether a line is inside a block of such a kind. */
export function testFor(kinds: readonly BlockKind[], blocks: readonly Block[], files: Catalog<string>): LineTest {
  const inside: boolean[][] = [];
  for (const {file, first, last} of blocks.filter(({kind}) => kinds.includes(kind))) {
    for (let line = first + 1; line <= last; line++) (inside[file] ??= [])[line] = true;
  }
  return ({file, number}) => inside[files.numberOf(file)]?.[number - 1] === true;
}
