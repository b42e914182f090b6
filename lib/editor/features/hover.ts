import {type Hover, type InlayHint, MarkupKind, type Position, type Range} from 'vscode-languageserver';
import {grouped, hexBytes} from '../../core/text/text.js';
import type {Entity} from '../analysis/results.js';
import {entityIn, type LineView} from '../job-view.js';
import {type Context, namesAt} from './context.js';

const fenced = (text: string): string => `\`\`\`\`asm\n${text}\n\`\`\`\``;
const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

const costOf = ({size, cycles}: LineView): string =>
  [counted(size, 'byte'), ...(cycles === undefined ? [] : [counted(cycles, 'cycle')])].join(', ');

export function summaryOfEntity({name, kind, value, linkage}: Entity): string {
  if (kind === 'macro') return `${name} macro ${value ?? ''}`.trimEnd();
  if (kind === 'file') return value as string;
  if (value === undefined) {
    return `${name}: ${linkage === 'import' ? 'imported' : kind === 'unknown' ? 'not defined' : kind}`;
  }
  return kind === 'struct'
    ? `${name} struct: ${value}`
    : `${name} = ${value}${kind === 'variable' ? ', at the end' : ''}`;
}

function aboutLine(facts: LineView): string[] {
  const {address, size, bytes, expansion} = facts;
  if (size === 0 && expansion === undefined) return [];
  const code = hexBytes(bytes).replace(/..(?!$)/g, '$& ') + (bytes.length > 0 && bytes.length < size ? ' ...' : '');
  const parts = [address && `\`${address}\``, code && `\`${code}\``, costOf(facts)];
  return [parts.filter(Boolean).join(' · '), ...(expansion ? [fenced(expansion)] : [])];
}

/** A name tells of itself. The opcode, and whatever else is no name, tells of its line. */
export function hoverAt(context: Context, position: Position): Hover | null {
  const [name] = namesAt(context, position);
  const parts: string[] = [];
  if (name) {
    const {comment} = entityIn(name);
    parts.push(
      fenced(summaryOfEntity(name.view.entities[name.whole])),
      ...(comment ? [comment.replace(/[\\`*_<[#]/g, '\\$&').replaceAll('\n', '  \n')] : []),
    );
  }
  const [facts] = context.view?.linesOf(context.key, position.line, position.line) ?? [];
  if (facts && (!name || entityIn(name).kind === 'macro')) parts.push(...aboutLine(facts));
  return parts.length === 0
    ? null
    : {contents: {kind: MarkupKind.Markdown, value: parts.join('\n\n')}, range: name?.range};
}

export function inlayHintsIn({project, key, view}: Context, {start, end}: Range): InlayHint[] {
  const read = project.documents.lineReader();
  return (view?.linesOf(key, start.line, end.line) ?? [])
    .filter(({size, expansion}) => size > 0 || expansion !== undefined)
    .sort((a, b) => a.line - b.line)
    .map((facts) => ({
      position: {line: facts.line, character: read(key, facts.line).length},
      label: costOf(facts),
      paddingLeft: true,
    }));
}
