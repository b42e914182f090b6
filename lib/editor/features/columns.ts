// Lays statements out in columns. Only the blanks between fields change.
import {withTabsExpanded} from '../../core/text/text.js';
import {statementOn} from '../analysis/statement.js';

export interface Style {
  readonly tabSize: number;
  readonly insertSpaces: boolean;
  /** Of the opcode, the operand and the comment. Those not given are chosen to fit. */
  readonly columns: readonly number[];
}

/** Label, opcode, operand and comment. */
type Fields = readonly [string, string, string, string];

const LEAST_WIDTHS = [8, 8, 16];
/** The share of the fields that a column must fit. The others push their neighbours along. */
const FITTING = 0.9;
const MOST_WIDTH = 32;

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
  const operand = /[\\{%]/.test(opcode) ? rest : statement.operand.replace(/(?<!['\\]|".?)\s+$/, '');
  const comment = rest.slice(operand.length);
  // What touches the operand is not known to be a comment.
  return /^\S/.test(comment) && operand !== '' ? [label, opcode, rest, ''] : [label, opcode, operand, comment.trim()];
}

function columnsFor(lines: readonly (Fields | undefined)[], {tabSize, insertSpaces, columns}: Style): number[] {
  const step = insertSpaces ? 4 : tabSize;
  let column = 0;
  return LEAST_WIDTHS.map((least, field) => {
    const widths = lines
      .flatMap((fields) => (fields?.[field] && fields[field + 1] ? fields[field].length + 1 : []))
      .sort((a, b) => a - b);
    const width = Math.min(Math.max(widths[Math.ceil(widths.length * FITTING) - 1] ?? 0, least), MOST_WIDTH);
    return (column = columns[field] ?? Math.ceil((column + width) / step) * step);
  });
}

function padding(done: string, column: number, {tabSize, insertSpaces}: Style): string {
  const at = withTabsExpanded(done, tabSize).length;
  const tabs = insertSpaces ? 0 : Math.floor(column / tabSize) - Math.floor(at / tabSize);
  return tabs > 0 ? '\t'.repeat(tabs) + ' '.repeat(column % tabSize) : ' '.repeat(Math.max(column - at, 1));
}

/** `pragmasAt` takes the number of a line. */
export function inColumns(lines: readonly string[], pragmasAt: (line: number) => number, style: Style): string[] {
  const split = lines.map((text, line) => fieldsOn(text, pragmasAt(line)));
  const columns = columnsFor(split, style);
  const joined = ([label, ...others]: Fields): string =>
    others.reduce((done, field, i) => (field === '' ? done : done + padding(done, columns[i], style) + field), label);
  const columnOf = (text: string, tail: string): number =>
    withTabsExpanded(text.slice(0, text.lastIndexOf(tail)), style.tabSize).length;

  /** Where the comment of the line before stood. One that goes on under it moves with it. */
  let remarkAt = -1;
  return lines.map((text, line) => {
    const comment = text.trim();
    const goesOn = /^[*;]/.test(comment) && columnOf(text, comment) === remarkAt;
    const fields = split[line] ?? (goesOn ? ['', '', '', comment] : undefined);
    remarkAt = fields?.[3] ? columnOf(text, fields[3]) : -1;
    return fields ? joined(fields) : text;
  });
}
