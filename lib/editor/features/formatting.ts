import {
  type FormattingOptions,
  LSPErrorCodes,
  Range,
  ResponseError,
  type TextEdit,
  uinteger,
} from 'vscode-languageserver';
import {LINE_END} from '../encoding.js';
import {harmOf} from '../trial.js';
import {inColumns} from './columns.js';
import type {Context} from './context.js';
import {pragmasByLine} from './lines.js';

const [DEFAULT_TAB_SIZE, MOST_TAB_SIZE] = [8, 100];

/** The edits are tried first, on every job that reads the file. */
export async function formatted(
  context: Context,
  {tabSize, insertSpaces}: FormattingOptions,
  columns: readonly number[],
  range = Range.create(0, 0, uinteger.MAX_VALUE, 0),
): Promise<TextEdit[]> {
  const {project, key} = context;
  const text = project.documents.textOf(key);
  const lines = text.split(LINE_END);
  const style = {
    tabSize: tabSize >= 1 && tabSize <= MOST_TAB_SIZE ? Math.floor(tabSize) : DEFAULT_TAB_SIZE,
    insertSpaces,
    columns,
  };
  // A selection of whole lines ends at the start of the next.
  const last = range.end.line - Number(range.end.character === 0 && range.end.line > range.start.line);
  const edits = inColumns(lines, pragmasByLine(context), style).flatMap((newText, line) =>
    line < range.start.line || line > last || newText === lines[line]
      ? []
      : {range: Range.create(line, 0, line, lines[line].length), newText},
  );
  const harm = edits.length > 0 ? await harmOf(project, new Map([[key, edits]])) : undefined;
  if (project.documents.textOf(key) !== text) {
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The text changed while it was being formatted.');
  }
  if (harm) throw new ResponseError(LSPErrorCodes.RequestFailed, `This cannot be formatted safely: ${harm}.`);
  return edits;
}
