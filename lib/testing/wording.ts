import {addressText, hex} from '../core/text/text.js';
import {labelText, type Names} from '../machine/names.js';

/** As `print` shows it. */
export const numberText = (value: number, isHex: boolean): string =>
  isHex ? `$${hex(value, value >= 0 && value <= 0xff ? 2 : 4)}` : String(value);

/** As `plot+3`, or in hexadecimal. */
export const nameOf = (address: number, names: Names): string => labelText(names, address) ?? addressText(address);
