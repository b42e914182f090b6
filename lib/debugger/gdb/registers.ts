// The registers as a stub has them: in a row of hexadecimal digits, most significant first.
import {Fault} from '../../core/diagnostics/fault.js';
import {hex} from '../../core/text/text.js';
import {type RegisterName, REGISTERS} from '../../machine/registers.js';
import type {RegisterValues} from '../target.js';
import type {Connection} from './connection.js';

interface Slot {
  readonly name: string;
  readonly number: number;
  /** In digits. */
  readonly start: number;
  readonly width: number;
}

type Declared = readonly (readonly [name: string, bits: number])[];

const bitsOf = (name: string): number => REGISTERS.find((register) => register.name === name)?.bits ?? 0;

const M6809 = ['cc', 'a', 'b', 'dp', 'x', 'y', 'u', 's', 'pc'];
const HD6309 = ['md', 'e', 'f', 'v'];
/** For a stub that does not describe itself. */
const USUAL: Declared = [...M6809, ...HD6309].map((name) => [name, bitsOf(name)]);

/** The registers that are made of others, high part first. */
const PARTS: Readonly<Partial<Record<RegisterName, readonly RegisterName[]>>> = {
  d: ['a', 'b'],
  w: ['e', 'f'],
  q: ['a', 'b', 'e', 'f'],
};

const LONGEST_DESCRIPTION = 1 << 16;

async function declaredBy(connection: Connection): Promise<Declared> {
  let xml = '';
  for (let answer = 'm'; answer[0] === 'm' && xml.length < LONGEST_DESCRIPTION;) {
    answer = await connection.ask(`qXfer:features:read:target.xml:${xml.length.toString(16)},200`);
    if (!/^[ml]./s.test(answer)) break;
    xml += answer.slice(1);
  }
  const attribute = (tag: string, name: string): string => new RegExp(` ${name}=["'](.*?)["']`).exec(tag)?.[1] ?? '';
  const tags = xml.match(/<reg\s[^>]*>/g) ?? [];
  return tags.length > 0
    ? tags.map((tag) => [attribute(tag, 'name').toLowerCase(), +attribute(tag, 'bitsize')])
    : USUAL;
}

export class StubRegisters {
  readonly is6309: boolean;
  private readonly slots = new Map<string, Slot>();

  private constructor(
    private readonly connection: Connection,
    declared: Declared,
    /** The answer to `g`, until the machine moves. */
    private row: string | undefined,
  ) {
    let start = 0;
    for (const [number, [name, bits]] of declared.entries()) {
      const width = Math.ceil(bits / 8) * 2;
      // A stub leaves out a register that it lacks, or gives `xx`.
      const isThere = new RegExp(`^[\\da-f]{${width}}`, 'i').test(row?.slice(start) ?? '');
      if (isThere && bits === bitsOf(name) && !this.slots.has(name)) this.slots.set(name, {name, number, start, width});
      start += width;
    }
    if (!M6809.every((name) => this.slots.has(name))) {
      throw new Fault('gdb-stub', `the GDB stub at ${connection.name} does not have the registers of a 6809`);
    }
    this.is6309 = HD6309.every((name) => this.slots.has(name));
  }

  static async of(connection: Connection, describesItself: boolean): Promise<StubRegisters> {
    const declared = describesItself ? await declaredBy(connection) : USUAL;
    return new StubRegisters(connection, declared, await connection.ask('g'));
  }

  forget(): void {
    this.row = undefined;
  }

  async values(): Promise<RegisterValues> {
    const row = await this.currentRow();
    const digits = (name: string): string => {
      const slot = this.slots.get(name);
      return slot ? row.slice(slot.start, slot.start + slot.width) : '00';
    };
    const valueOf = (name: RegisterName): number => parseInt((PARTS[name] ?? [name]).map(digits).join(''), 16);
    return Object.fromEntries(REGISTERS.map(({name}) => [name, valueOf(name)])) as RegisterValues;
  }

  async set(name: RegisterName, value: number): Promise<void> {
    let digits = hex(value, 8)
      .slice(-bitsOf(name) / 4)
      .toLowerCase();
    for (const part of PARTS[name] ?? [name]) {
      const slot = this.slots.get(part) as Slot;
      await this.fill(slot, digits.slice(0, slot.width));
      digits = digits.slice(slot.width);
    }
  }

  private async fill({name, number, start, width}: Slot, digits: string): Promise<void> {
    const {connection} = this;
    const row = await this.currentRow();
    this.forget();
    const answer =
      (await connection.ask(`P${number.toString(16)}=${digits}`)) ||
      (await connection.ask(`G${row.slice(0, start)}${digits}${row.slice(start + width)}`));
    connection.requireOk(answer, `set ${name.toUpperCase()}`);
  }

  private async currentRow(): Promise<string> {
    this.row ??= await this.connection.ask('g');
    if (!/^[\da-f]{28}/i.test(this.row)) throw this.connection.refusal('read the registers', this.row);
    return this.row;
  }
}
