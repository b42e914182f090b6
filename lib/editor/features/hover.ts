import {type ClientCapabilities, type Hover, type Position, Range} from 'vscode-languageserver';
import {hexBytes} from '../../core/text/text.js';
import {entityIn, type Mention} from '../job-view.js';
import {markup, type Paragraph} from '../protocol/markup.js';
import {type Context, namesAt} from './context.js';
import {costOf, hasCost} from './costs.js';
import {commentOn, summaryOf} from './entities.js';
import {statementAt, textOn} from './lines.js';
import {aboutOperation} from './operations.js';

function aboutName(name: Mention): Paragraph[] {
  const comment = commentOn(entityIn(name));
  return [{code: summaryOf(name.view.entities[name.whole])}, ...(comment ? [{comment}] : [])];
}

function aboutLine(context: Context, line: number): Paragraph[] {
  const facts = context.view?.linesOf(context.key, line, line).at(0);
  if (!facts || !hasCost(facts, textOn(context, line))) return [];
  const {address, size, bytes, expansion} = facts;
  const code = hexBytes(bytes).replace(/..(?!$)/g, '$& ') + (bytes.length > 0 && bytes.length < size ? ' ...' : '');
  const parts = [address && `\`${address.replaceAll('`', "'")}\``, code && `\`${code}\``, costOf(facts)];
  return [{own: parts.filter(Boolean).join(' · ')}, ...(expansion ? [{code: expansion}] : [])];
}

function contentsAt(context: Context, position: Position): {paragraphs: Paragraph[]; range?: Range} {
  const {line, character} = position;
  const onLine = aboutLine(context, line);
  const [name] = namesAt(context, position);
  if (name) {
    return {paragraphs: [...aboutName(name), ...(entityIn(name).kind === 'macro' ? onLine : [])], range: name.range};
  }
  const statement = statementAt(context, line);
  const {nameFrom = 0, nameTo = 0} = statement?.fields ?? {};
  if (!statement?.operation || character < nameFrom || character > nameTo) return {paragraphs: onLine};
  return {
    paragraphs: [...aboutOperation(statement.operation), ...onLine],
    range: Range.create(line, nameFrom, line, nameTo),
  };
}

/** A name tells of itself, and an opcode of what it does. That, and whatever else is no name, tells of its line. */
export function hoverAt(context: Context, position: Position, client: ClientCapabilities): Hover | null {
  const {paragraphs, range} = contentsAt(context, position);
  if (paragraphs.length === 0) return null;
  const language = context.project.documents.open.get(context.key)?.languageId ?? '';
  return {contents: markup(paragraphs, client.textDocument?.hover?.contentFormat ?? [], language), range};
}
