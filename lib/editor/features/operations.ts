// What hover says of an opcode: its line of help and, for an instruction, its flags and cycles.
import {Cpu} from '../../core/language/cycles.js';
import {decode, type Decoded, Form, leastCycles} from '../../core/language/decoding.js';
import {disassemble} from '../../core/language/disassembly.js';
import {Control, effectsOf} from '../../core/language/effects.js';
import {helpOn} from '../../core/language/help.js';
import {type Instruction, NO_OPCODE, type Syntax} from '../../core/language/instructions.js';
import type {Operation} from '../../core/language/operation.js';
import {nameOfPragma, Pragma} from '../../core/language/pragmas.js';
import {fixedCycles} from '../../core/language/timing.js';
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
const MAY_NAME_CC = /^(?:andcc|orcc|cwai|pul[su]|tfr|exg|rti|ldbt|bi?(?:and|or|eor))$/;
const CC_BITS = [...'CVZNIHFE'];

/** The instructions that a mnemonic of a pragma is short for. */
function* stepsOf({sequence}: Instruction): Generator<Decoded & {text: string}> {
  const code = Buffer.from(sequence, 'hex');
  for (let at = 0, step; at < code.length; at += step.length) {
    step = decode(code, at, Cpu.H6309);
    yield {...step, text: disassemble((address) => code[address] ?? 0, at, Cpu.H6309).text};
  }
}

/** The marks of `Effects.flags` by the names of the flags, with those that a mask names. */
function marksOf(instruction: Instruction, mask?: number): [flag: string, mark: string][] {
  const {syntax} = instruction;
  if (mask !== undefined && (syntax === 'setFlags' || syntax === 'clearFlags')) {
    const bit = syntax === 'setFlags' ? 1 : 0;
    return CC_BITS.filter((_, i) => ((mask >> i) & 1) === bit).map((flag) => [flag, String(bit)]);
  }
  if (syntax === 'sequence') {
    return [...stepsOf(instruction)].flatMap((step) => marksOf(step.instruction as Instruction, step.value));
  }
  const flags = effectsOf(instruction)?.flags ?? '';
  return FLAG_NAMES.map((flag, i): [string, string] => [flag, flags[i]]).filter(([, mark]) => mark !== '-');
}

function flagsOf(instruction: Instruction): string {
  const [name] = instruction.names;
  if (name === 'tap' || MAY_NAME_CC.test(name)) return 'changed only by what it writes to CC';
  if (effectsOf(instruction)?.control === Control.Trap) return 'as its handler leaves them';
  const marks = [...new Map(marksOf(instruction))];
  const changes = FLAG_CHANGES.flatMap(([mark, change]) => {
    const flags = marks.filter(([, other]) => other === mark).map(([flag]) => flag);
    return flags.length > 0 ? `${flags.join(' ')} ${change}` : [];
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
const MAY_TAKE_LONGER = /^(?:rti|sync|cwai)$/;

function cyclesOn(cpu: Cpu, instruction: Instruction): string {
  const {syntax, opcode, direct, indexed, extended, operandBytes, sequence, names} = instruction;
  if (sequence) return String(leastCycles(Buffer.from(sequence, 'hex'), cpu));
  const least = (form: Form): number =>
    fixedCycles(instruction, {form, postbyte: 0, indexing: undefined}, cpu === Cpu.H6309);
  if (indexed !== NO_OPCODE) {
    const forms = [
      [opcode, `immediate ${least(Form.Immediate)}`],
      [direct, `direct ${least(Form.Direct)}`],
      [indexed, `indexed ${least(Form.Indexed)}+`],
      [extended, `extended ${least(Form.Extended)}`],
    ];
    return forms.flatMap(([code, text]) => (code === NO_OPCODE ? [] : text)).join(', ');
  }
  const isLongTest = operandBytes === 2 && effectsOf(instruction)?.control === Control.Branch;
  if (isLongTest && cpu === Cpu.M6809) return `${least(Form.Branch)}, and 1 if it is taken`;
  return least(Form.Inherent) + (MORE_CYCLES[syntax] ?? (MAY_TAKE_LONGER.test(names[0]) ? ' or more' : ''));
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
  const steps = Array.from(stepsOf(instruction), ({text}) => `\`${text}\``).join(', ');
  return [...(steps ? [`Short for ${steps}.`] : []), `Flags: ${flagsOf(instruction)}.`, ...cycles].join('\n');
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
