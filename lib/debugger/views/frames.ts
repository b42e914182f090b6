import {addressText} from '../../core/text/text.js';
import {labelText} from '../../machine/names.js';
import type {Atlas} from '../../testing/atlas.js';
import {nameOf} from '../../testing/wording.js';
import type {Debuggee} from '../debuggee.js';
import {chainOf, type Statement} from '../statements.js';

/** A routine that is under way, or a macro within one. */
export interface Frame {
  readonly name: string;
  readonly address: number;
  /** Undefined for code with no source. */
  readonly statement: Statement | undefined;
}

/** The routine that was called and, if it is another, the label that it has come to: `plot (clip)`. */
function nameFor(routine: string | undefined, address: number, atlas: Atlas): string {
  const label = atlas.label(address);
  if (routine === undefined) return label?.name ?? addressText(address);
  const isWorthSaying = label && label.name !== routine && !atlas.lineAt(label.address)?.place.origin.isExpansion;
  return isWorthSaying ? `${routine} (${label.name})` : routine;
}

/** Innermost first. `shown` is where the first one stands. */
export async function framesOf(debuggee: Debuggee, shown: Statement | undefined): Promise<Frame[]> {
  const {target, atlas, statements, root} = debuggee;
  const {pc} = await target.registers();
  const calls = await target.calls();
  const routines = [...calls.map(({routine}) => (routine === undefined ? undefined : labelText(atlas, routine))), root];
  return [pc, ...calls.map(({site}) => site)].flatMap((address, level): Frame[] => {
    const chain = chainOf((level === 0 ? shown : undefined) ?? statements.around(address));
    if (chain.length === 0) return [{name: nameOf(address, atlas), address, statement: undefined}];
    return chain.map((statement) => ({
      name: statement.parent ? `macro ${statement.parent.macro}` : nameFor(routines[level], address, atlas),
      address,
      statement,
    }));
  });
}
