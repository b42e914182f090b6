// Lays statements out in columns. Only the blanks between fields change.
import {withTabsExpanded} from '../../core/text/text.js';
import {statementOn} from '../analysis/statement.js';

export interface Style {
  readonly tabSize: number;
  readonly insertSpaces: boolean;
  /** Of the opcode, the operand and the comment. Those not given are the file's own, or else chosen to fit. */
  readonly columns: readonly number[];
}

/** Label, opcode, operand and comment. */
type Fields = readonly [string, string, string, string];
const COMMENT = 3;

interface Split {
  readonly fields: Fields;
  readonly places: readonly number[];
}

const FEWEST_IN_A_HABIT = 8;
/** Fields that stand closer have only a blank between them. */
const NARROWEST_HABIT = 6;
const LEAST_WIDTHS = [8, 8, 16];
/** The share of the fields that a column must fit. The others push their neighbours along. */
const FITTING = 0.9;
const MOST_WIDTH = 32;

/** A blank at its end may be a character, as in `#' ` and `#"A `, or escaped. */
const trimmed = (operand: string): string =>
  operand.split('"').length % 2 === 0 ? operand : operand.replace(/(?<!['\\])\s+$/, '');

/** Undefined for a line that is to be left as it is. */
function fieldsOn(text: string, pragmas: number): Fields | undefined {
  const statement = statementOn(text, pragmas);
  if (!statement) return undefined;
  const {labelFrom, labelTo, nameFrom, nameTo, operandFrom} = statement.fields;
  // A line number has a column of its own, and a no-break space between fields changes how arguments are split.
  if (
    /\S/.test(text.slice(0, labelFrom)) ||
    /[^\t -~]/.test(text.slice(0, statement.opcode ? operandFrom : nameFrom))
  ) {
    return undefined;
  }
  const label = text.slice(labelFrom, labelTo + Number(labelTo > labelFrom && text[labelTo] === ':'));
  if (statement.opcode === '') return label === '' ? undefined : [label, '', '', text.slice(nameFrom).trimEnd()];
  const opcode = text.slice(labelFrom + label.length, nameTo).trimStart();
  const rest = text.slice(operandFrom);
  // With an argument for its opcode, a line may come to be anything.
  const operand = /[\\{%]/.test(opcode) ? rest : trimmed(statement.operand);
  const comment = rest.slice(operand.length);
  // What touches the operand is not known to be a comment.
  return /^\S/.test(comment) && operand !== '' ? [label, opcode, rest, ''] : [label, opcode, operand, comment.trim()];
}

/** Where a line has each of its fields now. */
function placesOf(text: string, fields: Fields, tabSize: number): number[] {
  let at = 0;
  return fields.map((field) => {
    const from = text.indexOf(field, at);
    at = from + field.length;
    return withTabsExpanded(text.slice(0, from), tabSize).length;
  });
}

/** The column where most of these stand, if they are enough to make a habit. */
function habitOf(places: number[]): number | undefined {
  const median = places.sort((a, b) => a - b)[places.length >> 1];
  const count = places.filter((place) => place === median).length;
  return count >= FEWEST_IN_A_HABIT && count > places.length / 2 ? median : undefined;
}

function columnsFor(lines: readonly Split[], {tabSize, insertSpaces, columns}: Style): number[] {
  const step = insertSpaces ? 4 : tabSize;
  let column = 0;
  return LEAST_WIDTHS.map((least, before) => {
    const having = lines.filter(({fields}) => fields[before + 1] !== '');
    const habit = habitOf(having.map(({places}) => places[before + 1])) ?? 0;
    const widths = having.flatMap(({fields}) => fields[before].length || []).sort((a, b) => a - b);
    const width = Math.min(Math.max((widths[Math.ceil(widths.length * FITTING) - 1] ?? 0) + 1, least), MOST_WIDTH);
    const fitting = Math.ceil((column + width) / step) * step;
    return (column = columns[before] ?? (habit >= column + NARROWEST_HABIT ? habit : fitting));
  });
}

function padding(done: string, column: number, {tabSize, insertSpaces}: Style): string {
  const at = withTabsExpanded(done, tabSize).length;
  const tabs = insertSpaces ? 0 : Math.floor(column / tabSize) - Math.floor(at / tabSize);
  return tabs > 0 ? '\t'.repeat(tabs) + ' '.repeat(column % tabSize) : ' '.repeat(Math.max(column - at, 1));
}

/** `pragmasAt` takes the number of a line. */
export function inColumns(lines: readonly string[], pragmasAt: (line: number) => number, style: Style): string[] {
  const {tabSize} = style;
  const splitAs = (text: string, fields: Fields | undefined): Split | undefined =>
    fields && {fields, places: placesOf(text, fields, tabSize)};
  const split = lines.map((text, line) => splitAs(text, fieldsOn(text, pragmasAt(line))));
  const columns = columnsFor(
    split.flatMap((one) => one ?? []),
    style,
  );
  return lines.map((text, line) => {
    // A comment that goes on under the one before moves with it.
    const above = split[line - 1];
    if (!split[line] && above?.fields[COMMENT] && /^\s+[*;]/.test(text)) {
      const comment = splitAs(text, ['', '', '', text.trim()]);
      if (comment?.places[COMMENT] === above.places[COMMENT]) split[line] = comment;
    }
    const [label = text, ...others] = split[line]?.fields ?? [];
    return others.reduce(
      (done, field, i) => (field === '' ? done : done + padding(done, columns[i], style) + field),
      label,
    );
  });
}
