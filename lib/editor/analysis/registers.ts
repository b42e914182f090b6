// Which registers may stand where, from the tables that the assembler reads them with.
import {ACCUMULATORS, AFTER_ACCUMULATOR, AFTER_OFFSET, STEPPED} from '../../assembler/tokenize/indexed.js';
import {WITH_BITS} from '../../assembler/tokenize/instructions.js';
import {
  BLOCK_POINTERS,
  IN_BLOCK_PAIR,
  ON_SYSTEM_STACK,
  ON_USER_STACK,
  type Registers,
  TRANSFERRED,
} from '../../assembler/tokenize/registers.js';
import type {Syntax} from '../../core/language/instructions.js';

/** The operands that are nothing but registers. */
export const REGISTER_LISTS: Readonly<Partial<Record<Syntax, Registers>>> = {
  systemStack: ON_SYSTEM_STACK,
  userStack: ON_USER_STACK,
  registerPair: TRANSFERRED,
  blockPair: IN_BLOCK_PAIR,
  blockTransfer: BLOCK_POINTERS,
};

function inIndex(before: string, pragmas: number): Registers | undefined {
  const [, offset] = /^\[?(.*),-*$/.exec(before) ?? [];
  if (offset === undefined || offset.startsWith('#')) return undefined;
  // A comma in parentheses belongs to a function.
  if (offset.split('(').length > offset.split(')').length) return undefined;
  if (offset === '') return STEPPED;
  return ACCUMULATORS.namesUnder(pragmas).includes(offset) ? AFTER_ACCUMULATOR : AFTER_OFFSET;
}

/** The registers that may follow this start of an operand, or undefined where a value belongs. */
export function registersAfter(start: string, syntax: Syntax, pragmas: number): string[] | undefined {
  const before = start.toLowerCase().replace(/\s/g, '');
  const list = REGISTER_LISTS[syntax];
  if (list) {
    if (before.startsWith('#')) return undefined;
    const named = syntax.endsWith('Stack') ? before.split(',') : [];
    return list.namesUnder(pragmas).filter((name) => !named.includes(name));
  }
  const registers: Partial<Record<Syntax, Registers>> = {
    memory: inIndex(before, pragmas),
    indexed: inIndex(before, pragmas),
    maskedMemory: inIndex(before.replace(/^[^,;]*[,;]?/, ''), pragmas),
    bitTransfer: before === '' ? WITH_BITS : undefined,
  };
  return registers[syntax]?.namesUnder(pragmas);
}
