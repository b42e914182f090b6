import {addressText, labelText} from '../../machine/names.js';
import type {Debuggee} from '../debuggee.js';
import {chainOf, type Statement} from '../statements.js';

/** A routine that is under way, or a macro within one. */
export interface Frame {
  readonly name: string;
  readonly address: number;
  /** Undefined for code with no source. */
  readonly statement: Statement | undefined;
}

/** Innermost first. `shown` is where the first one stands. */
export async function framesOf({target, statements, root}: Debuggee, shown: Statement | undefined): Promise<Frame[]> {
  const {atlas} = statements;
  const {pc} = await target.registers();
  const calls = await target.calls();
  return [pc, ...calls.map(({site}) => site)].flatMap((address, level): Frame[] => {
    const chain = chainOf((level === 0 ? shown : undefined) ?? statements.around(address));
    const routine = calls.at(level)?.routine;
    const entered = level === calls.length ? root : routine === undefined ? undefined : labelText(atlas, routine);
    if (chain.length === 0)
      return [{name: labelText(atlas, address) ?? addressText(address), address, statement: undefined}];
    const name = entered ?? atlas.label(address)?.name ?? addressText(routine ?? address);
    return chain.map((statement) => ({
      name: statement.parent ? `macro ${statement.parent.macro}` : name,
      address,
      statement,
    }));
  });
}
