// What the user sees among the variables: registers, flags, and memory by its shape.
import {Fault} from '../../core/diagnostics/fault.js';
import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {addressText, grouped, hex, hexBytes} from '../../core/text/text.js';
import {FLAGS, type REGISTERS} from '../../machine/registers.js';
import type {Target} from '../target.js';
import type {Datum} from './data.js';

export interface Item {
  readonly name: string;
  /** An expression for it. */
  readonly expression?: string;
  /** The memory that it is. */
  readonly range?: {readonly address: number; readonly size: number};
  /** Set if its children are numbered. */
  readonly count?: number;
  show(): Promise<Shown>;
  assign?(value: number): Promise<void>;
  children?(): Promise<Item[]> | Item[];
}

export interface Shown {
  readonly text: string;
  /** An address that is worth a look. */
  readonly address?: number;
}

const PREVIEWED_BYTES = 16;
const PREVIEWED_FIELDS = 6;

export const valueText = (value: number, bits: number): string => `$${hex(value, bits / 4)} (${value})`;

function fitted(value: number, bits: number): number {
  if (bits < 32 && (value >= 2 ** bits || value < -(2 ** (bits - 1)))) {
    throw new Fault('out-of-range', `${value} does not fit in ${bits} bits`);
  }
  return (value & (2 ** bits - 1)) >>> 0;
}

export const constantItem = (name: string, text: string): Item => ({name, show: () => Promise.resolve({text})});

export const registerItem = (target: Target, {name, bits}: (typeof REGISTERS)[number]): Item => ({
  name: name.toUpperCase(),
  expression: `cpu.${name}`,
  async show() {
    const value = (await target.registers())[name];
    return {text: valueText(value, bits), address: bits === 16 ? value : undefined};
  },
  assign: (value) => target.setRegister(name, fitted(value, bits)),
});

export const flagItems = (target: Target): Item[] =>
  Object.entries(FLAGS)
    .reverse()
    .map(([letter, bit]) => ({
      name: letter.toUpperCase(),
      expression: `cc.${letter}`,
      show: async () => ({text: (await target.registers()).cc & bit ? '1' : '0'}),
      async assign(value) {
        if (value !== 0 && value !== 1) throw new Fault('out-of-range', 'a flag is 0 or 1');
        await target.setRegister('cc', ((await target.registers()).cc & ~bit) | (value * bit));
      },
    }));

/** A byte, a word or a quad. */
export const cellItem = (target: Target, name: string, address: number, size: number): Item => ({
  name,
  expression: size > 2 ? undefined : `${size === 1 ? 'byte' : 'word'}(${addressText(address)})`,
  range: {address, size},
  show: async () => ({
    text: valueText(Buffer.from(await target.read(address, size)).readUIntBE(0, size), 8 * size),
    address,
  }),
  async assign(value) {
    const bytes = Buffer.alloc(size);
    bytes.writeUIntBE(fitted(value, 8 * size), 0, size);
    await target.write(address, bytes);
  },
});

function arrayItem(target: Target, name: string, address: number, size: number, unit: number): Item {
  const count = Math.floor(size / unit);
  return {
    name,
    range: {address, size},
    count,
    async show() {
      const bytes = await target.read(address, Math.min(size, PREVIEWED_BYTES));
      const elements = hexBytes(bytes).match(new RegExp(`.{${2 * unit}}`, 'g')) ?? [];
      return {text: `[${grouped(count)}] ${elements.join(' ')}${size > bytes.length ? ' ...' : ''}`, address};
    },
    children: () => Array.from({length: count}, (_, i) => cellItem(target, `[${i}]`, address + i * unit, unit)),
  };
}

/** `dataArea` is where offsets count from. */
export function datumItem(target: Target, datum: Datum, dataArea: number, name = datum.name): Item {
  const {unit, fields} = datum;
  const address = (datum.address + (datum.isOffset ? dataArea : 0)) % ADDRESS_SPACE;
  const size = Math.min(datum.size, ADDRESS_SPACE - address);
  if (fields.length === 0) {
    // Two bytes are nearly always a word, however they were reserved.
    return size === unit || size === 2
      ? cellItem(target, name, address, size)
      : arrayItem(target, name, address, size, unit);
  }
  const children = (): Item[] =>
    fields.map((field) => datumItem(target, field, dataArea, field.name.slice(datum.name.length + 1)));
  async function show(): Promise<Shown> {
    const texts: string[] = [];
    for (const field of children().slice(0, PREVIEWED_FIELDS)) {
      texts.push(`${field.name}: ${(await field.show()).text}`);
    }
    return {text: `{${texts.join(', ')}${fields.length > texts.length ? ', ...' : ''}}`, address};
  }
  return {name, range: {address, size}, show, children};
}
