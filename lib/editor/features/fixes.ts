import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Diagnostic,
  Range,
  type TextEdit,
} from 'vscode-languageserver';
import type {Code} from '../../core/diagnostics/codes.js';
import type {Statement} from '../analysis/statement.js';
import type {Context} from './context.js';
import {isUpperCase, statementAt} from './lines.js';

/** Mnemonics that the 6800 has under other names. */
const FROM_6800: Readonly<Partial<Record<string, string>>> = {
  ldaa: 'lda',
  ldab: 'ldb',
  staa: 'sta',
  stab: 'stb',
  oraa: 'ora',
  orab: 'orb',
  cpx: 'cmpx',
  psha: 'pshs a',
  pshb: 'pshs b',
  pshx: 'pshs x',
  pula: 'puls a',
  pulb: 'puls b',
  pulx: 'puls x',
};

function longBranch({operation, operand}: Statement): string | undefined {
  const isShort = operation?.instruction?.syntax === 'branch' && operation.instruction.operandBytes === 1;
  return isShort && !/^<./.test(operand) ? `l${operation.name}` : undefined;
}

/** By a message's code: the opcode that would mend its line. */
const OPCODE_FOR: Readonly<Partial<Record<Code, (statement: Statement) => string | undefined>>> = {
  'out-of-range': longBranch,
  'unknown-opcode': ({opcode}) => FROM_6800[opcode.toLowerCase()],
};

function editFor(context: Context, {code, range, data}: Diagnostic): TextEdit | undefined {
  const {line} = range.start;
  const statement = statementAt(context, line);
  const suggestion = (data as {fix?: string} | undefined)?.fix;
  const opcode = statement && OPCODE_FOR[code as Code]?.(statement);
  if (!statement || !opcode) return suggestion === undefined ? undefined : {range, newText: suggestion};
  const {nameFrom, nameTo} = statement.fields;
  return {
    range: Range.create(line, nameFrom, line, nameTo),
    newText: isUpperCase(statement.opcode) ? opcode.toUpperCase() : opcode,
  };
}

/** `messages` are those that stand in the range of the request. */
export function fixesFor(
  context: Context,
  messages: readonly Diagnostic[],
  {textDocument: {uri}, context: {only}}: CodeActionParams,
  client: ClientCapabilities,
): CodeAction[] {
  if (only && !only.some((kind) => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty)) return [];
  // A line of a macro may have a message for each call.
  const fixes = new Map<string, CodeAction>();
  for (const message of messages) {
    const edit = editFor(context, message);
    if (!edit) continue;
    fixes.set(JSON.stringify(edit), {
      title: `Change to ${edit.newText}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [message],
      ...(client.textDocument?.codeAction?.isPreferredSupport && {isPreferred: true}),
      edit: {changes: {[uri]: [edit]}},
    });
  }
  return [...fixes.values()];
}
