import type {Position, Range} from 'vscode-languageserver';
import {addressText} from '../core/text/text.js';
import {NO_SECTION} from '../core/values/link-terms.js';
import {
  type Block,
  type Entity,
  type JobIndex,
  LineColumn,
  MentionColumn,
  MentionKind,
  NO_VALUE,
} from './analysis/results.js';
import {keyOfFile} from './files.js';

/** A place where a name is written. */
export interface Spot {
  readonly key: string;
  readonly range: Range;
}

export interface Mention extends Spot {
  readonly view: JobView;
  readonly path: string;
  readonly entity: number;
  readonly whole: number;
  readonly kind: MentionKind;
}

export interface LineView {
  readonly line: number;
  readonly scope: number;
  readonly pragmas: number;
  readonly section: string | undefined;
  readonly address: string | undefined;
  /** For a call, that of its expansion. */
  readonly size: number;
  /** The first few. */
  readonly bytes: Uint8Array;
  readonly cycles: number | undefined;
  readonly expansion: string | undefined;
}

/** Answers questions from the index of one job. */
export class JobView {
  readonly entities: readonly Entity[];
  readonly keys: readonly string[];
  private readonly parsed = new Map<string, Set<number>>();

  constructor(readonly index: JobIndex) {
    this.entities = index.entities;
    this.keys = index.files.map(keyOfFile);
  }

  /** `fits` gets the mention's file, line, first column and entity. */
  mentionsWhere(fits: (key: string, line: number, from: number, entity: number) => boolean): Mention[] {
    const {mentions, files} = this.index;
    const found: Mention[] = [];
    for (let row = 0; row < mentions.length; row += MentionColumn.Width) {
      const cell = (column: MentionColumn): number => mentions[row + column];
      const file = cell(MentionColumn.File);
      const line = cell(MentionColumn.Line);
      if (!fits(this.keys[file], line, cell(MentionColumn.From), cell(MentionColumn.Entity))) continue;
      found.push({
        view: this,
        path: files[file],
        key: this.keys[file],
        range: {start: {line, character: cell(MentionColumn.From)}, end: {line, character: cell(MentionColumn.To)}},
        entity: cell(MentionColumn.Entity),
        whole: cell(MentionColumn.Whole),
        kind: cell(MentionColumn.Kind),
      });
    }
    return found;
  }

  /** In a macro's body there is one for each expansion. A cursor just behind a name is on it too. */
  mentionsAt(key: string, {line, character}: Position): Mention[] {
    const touching = this.mentionsWhere(
      (file, number, from) => number === line && from <= character && file === key,
    ).filter(({range, kind}) => character <= range.end.character && kind !== MentionKind.Maker);
    const inside = touching.filter(({range}) => character < range.end.character);
    return inside.length > 0 ? inside : touching;
  }

  definitionsOf(fits: (entity: Entity) => boolean): Mention[] {
    const wanted = this.entities.map(fits);
    const found = wanted.includes(true) ? this.mentionsWhere((_key, _line, _from, entity) => wanted[entity]) : [];
    return found.filter(({kind}) => kind !== MentionKind.Use);
  }

  /** Whether the assembler has read all of a line's code, so that the index has every name on it. */
  isParsed(key: string, line: number): boolean {
    let parsed = this.parsed.get(key);
    if (!parsed) {
      const {lines} = this.index;
      this.parsed.set(key, (parsed = new Set()));
      for (let row = 0; row < lines.length; row += LineColumn.Width) {
        const isIn = lines[row + LineColumn.IsParsed] && this.keys[lines[row + LineColumn.File]] === key;
        if (isIn) parsed.add(lines[row + LineColumn.Line]);
      }
    }
    return parsed.has(line);
  }

  blocksIn(key: string): Block[] {
    return this.index.blocks.filter(({file}) => this.keys[file] === key).sort((a, b) => a.first - b.first);
  }

  /** The runs of lines that the job never assembles. */
  skippedIn(key: string): Block[] {
    return this.index.skipped.filter(({file}) => this.keys[file] === key);
  }

  /** Of the lines from `first` to `last` of a file. */
  linesOf(key: string, first: number, last: number): LineView[] {
    const {lines, code, sections, expansions} = this.index;
    const found: LineView[] = [];
    for (let row = 0; row < lines.length; row += LineColumn.Width) {
      const cell = (column: LineColumn): number => lines[row + column];
      const line = cell(LineColumn.Line);
      if (line < first || line > last || this.keys[cell(LineColumn.File)] !== key) continue;
      const [address, section, cycles] = [cell(LineColumn.Address), cell(LineColumn.Section), cell(LineColumn.Cycles)];
      found.push({
        line,
        scope: cell(LineColumn.Scope),
        pragmas: cell(LineColumn.Pragmas),
        section: sections[section],
        address:
          address === NO_VALUE
            ? undefined
            : `${section === NO_SECTION ? '' : `${sections[section]}+`}${addressText(address)}`,
        size: cell(LineColumn.Size),
        bytes: code.subarray(cell(LineColumn.CodeStart), cell(LineColumn.CodeStart) + cell(LineColumn.CodeLength)),
        cycles: cycles === NO_VALUE ? undefined : cycles,
        expansion: expansions.get(row / LineColumn.Width),
      });
    }
    return found;
  }
}

export const entityIn = ({view, entity}: Mention): Entity => view.entities[entity];

export const spotKey = (key: string, line: number, from: number): string => `${line} ${from} ${key}`;

export const spotOf = ({key, range: {start}}: Spot): string => spotKey(key, start.line, start.character);

/** One for each place, in the order of the files and their text. */
export const distinct = <Item extends Spot>(mentions: readonly Item[]): Item[] =>
  [...new Map(mentions.map((mention) => [spotOf(mention), mention])).values()].sort(
    (a, b) =>
      Number(a.key > b.key) - Number(a.key < b.key) ||
      a.range.start.line - b.range.start.line ||
      a.range.start.character - b.range.start.character,
  );
