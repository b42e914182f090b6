import path from 'node:path';
import {Fault} from '../core/diagnostics/fault.js';
import {pathIn} from './client.js';

/** What a launch or attach request asks for. */
export interface Order {
  readonly attaches: boolean;
  readonly args: readonly string[];
  readonly folder: string;
  readonly stopOnEntry: boolean;
  readonly noDebug: boolean;
  readonly test: string | undefined;
  readonly gdb: string | undefined;
  readonly input: string | undefined;
}

const refusal = (message: string): Fault => new Fault('bad-usage', message);

/** The fields are written by hand, so each is checked. */
export function orderIn(fields: Readonly<Record<string, unknown>>, attaches: boolean): Order {
  function text(name: string): string | undefined {
    const value = fields[name] ?? undefined;
    if (value === undefined || typeof value === 'string') return value;
    if (typeof value === 'number') return String(value);
    throw refusal(`\`${name}\` must be a string`);
  }
  function words(name: string, what: string, absent?: string[]): string[] {
    const value = fields[name] ?? absent;
    if (Array.isArray(value) && value.every((word) => typeof word === 'string')) return value;
    throw refusal(`\`${name}\` must be ${what}, as a list of strings`);
  }
  const own = words('args', "the assembler's command line");
  const args = [...own, ...(own.includes('--') ? [] : ['--']), ...words('programArgs', "the program's arguments", [])];
  const [test, gdb, input] = ['test', 'gdb', 'input'].map(text);
  if (attaches && gdb === undefined) throw refusal('to attach, give the address of a GDB stub in `gdb`');
  if (gdb !== undefined && (test ?? input) !== undefined) {
    throw refusal(
      `\`${test === undefined ? 'input' : 'test'}\` is for the built-in processor, and cannot go with \`gdb\``,
    );
  }
  const folder = path.resolve(pathIn(text('cwd') ?? ''));
  const noDebug = fields.noDebug === true;
  return {attaches, args, folder, stopOnEntry: fields.stopOnEntry === true && !noDebug, noDebug, test, gdb, input};
}
