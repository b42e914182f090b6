// How far each definition of a file reaches.
import {Range} from 'vscode-languageserver';
import {DEFAULT_PRAGMAS} from '../../core/language/pragmas.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import {type Block, type Entity, MentionKind} from '../analysis/results.js';
import {statementOn} from '../analysis/statement.js';
import {LINE_END} from '../encoding.js';
import {entityIn, type JobView, type Mention} from '../job-view.js';
import type {Context} from './context.js';

export interface Extent {
  readonly mention: Mention;
  readonly range: Range;
  /** It is a label with the lines that follow it, and no block. */
  readonly isOpenEnded: boolean;
}

const ENDS_A_ROUTINE = /^(?:org|reorg|\.?end|e?mod|(?:end)?sect(?:ion)?|\.area)$/;

/** In the order of the text. Local symbols are left out, and a variable counts where it is first set. */
export function definitionsIn(view: JobView, fits: (key: string, entity: Entity) => boolean): Mention[] {
  const seen = new Set<number>();
  return view
    .mentionsWhere(
      (key, _line, _from, entity) => view.entities[entity].scope === GLOBAL && fits(key, view.entities[entity]),
    )
    .filter((mention) => {
      const {kind, name} = entityIn(mention);
      if (mention.kind === MentionKind.Use || kind === 'parameter' || name === '!') return false;
      return kind === 'section' || mention.kind === MentionKind.Dormant || seen.size < seen.add(mention.entity).size;
    })
    .sort((a, b) => a.range.start.line - b.range.start.line);
}

export function extentsIn({project, key, view}: Context): Extent[] {
  if (!view) return [];
  const lines = project.documents.textOf(key).split(LINE_END);
  const mentions = definitionsIn(view, (file) => file === key).filter(({range}) => range.start.line < lines.length);
  const blocks = view.blocksIn(key);
  const opened = new Map(blocks.map((block) => [block.first, block]));
  const closing = new Set(blocks.filter(({kind}) => kind !== 'section').map(({last}) => last));
  const defining = new Set(
    mentions.filter((mention) => entityIn(mention).kind !== 'variable').map(({range}) => range.start.line),
  );
  const definesInside = ({first, last}: Block): boolean =>
    lines.slice(first, last + 1).some((_, i) => defining.has(first + i));

  /** The last line of code before the next definition, with no block cut in two. */
  function endOfRoutine(first: number): number {
    let last = first;
    for (let line = first + 1; line < lines.length && !defining.has(line); line++) {
      const statement = statementOn(lines[line], DEFAULT_PRAGMAS);
      if (closing.has(line) || ENDS_A_ROUTINE.test(statement?.operation?.name ?? '')) break;
      // An `else` closes one block and opens the next.
      for (let block: Block | undefined; (block = opened.get(line)) && block.last > line; line = block.last) {
        if (block.kind === 'test' || definesInside(block)) return last;
      }
      if (statement?.label || statement?.opcode) last = line;
    }
    return last;
  }

  return mentions.map((mention) => {
    const {line, character} = mention.range.end;
    const {kind} = entityIn(mention);
    const block = opened.get(line);
    const isOpenEnded =
      kind === 'label' || (kind === 'constant' && statementOn(lines[line], DEFAULT_PRAGMAS)?.operand === '*');
    const last = Math.min(
      block?.kind === kind ? block.last : isOpenEnded ? endOfRoutine(line) : line,
      lines.length - 1,
    );
    const range = Range.create(line, 0, last, Math.max(lines[last].length, last === line ? character : 0));
    return {mention, range, isOpenEnded};
  });
}
