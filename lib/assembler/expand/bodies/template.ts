import type {Line} from '../../../core/language/line.js';
import {Char} from '../../../core/text/characters.js';
import {bytesOf, byteString} from '../../../core/text/text.js';
import {EMPTY, type Snippet, snippetOf} from './snippet.js';

export const enum Reference {
  Argument,
  Length,
  /** The arguments from `index` on. */
  List,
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
  readonly marked: Snippet;
}

/** A line of a body, split into text and slots once, when the body is defined. */
export interface Template {
  /** Ends in a line feed. */
  readonly text: Uint8Array;
  readonly slots: readonly Slot[];
  readonly file: string;
  readonly number: number;
  /** What the fast lane has made of it, and how often it has come up without that. */
  gist: unknown;
  uses: number;
}

/** Which references a line of a body has. */
export interface References {
  /** `\1`, `{1}`, `\*` and the like. */
  readonly numbered: boolean;
  /** `\name`, for arguments 1 and up, and `\...` if the last is `MORE`. One that is hidden is undefined. */
  readonly names: readonly (string | undefined)[];
  /** `\{name}` too. */
  readonly joins: boolean;
}

export const MORE = '...';
export const NO_REFERENCES: References = {numbered: false, names: [], joins: false};
export const NUMBERS_ONLY: References = {numbered: true, names: [], joins: false};

const NO_SLOTS: readonly Slot[] = [];
const NAMED = /\\(?:([A-Za-z_]\w*|\.\.\.)|\{([A-Za-z_]\w*)\})/y;
const NUMBERED = /\\([*#])|\\([Ll]?)(\d)|\{([Ll]?)(\d+)\}/y;

/** Of the line up to `end`, with blanks in place of what stands before `from`. */
export function templateOf(line: Line, references: References, end = line.end, from = line.start): Template {
  const {marks, start} = line;
  const template = textTemplate(byteString(line.text, from, end).padStart(end - start), line, references);
  if (marks === undefined) return template;
  const slots = [...template.slots];
  for (let i = 0; i < marks.length && start + marks[i] < end; i += 2) {
    const at = start + marks[i];
    if (at >= from) slots.push(slotOf(marks[i], marks[i] + 1, Reference.Marked, 0, snippetOf(line, at, at + 1)));
  }
  return newTemplate(
    template.text,
    slots.sort((a, b) => a.from - b.from),
    line,
  );
}

export function textTemplate(source: string, place: Where, references = NO_REFERENCES): Template {
  const slots: Slot[] = [];
  for (let at = 0; at < source.length; at++) {
    const code = source.charCodeAt(at);
    const slot = code === Char.Backslash || code === Char.OpenBrace ? slotAt(source, at, references) : undefined;
    if (!slot) continue;
    slots.push(slot);
    at = slot.to - 1;
  }
  return newTemplate(bytesOf(`${source}\n`), slots, place);
}

/** For [from, to) of a template's text. */
export function partOf(template: Template, from: number, to: number): Template {
  const slots = template.slots
    .filter((slot) => slot.from >= from && slot.to <= to)
    .map((slot) => slotOf(slot.from - from, slot.to - from, slot.reference, slot.index, slot.marked));
  return newTemplate(bytesOf(`${byteString(template.text, from, to)}\n`), slots, template);
}

type Where = Pick<Line, 'file' | 'number'>;

const newTemplate = (text: Uint8Array, slots: readonly Slot[], {file, number}: Where): Template => ({
  text,
  slots: slots.length > 0 ? slots : NO_SLOTS,
  file,
  number,
  gist: undefined,
  uses: 0,
});

const slotOf = (from: number, to: number, reference: Reference, index: number, marked = EMPTY): Slot => ({
  from,
  to,
  reference,
  index,
  marked,
});

function slotAt(source: string, from: number, {numbered, names, joins}: References): Slot | undefined {
  NAMED.lastIndex = NUMBERED.lastIndex = from;
  const named = names.length > 0 ? NAMED.exec(source) : null;
  const name = named?.[1] ?? (joins ? named?.[2] : undefined);
  const position = name === undefined ? 0 : names.indexOf(name) + 1;
  if (position > 0) return slotOf(from, NAMED.lastIndex, name === MORE ? Reference.List : Reference.Argument, position);
  const match = numbered && NUMBERED.exec(source);
  if (!match) return undefined;
  const to = NUMBERED.lastIndex;
  const [, whole, length = match[4], digits = match[5]] = match;
  if (whole) return slotOf(from, to, whole === '#' ? Reference.Count : Reference.List, 1);
  return slotOf(from, to, length ? Reference.Length : Reference.Argument, Math.min(Number(digits), 2 ** 30));
}
