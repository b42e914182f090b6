// What hover says of an opcode: its line of help and, for an instruction, its flags and cycles.
import {Cpu} from '../../core/language/cycles.js';
import {leastCycles} from '../../core/language/decoding.js';
import {Control, effectsOf} from '../../core/language/effects.js';
import {helpOn} from '../../core/language/help.js';
import {type Instruction, NO_OPCODE, type Syntax} from '../../core/language/instructions.js';
import type {Operation} from '../../core/language/operation.js';
import {nameOfPragma, Pragma} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import type {Paragraph} from '../protocol/markup.js';
import {PROCESSORS} from './costs.js';

const FLAG_NAMES = [...'HNZVC'];
const FLAG_CHANGES = [
  ['*', 'by the result'],
  ['0', 'cleared'],
  ['1', 'set'],
  ['?', 'undefined'],
];
const MAY_NAME_CC = /^(?:andcc|orcc|cwai|pul[su]|tfr|exg|rti|ldbt|b(?:i?(?:and|or|eor)))$/;

function flagsOf(instruction: Instruction): string {
  const flags = effectsOf(instruction)?.flags ?? '';
  if (MAY_NAME_CC.test(instruction.names[0])) return 'changed only by what it writes to CC';
  const changes = FLAG_CHANGES.flatMap(([mark, change]) => {
    const names = FLAG_NAMES.filter((_, i) => flags[i] === mark);
    return names.length > 0 ? `${names.join(' ')} ${change}` : [];
  });
  return changes.join('; ') || 'none changes';
}

/** What the least count leaves out. */
const MORE_CYCLES: Readonly<Partial<Record<Syntax, string>>> = {
  systemStack: ', and 1 for each byte',
  userStack: ', and 1 for each byte',
  blockPair: ', and 3 for each byte',
  blockTransfer: ', and 3 for each byte',
};

/** The postbyte of `,x`, which adds no cycles. */
const PLAIN_INDEX = 0x84;

function cyclesOn(cpu: Cpu, instruction: Instruction): string {
  const {syntax, opcode, direct, indexed, extended, long, operandBytes, sequence, names} = instruction;
  if (sequence) return String(leastCycles(Buffer.from(sequence, 'hex'), cpu));
  function least(code: number, postbyte = 0): number {
    const operand = [...(syntax === 'maskedMemory' ? [0] : []), postbyte];
    return leastCycles(
      Uint8Array.of(...(code > 0xff ? [code >> 8] : []), code, ...operand.slice(0, syntax === 'inherent' ? 0 : 2)),
      cpu,
    );
  }
  if (indexed !== NO_OPCODE) {
    return Object.entries({immediate: opcode, direct, indexed, extended})
      .filter(([, code]) => code !== NO_OPCODE)
      .map(([mode, code]) => (mode === 'indexed' ? `${mode} ${least(code, PLAIN_INDEX)}+` : `${mode} ${least(code)}`))
      .join(', ');
  }
  if (syntax === 'branch' && operandBytes === 2) {
    const isConditional = effectsOf(instruction)?.control === Control.Branch;
    return least(long) + (isConditional && cpu === Cpu.M6809 ? ', and 1 if it is taken' : '');
  }
  return least(opcode) + (MORE_CYCLES[syntax] ?? (/^(?:rti|sync|cwai)$/.test(names[0]) ? ' or more' : ''));
}

function aboutInstruction(instruction: Instruction): string {
  const {traits, requires, timing} = instruction;
  const lacks = (cpu: Cpu): number =>
    cpu === Cpu.M6809
      ? (traits & Trait.Only6309) | (requires & Pragma.Convenience6309)
      : (traits & Trait.Only6809) | (requires & Pragma.Only6809);
  const cycles = [Cpu.M6809, Cpu.H6309]
    .filter((cpu) => lacks(cpu) || timing[cpu] > 0)
    .map((cpu) =>
      lacks(cpu)
        ? `Not on the ${cpu === Cpu.M6809 ? 6809 : 6309}.`
        : `Cycles (${PROCESSORS[cpu]}): ${cyclesOn(cpu, instruction)}.`,
    );
  return [`Flags: ${flagsOf(instruction)}.`, ...cycles].join('\n');
}

export function aboutOperation(operation: Operation): Paragraph[] {
  const help = helpOn(operation);
  if (!help) return [];
  const {instruction, requires} = operation;
  const needs = requires === 0 ? '' : ` It needs \`pragma ${nameOfPragma(requires)}\`.`;
  return [
    {code: help.usage.startsWith('name') ? help.usage : ` ${help.usage}`},
    {own: help.text + needs},
    ...(instruction ? [{own: aboutInstruction(instruction)}] : []),
  ];
}
