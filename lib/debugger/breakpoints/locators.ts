// From what a user names to the places where a target must stop.
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import type {Debuggee} from '../debuggee.js';
import type {Access} from '../target.js';
import type {Locator, Site} from './breakpoint.js';

const nowhere = (reason: string): Fault => new Fault('bad-usage', reason);

function siteAt(address: number, {statements}: Debuggee): Site {
  if (!(address >= 0 && address < ADDRESS_SPACE)) throw nowhere('that is no address');
  const statement = statements.at(address);
  return {trap: address, statement, scope: statement?.scope};
}

export const onLine =
  (file: string, line: number): Locator =>
  ({statements}) => {
    const found = statements.files.from(file, line);
    if (!found) throw nowhere('no code of the program comes from this file');
    if (found.length === 0) throw nowhere('no instruction in memory comes from this line');
    return found.map((statement) => ({trap: statement.address, statement, scope: statement.scope}));
  };

export const onAddress =
  (address: number): Locator =>
  (debuggee) => [siteAt(address, debuggee)];

/** A local label stands for all of that name. Anything else is an expression. */
export const onName =
  (name: string): Locator =>
  async (debuggee, expressions) => {
    const {atlas, statements} = debuggee;
    const locals = atlas.lines.filter(({label}) => label?.isLocal && label.name === name);
    const addresses = locals.map((line) => atlas.addressOf(line));
    if (locals.length === 0) addresses.push(await expressions.evaluate(name));
    const sites = addresses.map((address) => ({...siteAt(address, debuggee), statement: statements.entered(address)}));
    const isData = addresses.every((address) => atlas.lineAt(address)?.kind === 'data');
    if (isData) throw nowhere(`${quoted(name)} is data: break when it is read or written instead`);
    return sites;
  };

export const onAccess =
  (address: number, size: number, access: Access): Locator =>
  ({target, atlas}) => {
    if (!(address >= 0 && size > 0 && address + size <= ADDRESS_SPACE)) throw nowhere('that is no range of memory');
    if (!target.accesses.includes(access)) throw nowhere('the GDB stub has no such watchpoint');
    return [{trap: {address, size, access}, scope: atlas.lineAt(address)?.scope}];
  };
