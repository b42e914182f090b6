import {Fault} from '../../../core/diagnostics/fault.js';
import {type Line, LineFlag} from '../../../core/language/line.js';
import {isLocalName, Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import type {Expander} from '../expander.js';
import {COST_IN_WHILE} from '../meter.js';
import {LocalProc} from '../scopes/local-proc.js';
import type {ExpandDirective} from './directive.js';

function beginProc({scopes, opcodes, frames}: Expander, line: Line): void {
  frames.meter.countInWhile(COST_IN_WHILE.block);
  const {pragmas, flags} = line;
  const isLocal = pragmas & Pragma.Modern && flags & LineFlag.Labelled && isLocalName(line.labelText(), pragmas);
  scopes.openProc(
    line,
    isLocal ? new LocalProc(line, frames.top.linesAhead()) : undefined,
    opcodes.macros.openRealm(line),
  );
  if (line.flags & LineFlag.Labelled) return;
  throw new Fault('missing-label', 'the `proc` has no name', line.nameColumn).note(
    'write `name proc`, with the name in the first column',
  );
}

function endProc({scopes}: Expander, line: Line): void {
  if (!scopes.closeProc()) throw new Fault('stray-endproc', '`endproc` has no `proc` before it', line.nameColumn);
}

export const PROCS: readonly ExpandDirective[] = [
  {names: ['proc'], traits: Trait.YieldsToUser | Trait.IgnoresOperand, expand: beginProc},
  {names: ['endproc'], traits: Trait.YieldsToUser | Trait.IgnoresOperand, expand: endProc},
];
