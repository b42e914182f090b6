import {type ClientCapabilities, type FoldingRange, FoldingRangeKind} from 'vscode-languageserver';
import type {Block} from '../analysis/results.js';
import {LINE_END} from '../encoding.js';
import type {Context} from './context.js';
import {extentsIn} from './extents.js';

const COMMENT = /^\s*(?:[;#]|\*(?!\*?pragma))/i;
const ENDS_SECTION = /^\S*\s+endsect/i;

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
  const lines = project.documents.textOf(key).split(LINE_END);
  // The next section, or the end of the file, may be all that ends one.
  const hasCloser = ({kind, last}: Block): boolean => kind !== 'section' || ENDS_SECTION.test(lines[last] ?? '');
  const ranges = [
    ...(view?.blocksIn(key) ?? []).map((block) => ({
      startLine: block.first,
      endLine: block.last - Number(hasCloser(block)),
    })),
    ...extentsIn(context).flatMap(({range: {start, end}, isOpenEnded}) =>
      isOpenEnded ? {startLine: start.line, endLine: end.line} : [],
    ),
    ...commentsIn(lines),
  ];
  return ranges
    .filter(({startLine, endLine}) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine)
    .slice(0, client.textDocument?.foldingRange?.rangeLimit);
}
