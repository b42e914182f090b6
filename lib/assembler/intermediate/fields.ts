// The ways in which a value becomes bytes, each with the range that it allows.
import type {Code} from '../../core/diagnostics/codes.js';
import {Fault} from '../../core/diagnostics/fault.js';
import type {Reporter} from '../../core/diagnostics/reporter.js';
import {addressText} from '../../core/text/text.js';
import type {Value} from '../../core/values/sum.js';

const MIN = 1 << 31;
const MAX = 0x7fffffff;

interface Check {
  readonly code: Code;
  /** Values in this range need no closer look. */
  readonly usual: readonly [number, number];
  /** Undefined if the value is fine after all. */
  readonly complaint: (value: number) => string | undefined;
  readonly advice?: string;
}

/** What becomes of a value that only the linker can work out. */
export const enum Unlinked {
  Relocated,
  Refused,
  /** The field only gives advice. */
  Ignored,
}

export const FIELDS: Field[] = [];

export class Field {
  readonly id = FIELDS.push(this) - 1;
  readonly min: number;
  readonly max: number;

  /** A size of 0 makes it a check alone. */
  constructor(
    readonly size: number,
    private readonly check: Check | undefined,
    readonly unlinked: Unlinked = Unlinked.Relocated,
  ) {
    [this.min, this.max] = check?.usual ?? [MIN, MAX];
  }

  /** For a value outside `min` and `max`. */
  faultFor(value: number, column: number, reporter: Reporter): Fault | undefined {
    const {check} = this;
    const message = check && reporter.wants(check.code) ? check.complaint(value) : undefined;
    return check && message ? new Fault(check.code, message, column).note(check.advice) : undefined;
  }
}

/** Where both passes put an instruction's bytes. */
export interface Sink {
  /** A number of up to four bytes. */
  put(value: number, size: number): void;
  field(field: Field, value: Value, column: number): void;
}

const NONE: readonly [number, number] = [MAX, MIN];

export const fitsByte = (value: number): boolean => value >= -128 && value <= 127;

const cutTo = (bits: 8 | 16): Check => ({
  code: 'truncated',
  usual: [-(1 << (bits - 1)), (1 << bits) - 1],
  complaint: (value) => `${value} does not fit in ${bits} bits, and is cut to ${value & (2 ** bits - 1)}`,
});

const within = (min: number, max: number, what: string, advice?: string): Check => ({
  code: 'out-of-range',
  usual: [min, max],
  complaint: (value) => `${what} must be from ${min} to ${max}, not ${value}`,
  advice,
});

const couldBeShorter = (fits: (value: number) => boolean, message: string): Check => ({
  code: 'operand-size',
  usual: NONE,
  complaint: (value) => (fits(value) ? message : undefined),
});

/** The value is an address less the start of the direct page. */
const inDirectPage = (code: Code, advice: string): Check => ({
  code,
  usual: [0, 255],
  complaint: (value) =>
    value & 0xff00
      ? `the address lies ${addressText(value & 0xffff)} past the start of the direct page, outside it`
      : undefined,
  advice,
});

export const BYTE = new Field(1, cutTo(8));
export const WORD = new Field(2, cutTo(16));
export const LONG = new Field(4, undefined);
export const LOW_BYTE = new Field(1, undefined);
export const LOW_WORD = new Field(2, undefined);
export const CONSTANT_BYTE = new Field(1, undefined, Unlinked.Refused);
export const IMMEDIATE_BYTE = new Field(1, within(-128, 255, 'an 8-bit value'));
export const immediateField = (size: number): Field => (size === 1 ? IMMEDIATE_BYTE : size === 2 ? WORD : LONG);
export const BYTE_OFFSET = new Field(1, {
  code: 'out-of-range',
  usual: [-128, 127],
  complaint: (value) =>
    `an 8-bit offset must be from -128 to 127, not ${value}` +
    (value >= 0xff80 && value <= 0xffff
      ? `; ${addressText(value)} is not negative here, so write ${value - 0x10000}`
      : ''),
  advice: 'without `<` the offset takes the size it needs',
});

export const FIVE_BIT_OFFSET = new Field(
  0,
  {
    code: 'out-of-range',
    usual: [-16, 15],
    complaint: (value) => (value >= 0xfff0 ? undefined : `a 5-bit offset must be from -16 to 15, not ${value}`),
  },
  Unlinked.Refused,
);

export const SHORT_BRANCH = new Field(
  1,
  {
    code: 'out-of-range',
    usual: [-128, 127],
    complaint: (distance) =>
      `the target is ${Math.abs(distance)} bytes ${distance < 0 ? 'back' : 'ahead'}, but a short branch reaches only ${distance < 0 ? 128 : 127}`,
    advice: 'use the long branch, with `l` in front, or `pragma autobranchlength`',
  },
  Unlinked.Refused,
);

export const BIT_NUMBER = new Field(0, {...within(0, 7, 'a bit number'), code: 'bad-bit-number'}, Unlinked.Refused);
export const BIT_ADDRESS = new Field(
  1,
  inDirectPage('out-of-range', 'bit instructions reach only the page that `setdp` names'),
);
export const FORCED_DIRECT = new Field(
  1,
  inDirectPage('direct-page', '`<` keeps only its low byte; `setdp` says which page is meant'),
);
export const CHOSEN_DIRECT = new Field(
  1,
  inDirectPage(
    'wrong-direct-page',
    'direct addressing was chosen before the lines in between had their sizes; `>` forces extended addressing',
  ),
);

// Under `pragma operandsizewarning`.
export const ADVISED_OFFSET = new Field(
  2,
  couldBeShorter((value) => fitsByte(value) || value >= 0xff80, 'a shorter offset would do'),
);
export const ADVISED_BRANCH = new Field(2, couldBeShorter(fitsByte, 'a short branch would do'));
export const JUMP_DISTANCE = new Field(0, couldBeShorter(fitsByte, 'a short branch would do'), Unlinked.Ignored);
