import {Fault} from '../../../core/diagnostics/fault.js';
import {type Line, LineFlag} from '../../../core/language/line.js';
import {NOTHING} from '../../../core/language/operation.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Char} from '../../../core/text/characters.js';
import {subtract, type Value} from '../../../core/values/sum.js';
import type {Expander} from '../../expand/expander.js';
import {NOT_CODE} from '../../intermediate/intermediate.js';
import {Remark} from '../../intermediate/line-log.js';
import {Task} from '../../intermediate/tasks.js';
import {expression} from '../../tokenize/expression.js';
import {ignoredOperand} from '../../tokenize/operands.js';
import type {Scanner} from '../../tokenize/scanner.js';
import type {Sizer} from '../sizer.js';
import type {Directive} from './directive.js';

const CHECK_ADDRESS = new Task((pass, [address]) => pass.checkAddress(address));
const SET_ENTRY = new Task((pass, [entry], column) => pass.setEntry(entry, column));

/** Inside an OS-9 module only the data address moves. */
function setAddress(sizer: Sizer, address: Value, isOrg: boolean): void {
  const {location, journal} = sizer;
  if (location.moduleData === undefined) return sizer.moveTo(address, isOrg);
  location.moduleData = sizer.resolver.shortened(address);
  if (typeof address !== 'number') journal.defer(CHECK_ADDRESS, [address]);
}

function noteLineBefore(expander: Expander, line: Line): void {
  if (expander.followsOmitted(line)) line.flags |= LineFlag.AfterOmitted;
}

function org(sizer: Sizer, line: Line): void {
  const {location} = sizer;
  const address = sizer.operands.next();
  if (line.ordinal > 0) sizer.beforeOrg = line.flags & LineFlag.AfterOmitted ? location.data : location.previousData;
  setAddress(sizer, address, true);
}

function reorg(sizer: Sizer, line: Line): void {
  if (sizer.beforeOrg === undefined) throw new Fault('stray-reorg', '`reorg` has no `org` to undo', line.nameColumn);
  setAddress(sizer, sizer.beforeOrg, false);
}

function phase({location, operands, journal}: Sizer, line: Line): void {
  if (location.phaseShift !== undefined) {
    throw new Fault('nested-phase', 'a phase is already open', line.nameColumn).note('end it with `dephase` first');
  }
  location.phaseShift = subtract(operands.next(), location.lineStart);
  journal.switchTo(NOT_CODE, location.phaseShift);
}

function dephase({location, journal}: Sizer, line: Line): void {
  if (location.phaseShift === undefined) {
    throw new Fault('stray-dephase', '`dephase` has no `phase` before it', line.nameColumn);
  }
  location.phaseShift = undefined;
  journal.switchTo(NOT_CODE, undefined);
}

function setDirectPage(sizer: Sizer, line: Line): void {
  if (sizer.isObject) {
    throw new Fault('setdp-in-object', '`setdp` cannot be used in an object file', line.nameColumn).note(
      '`<` before an address forces direct addressing',
    );
  }
  sizer.directPage = (sizer.constantOperand(line, 'setdp-not-constant') ?? 0) & 0xff;
  sizer.log?.note(Remark.DirectPage, sizer.directPage);
}

function stopReading(expander: Expander, line: Line): void {
  if (line.pragmas & Pragma.M80Extensions && line.origin.kind === 'include') line.operation = NOTHING;
  else expander.ended = true;
}

function parseEntry(scanner: Scanner): void {
  const hasOperand = scanner.next !== Char.LineEnd && scanner.next !== Char.Semicolon;
  if (hasOperand && scanner.run.settings.target.hasEntryPoint) expression(scanner);
  else scanner.skipRest();
}

function setEntry({operands, journal}: Sizer, line: Line): void {
  if (line.operandCount === 0) return;
  journal.defer(SET_ENTRY, [operands.next()], operands.column);
}

export const ADDRESSES: readonly Directive[] = [
  {names: ['org'], expand: noteLineBefore, parse: expression, size: org},
  {names: ['reorg'], parse: ignoredOperand, size: reorg},
  {names: ['phase'], parse: expression, size: phase},
  {names: ['dephase'], parse: ignoredOperand, size: dephase},
  {names: ['setdp'], parse: expression, size: setDirectPage},
  {names: ['end', '.end'], expand: stopReading, parse: parseEntry, size: setEntry},
];
