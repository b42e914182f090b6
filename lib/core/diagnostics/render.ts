import {grouped, hex, withTabsExpanded} from '../text/text.js';
import {type Code, isWarning, numberOf} from './codes.js';
import type {Diagnostic, TraceStep} from './diagnostic.js';
import {quoted} from './fault.js';

const SHOWN_WIDTH = 100;
const LONGEST_MESSAGE = 600;
const TAB_WIDTH = 8;

const COLOURS = {error: '1;31', warning: '1;35', info: '0', caret: '1;32', context: '36'};
type Paint = (role: keyof typeof COLOURS, text: string) => string;
const coloured: Paint = (role, text) => `\x1b[${COLOURS[role]}m${text}\x1b[0m`;
const plain: Paint = (_role, text) => text;

/** How messages are shown, and by whom. */
export interface Presentation {
  readonly program: string;
  readonly colour: boolean;
  /** Compilers that call a linker take every line without `Warning:` for an error. */
  readonly warnsInOneLine: boolean;
  readonly fullPath: (file: string) => string;
}

type Head = (diagnostic: Diagnostic, paint: Paint, presentation: Presentation) => string;

/** The start of a message's first line, in each style. */
const HEADS = {
  lwasm: ({file, line, severity}, paint, {program}) =>
    `${file === null ? program : `${shown(file)}(${line})`} : ${paint(severity, severity.toUpperCase())} : `,
  gcc: ({file, line, column, severity}, paint, {program}) =>
    `${file === null ? program : [shown(file), line, column].filter((part) => part !== null).join(':')}: ${paint(severity, severity)}: `,
  vs({file, line, severity, code}, paint, {program, fullPath}) {
    const place = file === null ? program : `${shown(file.startsWith('<') ? file : fullPath(file))}(${line})`;
    return `${place}: ${paint(severity, severity)} LW${String(numberOf(code as Code)).padStart(4, '0')}: `;
  },
} satisfies Record<string, Head>;

export type ErrorFormat = keyof typeof HEADS | 'json';
export const ERROR_FORMATS = [...Object.keys(HEADS), 'json'] as ErrorFormat[];

/** One diagnostic as text, ending in a line feed. */
export function render(diagnostic: Diagnostic, format: ErrorFormat, presentation: Presentation): string {
  if (format === 'json') {
    return `${JSON.stringify(diagnostic).replace(UNPRINTABLE, (char) => `\\u${hex(char.charCodeAt(0), 4)}`)}\n`;
  }
  if (diagnostic.severity === 'info') return `${escaped(diagnostic.message)}\n`;
  const paint = presentation.colour ? coloured : plain;
  const {code, message, notes, trace} = diagnostic;
  if (presentation.warnsInOneLine && diagnostic.severity === 'warning' && format === 'lwasm') {
    return `${presentation.program}: ${paint('warning', 'Warning:')} ${shown([message, ...notes].join('; '))} [${code}]\n`;
  }
  const lines = [
    HEADS[format](diagnostic, paint, presentation) + shown(message) + (isWarning(code as Code) ? ` [${code}]` : ''),
    ...excerpt(diagnostic, paint),
    ...notes.map((note) => `  ${paint('context', 'note:')} ${shown(note)}`),
    ...trace.flatMap(traceLines).map((text) => `  ${paint('context', shown(text))}`),
  ];
  return `${lines.join('\n')}\n`;
}

// Control characters, and the marks that reorder text.
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

export const escaped = (text: string): string =>
  text.replace(UNPRINTABLE, (char) => `\\x${hex(char.charCodeAt(0), 2)}`);

const shown = (text: string): string =>
  escaped(text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}...` : text);

const asShown = (source: string): string => withTabsExpanded(escaped(source), TAB_WIDTH);

/** The line, clipped around the fault, and a caret under it. */
function excerpt({source, column}: Diagnostic, paint: Paint): string[] {
  if (!source) return [];
  const text = asShown(source);
  const caret = column === null || column > source.length + 1 ? -1 : asShown(source.slice(0, column - 1)).length;
  const from = caret > SHOWN_WIDTH - 10 ? caret - SHOWN_WIDTH / 2 : 0;
  const opening = from > 0 ? '...' : '';
  const closing = text.length > from + SHOWN_WIDTH ? '...' : '';
  const margin = `  ${paint('context', '|')} `;
  const lines = [margin + opening + text.slice(from, from + SHOWN_WIDTH) + closing];
  if (caret >= 0) lines.push(margin + ' '.repeat(opening.length + caret - from) + paint('caret', '^'));
  return lines;
}

export function traceLines({kind, name, file, line, count}: TraceStep): string[] {
  if (kind === 'omitted') return [`... ${grouped(count)} more steps`];
  const openings = {
    macro: `in macro ${quoted(name)}, called at`,
    include: `in ${name}, included at`,
    includestr: 'in the text of `includestr` at',
    rept: 'in `rept` at',
    irp: 'in `irp` at',
    while: 'in `while` at',
  };
  const first = `${openings[kind]} ${file}:${line}`;
  const noun = `${kind === 'include' ? 'include' : 'call'}${count > 2 ? 's' : ''}`;
  return count === 1 ? [first] : [first, `... ${grouped(count - 1)} more ${noun} of ${quoted(name)}`];
}
