// How `--listcol` lays out the source text of a line.

const BLANK = '[ \\t\\v\\f]';
const VISIBLE = '[^ \\t\\v\\f]';
// An operand runs to a blank or `;`, except inside quotes or slashes and in `#'c`.
const OPERAND = `(?:'[^']*'?|"[^"]*"?|/[^/]*/?|#'.?|[^; \\t\\v\\f])*`;
const OPENING = `^(${VISIBLE}*)${BLANK}*((?![*;])${VISIBLE}+)?`;
const WITH_OPERAND = new RegExp(`${OPENING}[ \\t]*(${OPERAND})${BLANK}*(.*)$`, 's');
const WITHOUT_OPERAND = new RegExp(`${OPENING}[ \\t]*()(.*)$`, 's');

/** Puts label, opcode, operand and comment at the given columns, each at least one blank after the last. */
export function inColumns(text: string, columns: readonly number[], hasOperand: boolean): string {
  if (/^[*;]/.test(text)) return text;
  const [, label = '', opcode = '', operand = '', comment = ''] =
    (hasOperand ? WITH_OPERAND : WITHOUT_OPERAND).exec(text) ?? [];
  return [label, opcode, operand.replace(/[ \t\v\f]+$/, ''), comment].reduce(
    (done, field, i) => (field === '' ? done : done.padEnd(Math.max(columns[i] ?? 0, done.length + 1)) + field),
    '',
  );
}
