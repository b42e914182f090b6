import {Fault} from '../../../core/diagnostics/fault.js';
import {type Line, LineFlag} from '../../../core/language/line.js';
import {Trait} from '../../../core/language/traits.js';
import type {Expander} from '../expander.js';
import type {ExpandDirective} from './directive.js';

function beginProc({scopes}: Expander, line: Line): void {
  scopes.openProc(line);
  if (line.flags & LineFlag.Labelled) return;
  throw new Fault('missing-label', 'the `proc` has no name', line.nameColumn).note(
    'write `name proc`, with the name in the first column',
  );
}

function endProc({scopes}: Expander, line: Line): void {
  if (!scopes.closeProc()) throw new Fault('stray-endproc', '`endproc` has no `proc` before it', line.nameColumn);
}

export const PROCS: readonly ExpandDirective[] = [
  {names: ['proc'], traits: Trait.YieldsToUser, expand: beginProc},
  {names: ['endproc'], traits: Trait.YieldsToUser, expand: endProc},
];
