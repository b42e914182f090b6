import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {ignoredOperand} from '../../tokenize/operands.js';
import type {Sizer} from '../sizer.js';
import {putText} from './data.js';
import type {Directive} from './directive.js';

/** The time to stamp, as a date whose UTC fields are the ones to show. */
function stamp({run}: Sizer): Date {
  const {epoch} = run.settings;
  if (epoch && /^\d{1,11}$/.test(epoch)) return new Date(Number(epoch) * 1000);
  if (epoch) {
    throw new Fault('bad-usage', `SOURCE_DATE_EPOCH must be a number of seconds since 1970, not ${quoted(epoch)}`);
  }
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
}

/** "Sun Sep  9 01:46:40 2001" */
function asText(date: Date): string {
  const [weekday, day, month, year, time] = date.toUTCString().split(/,? /);
  return `${weekday} ${month} ${day.replace(/^0/, ' ')} ${time} ${year}`;
}

function asBytes(date: Date): string {
  const day = [date.getUTCFullYear() - 1900, date.getUTCMonth() + 1, date.getUTCDate()];
  return String.fromCharCode(...day, date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds());
}

export const DATES: readonly Directive[] = [
  {names: ['dts'], parse: ignoredOperand, size: (sizer) => putText(sizer, asText(stamp(sizer)))},
  {names: ['dtb'], parse: ignoredOperand, size: (sizer) => putText(sizer, asBytes(stamp(sizer)))},
];
