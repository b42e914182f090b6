// What a fault of a running program says: where, the registers, and the chain of calls.
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {Fault} from '../core/diagnostics/fault.js';
import {diagnosticOf} from '../core/diagnostics/reporter.js';
import {Cpu} from '../core/language/cycles.js';
import {decode, LONGEST_INSTRUCTION} from '../core/language/decoding.js';
import {disassemble} from '../core/language/disassembly.js';
import {addressText, grouped, hex, hexBytes} from '../core/text/text.js';
import type {Frame} from './calls.js';
import type {Machine} from './machine.js';
import {labelText, type Names} from './names.js';
import {FLAGS, REGISTERS} from './registers.js';
import {Host} from './systems/bare.js';

const INNERMOST_SHOWN = 12;
const OUTERMOST_SHOWN = 4;

/** The others are made of these. */
const SHOWN = REGISTERS.filter(({name}) => !['d', 'e', 'f', 'q', 'pc', 'cc'].includes(name));
const FLAG_LETTERS = Object.entries(FLAGS).reverse();

export const tooManyCycles = (limit: number): Fault =>
  new Fault('limit', `the program is still running after ${grouped(limit)} cycles, the limit of --max-cycles`);

/** All but PC. A flag that is set is a capital. */
export function registerText({registers, is6309}: Machine): string {
  const shown = SHOWN.filter(({only6309}) => is6309 || !only6309);
  const flags = FLAG_LETTERS.map(([letter, bit]) => (registers.cc & bit ? letter.toUpperCase() : '-'));
  return `${shown.map(({name, bits}) => `${name}=${hex(registers[name], bits / 4)}`).join(' ')} cc=${flags.join('')}`;
}

export function instructionText({memory, is6309}: Machine, address: number, names: Names): string {
  const nameOf = (target: number): string | undefined => {
    const label = names.label(target);
    return label?.address === target ? label.name : undefined;
  };
  return disassemble((at) => memory.peek(at), address, is6309 ? Cpu.H6309 : Cpu.M6809, nameOf).text;
}

/** As `$1003 (start+3, main.asm:4)`, with as much as is known. */
function siteText(address: number, names: Names): string {
  const place = names.place(address);
  const known = [labelText(names, address), place && `${place.file}:${place.line}`].filter(Boolean);
  return addressText(address) + (known.length > 0 ? ` (${known.join(', ')})` : '');
}

function frameText({routine, site, isInterrupt}: Frame, names: Names): string {
  const name = labelText(names, routine) ?? addressText(routine);
  if (site === Number(Host.Return)) return `in ${name}`;
  const how = isInterrupt ? 'entered by an interrupt at' : 'called from';
  return `in ${name}, ${how} ${siteText(site, names)}`;
}

/** Innermost first, with a recursion folded and the middle of a long chain left out. */
function callNotes({calls}: Machine, names: Names): string[] {
  const runs: {frame: Frame; count: number}[] = [];
  for (const frame of calls.frames()) {
    const last = runs.at(-1);
    if (last?.frame.site === frame.site && last.frame.routine === frame.routine) last.count++;
    else runs.push({frame, count: 1});
  }
  const omitted = runs.splice(INNERMOST_SHOWN, Math.max(runs.length - INNERMOST_SHOWN - OUTERMOST_SHOWN, 0));
  const notes = runs.map(({frame, count}) => frameText(frame, names) + (count > 1 ? `, ${grouped(count)} times` : ''));
  const omittedCalls = omitted.reduce((sum, {count}) => sum + count, 0);
  return omittedCalls === 0 ? notes : notes.toSpliced(INNERMOST_SHOWN, 0, `... ${grouped(omittedCalls)} more calls`);
}

function instructionNote(machine: Machine, fault: Fault, address: number, names: Names): string | undefined {
  if (!machine.memory.isSet(address)) return undefined;
  if (fault.code !== 'illegal-instruction') {
    const which = fault.code === 'ran-astray' ? 'the last instruction was' : 'the instruction is';
    return `${which} \`${instructionText(machine, address, names)}\` at ${siteText(address, names)}`;
  }
  const bytes = Uint8Array.from({length: LONGEST_INSTRUCTION}, (_, i) => machine.memory.peek(address + i));
  const {instruction, length} = decode(bytes, 0, Cpu.H6309);
  const note = `the bytes at ${siteText(address, names)} are $${hexBytes(bytes.subarray(0, length))}`;
  if (machine.is6309 || !instruction) return note;
  return `${note}, which only a 6309 has: \`${disassemble((at) => machine.memory.peek(at), address, Cpu.H6309).text}\``;
}

/** `address` is that of the instruction at fault, unless the fault has a line of its own. */
export function explain(machine: Machine, fault: Fault, address: number, names: Names): Diagnostic {
  const diagnostic = diagnosticOf(fault, fault.place);
  const notes = [
    fault.place ? undefined : instructionNote(machine, fault, address, names),
    ...diagnostic.notes,
    `pc=${hex(machine.registers.pc, 4)} ${registerText(machine)}`,
    ...callNotes(machine, names),
  ];
  return {...diagnostic, ...(!fault.place && names.place(address)), notes: notes.filter((note) => note !== undefined)};
}
