import type {Line} from '../../core/language/line.js';
import {Char} from '../../core/text/characters.js';
import {bytesOf, byteString} from '../../core/text/text.js';
import {markedText} from './marks.js';

export const enum Reference {
  Argument,
  Length,
  All,
  /** `\*` on an `irp` line. */
  Items,
  Count,
  /** A character that an outer expansion has marked. */
  Marked,
}

/** A reference to the arguments, and the stretch of a line that it replaces. */
export interface Slot {
  readonly from: number;
  readonly to: number;
  readonly reference: Reference;
  readonly index: number;
  /** For `Reference.Marked`. */
  readonly text: string;
}

/** A line of a body, split into text and slots once, when the body is defined. */
export interface Template {
  /** Ends in a line feed. */
  readonly text: Uint8Array;
  readonly slots: readonly Slot[];
  readonly file: string;
  readonly number: number;
}

/** Which references a line of a body has. */
export interface References {
  /** `\1`, `{1}`, `\*` and the like. */
  readonly numbered: boolean;
  /** `\name`, for arguments 1 and up. One that is hidden is undefined. */
  readonly names: readonly (string | undefined)[];
}

export const NO_REFERENCES: References = {numbered: false, names: []};

const NAMED = /\\([A-Za-z_]\w*)/y;
const NUMBERED = /\\([*#])|\\([Ll]?)(\d)|\{([Ll]?)(\d+)\}/y;
const NO_SLOTS: readonly Slot[] = [];

export function templateOf(line: Line, references: References, end = line.end, isItemList = false): Template {
  const {marks, start} = line;
  const template = textTemplate(byteString(line.text, start, end), line, references, isItemList);
  if (marks === undefined) return template;
  const slots = [...template.slots];
  for (let i = 0; i < marks.length && start + marks[i] < end; i += 2) {
    const from = marks[i];
    slots.push({
      from,
      to: from + 1,
      reference: Reference.Marked,
      index: 0,
      text: markedText(line, start + from, start + from + 1),
    });
  }
  return {...template, slots: slots.sort((a, b) => a.from - b.from)};
}

export function textTemplate(
  source: string,
  {file, number}: Line,
  references = NO_REFERENCES,
  isItemList = false,
): Template {
  let slots: Slot[] | undefined;
  for (let at = 0; at < source.length; at++) {
    const code = source.charCodeAt(at);
    const slot =
      code === Char.Backslash || code === Char.OpenBrace ? slotAt(source, at, references, isItemList) : undefined;
    if (slot) (slots ??= []).push(slot);
  }
  return {text: bytesOf(`${source}\n`), slots: slots ?? NO_SLOTS, file, number};
}

function slotAt(source: string, from: number, {numbered, names}: References, isItemList: boolean): Slot | undefined {
  const slot = (to: number, reference: Reference, index = 0): Slot => ({from, to, reference, index, text: ''});
  NAMED.lastIndex = NUMBERED.lastIndex = from;
  const named = names.indexOf(NAMED.exec(source)?.[1] ?? '');
  if (named >= 0) return slot(NAMED.lastIndex, Reference.Argument, named + 1);
  const match = numbered && NUMBERED.exec(source);
  if (!match) return undefined;
  const to = NUMBERED.lastIndex;
  const [, whole, length = match[4], digits = match[5]] = match;
  if (whole) return slot(to, whole === '#' ? Reference.Count : isItemList ? Reference.Items : Reference.All);
  return slot(to, length ? Reference.Length : Reference.Argument, Math.min(Number(digits), 2 ** 30));
}
