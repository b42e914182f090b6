import {type InlayHint, type TextDocument, window} from 'vscode';
import {withTabsExpanded} from '../../core/text/text.js';

const COLUMN = 52;
const LEAST_GAP = 2;
const DEFAULT_TAB_SIZE = 8;

/** Hard by the end of their lines, the costs would read as part of the source. */
export function inOneColumn(hints: InlayHint[], document: TextDocument): InlayHint[] {
  const editor = window.visibleTextEditors.find((other) => other.document === document);
  const tabSize = Number(editor?.options.tabSize ?? DEFAULT_TAB_SIZE);
  for (const hint of hints) {
    const {text} = document.lineAt(document.validatePosition(hint.position));
    const gap = Math.max(COLUMN - withTabsExpanded(text, tabSize).length, LEAST_GAP);
    if (typeof hint.label === 'string') hint.label = ' '.repeat(gap) + hint.label;
  }
  return hints;
}
