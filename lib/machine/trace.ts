import {hex} from '../core/text/text.js';
import {instructionText, registerText} from './explain.js';
import type {Machine, Observer} from './machine.js';
import {labelText, type Names, NO_NAMES} from './names.js';

const LABEL_WIDTH = 16;
const INSTRUCTION_WIDTH = 20;

/** Writes a line for each step: where, what, the registers after it, and the cycles so far. */
export function tracer(machine: Machine, names: Names, write: (line: string) => void): Observer {
  return (address, _cycles, activity) => {
    const label = names === NO_NAMES ? '' : `${(labelText(names, address) ?? '').padEnd(LABEL_WIDTH)} `;
    const what = machine.isProvided(address) ? 'console' : activity;
    const text = what === 'instruction' ? instructionText(machine, address, names) : `(${what})`;
    write(`${hex(address, 4)} ${label}${text.padEnd(INSTRUCTION_WIDTH)} ${registerText(machine)} ${machine.cycles}\n`);
  };
}
