// What an editor says of a mnemonic or directive. A plain run never loads this.
import {DIRECTIVE_HELP} from './help-directives.js';
import {instructionHelp, OPERANDS} from './help-instructions.js';
import type {Operation} from './operation.js';

/** What follows an opcode, as far as colouring, completing and laying out a line need to know. */
export type OperandKind = 'none' | 'values' | 'string' | 'file' | 'pragmas' | 'message';

export interface Help {
  /** A line that shows how it is written. */
  readonly usage: string;
  /** A sentence or two, with code between backquotes. */
  readonly text: string;
  readonly operand: OperandKind;
}

/** By how the operand of a usage starts. Any other is `values`. */
const KINDS: Readonly<Partial<Record<string, OperandKind>>> = {
  '': 'none',
  '/text/': 'string',
  '"file"': 'file',
  pragma: 'pragmas',
  message: 'message',
};

const DIRECTIVES = new Map(
  Object.entries(DIRECTIVE_HELP).flatMap(([names, row]) => names.split(' ').map((name) => [name, row] as const)),
);

export function helpOn({name, instruction}: Operation): Help | undefined {
  const [usage, text] = instruction
    ? [`% ${OPERANDS[instruction.syntax]}`.trimEnd(), instructionHelp(instruction)]
    : (DIRECTIVES.get(name) ?? []);
  if (usage === undefined || text === undefined) return undefined;
  const [, start] = /% ?(\[?[^,|[]*)/.exec(usage) as string[];
  return {usage: usage.replace('%', name), text, operand: KINDS[start] ?? 'values'};
}
