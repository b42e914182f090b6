import {type ClientCapabilities, type FoldingRange, FoldingRangeKind} from 'vscode-languageserver';
import {LINE_END} from '../encoding.js';
import type {Context} from './context.js';
import {extentsIn} from './extents.js';

const COMMENT = /^\s*(?:[;#]|\*(?!\*?pragma))/i;

function commentsIn(lines: readonly string[]): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  lines.forEach((text, line) => {
    if (!COMMENT.test(text)) return;
    const last = ranges.at(-1);
    if (last?.endLine === line - 1) last.endLine = line;
    else ranges.push({startLine: line, endLine: line, kind: FoldingRangeKind.Comment});
  });
  return ranges;
}

/** Blocks, the lines of each label, and runs of comments. The line that closes a block stays in sight. */
export function foldsOf(context: Context, client: ClientCapabilities): FoldingRange[] {
  const {project, key, view} = context;
  const ranges = [
    ...(view?.blocksIn(key) ?? []).map(({first, last}) => ({startLine: first, endLine: last - 1})),
    ...extentsIn(context).flatMap(({range: {start, end}, isOpenEnded}) =>
      isOpenEnded ? {startLine: start.line, endLine: end.line} : [],
    ),
    ...commentsIn(project.documents.textOf(key).split(LINE_END)),
  ];
  return ranges
    .filter(({startLine, endLine}) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine)
    .slice(0, client.textDocument?.foldingRange?.rangeLimit);
}
