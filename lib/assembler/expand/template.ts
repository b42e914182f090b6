import type {Line} from '../../core/language/line.js';
import {bytesOf, byteString} from '../../core/text/text.js';

const enum Reference {
  Argument,
  Length,
  All,
  Count,
}

/** A reference to the arguments, and the stretch of a line that it replaces. */
interface Slot {
  readonly from: number;
  readonly to: number;
  readonly reference: Reference;
  readonly index: number;
}

/** A line of a body, split into text and slots once, when the body is defined. */
export interface Template {
  /** Ends in a line feed. */
  readonly text: Uint8Array;
  readonly slots: readonly Slot[];
  readonly file: string;
  readonly number: number;
}

/** Which references a body has. */
export interface Parameters {
  /** `\1`, `{1}`, `\*` and the like. */
  readonly numbered: boolean;
  /** `\name`, for arguments 1 and up. */
  readonly names: readonly string[];
}

export const NO_PARAMETERS: Parameters = {numbered: false, names: []};

const NAMED = /\\([A-Za-z_]\w*)/y;
const NUMBERED = /\\([*#])|\\([Ll]?)(\d)|\{([Ll]?)(\d+)\}/y;

export function templateOf(line: Line, parameters: Parameters, end = line.end): Template {
  return textTemplate(byteString(line.text, line.start, end), line, parameters);
}

export function textTemplate(source: string, {file, number}: Line, parameters = NO_PARAMETERS): Template {
  const slots: Slot[] = [];
  for (const {index} of source.matchAll(/[\\{]/g)) {
    const slot = slotAt(source, index, parameters);
    if (slot) slots.push(slot);
  }
  return {text: bytesOf(`${source}\n`), slots, file, number};
}

function slotAt(source: string, from: number, {numbered, names}: Parameters): Slot | undefined {
  NAMED.lastIndex = NUMBERED.lastIndex = from;
  const named = names.indexOf(NAMED.exec(source)?.[1] ?? '');
  if (named >= 0) return {from, to: NAMED.lastIndex, reference: Reference.Argument, index: named + 1};
  const match = numbered && NUMBERED.exec(source);
  if (!match) return undefined;
  const to = NUMBERED.lastIndex;
  const [, whole, length = match[4], digits = match[5]] = match;
  if (whole) return {from, to, reference: whole === '*' ? Reference.All : Reference.Count, index: 0};
  return {
    from,
    to,
    reference: length ? Reference.Length : Reference.Argument,
    index: Math.min(Number(digits), 2 ** 30),
  };
}

/** `args[0]` is the macro's name. */
function replacementFor({reference, index}: Slot, args: readonly string[]): string {
  if (reference === Reference.All) return args.slice(1).join(',');
  if (reference === Reference.Count) return String(args.length - 1);
  const argument = index < args.length ? args[index] : '';
  return reference === Reference.Length ? String(argument.length) : argument;
}

const PAGE_SIZE = 64 << 10;

/** Writes expanded lines one after another. A full page is left to the lines that point into it. */
export class Typesetter {
  private page: Uint8Array = Buffer.alloc(0);
  private used = 0;
  private readonly replacements: string[] = [];

  /** Points the line at the filled-in template. Returns false, with the bare template, if it is over `limit`. */
  set(line: Line, {text, slots}: Template, args: readonly string[], limit: number): boolean {
    const {replacements} = this;
    let length = text.length - 1;
    for (let i = 0; i < slots.length && length <= limit + text.length; i++) {
      replacements[i] = replacementFor(slots[i], args);
      length += replacements[i].length - (slots[i].to - slots[i].from);
    }
    if (slots.length === 0 || length > limit) {
      line.pointAt(text, 0, text.length - 1);
      return length <= limit;
    }
    if (this.used + length >= this.page.length) {
      this.page = Buffer.allocUnsafeSlow(Math.max(PAGE_SIZE, length + 1));
      this.used = 0;
    }

    const {page} = this;
    let out = this.used;
    let from = 0;
    for (let i = 0; i < slots.length; i++) {
      for (const to = slots[i].from; from < to; from++) page[out++] = text[from];
      const replacement = replacements[i];
      for (let j = 0; j < replacement.length; j++) page[out++] = replacement.charCodeAt(j);
      from = slots[i].to;
    }
    for (; from < text.length; from++) page[out++] = text[from];
    line.pointAt(page, this.used, out - 1);
    this.used = out;
    return true;
  }
}
