import type {ClientCapabilities, Position, SignatureHelp} from 'vscode-languageserver';
import {EMPTY, type Snippet} from '../../assembler/expand/bodies/snippet.js';
import {splitArguments} from '../../assembler/expand/macros/arguments.js';
import {splitModern} from '../../assembler/expand/macros/modern-arguments.js';
import {asFault} from '../../core/diagnostics/fault.js';
import {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import type {Statement} from '../analysis/statement.js';
import type {Context} from './context.js';
import {commentOn, macroNamed, parametersOf} from './entities.js';
import {typedLine} from './lines.js';

function argumentsOf({text, fields: {operandFrom, pragmas}}: Statement): string[] {
  const bytes = Buffer.from(`${text.slice(operandFrom)}\n`);
  const line = new Line();
  line.pointAt(bytes, 0, bytes.length - 1);
  line.pragmas = pragmas;
  const args: Snippet[] = [];
  try {
    if (pragmas & Pragma.Modern) splitModern(line, args);
    else splitArguments(line, args, true);
  } catch (thrown) {
    // The cursor is inside a group, which is one more argument.
    asFault(thrown);
    args.push(EMPTY);
  }
  return args.map(String);
}

export function signatureAt(context: Context, position: Position, client: ClientCapabilities): SignatureHelp | null {
  const statement = typedLine(context, position)?.statement;
  const macro = statement?.operand && macroNamed(context, statement.opcode);
  if (!statement || !macro) return null;
  const args = argumentsOf(statement);
  const parameters = parametersOf(macro);
  const name = /^(\w+)=/.exec(args.at(-1) ?? '')?.[1];
  const named = parameters.findIndex((parameter) => parameter.split('=')[0] === name);
  const takesOffsets =
    client.textDocument?.signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport;
  let at = macro.name.length + 1;
  const labels = parameters.map((parameter) => ({
    label: takesOffsets ? ([at, (at += parameter.length + 2) - 2] as [number, number]) : parameter,
  }));
  const active =
    named >= 0 ? named : Math.min(args.length - 1, parameters.at(-1) === '...' ? parameters.length - 1 : Infinity);
  const label = `${macro.name} ${parameters.join(', ')}`.trimEnd();
  return {
    signatures: [{label, documentation: commentOn(macro), parameters: labels}],
    activeSignature: 0,
    activeParameter: active,
  };
}
