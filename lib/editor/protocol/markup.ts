// Text for people, in Markdown or plain, as the client can show it.
import {type MarkupContent, MarkupKind} from 'vscode-languageserver';

/** `own` is the server's words, with code between backquotes. The others come from a source, and must stay text. */
export type Paragraph = {readonly own: string} | {readonly comment: string} | {readonly code: string};

/** What has a meaning anywhere on a line, and what has one at its start. */
const SPECIAL = /[\\`*_<>[\]#|~&]|(?<=^\s*)[-+=]|(?<=^\s*\d+)[.)]/g;

const escapedLine = (line: string): string =>
  line.replace(SPECIAL, '\\$&').replace(/^\s+/, (blanks) => '&nbsp;'.repeat(blanks.length));

/** More backquotes than `text` has in a row. */
const fenceFor = (text: string, least: number): string =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((most, {length}) => Math.max(most, length + 1), least));

function inMarkdown(paragraph: Paragraph, language: string): string {
  if ('own' in paragraph) return paragraph.own.replaceAll('\n', '  \n');
  if ('comment' in paragraph) return paragraph.comment.split('\n').map(escapedLine).join('  \n');
  const fence = fenceFor(paragraph.code, 3);
  return `${fence}${language}\n${paragraph.code}\n${fence}`;
}

const inPlainText = (paragraph: Paragraph): string =>
  'own' in paragraph ? paragraph.own.replaceAll('`', '') : 'comment' in paragraph ? paragraph.comment : paragraph.code;

export const plainText = (paragraphs: readonly Paragraph[]): string => paragraphs.map(inPlainText).join('\n\n');

/** `formats` are the client's, best first. `language` is its name for the source's. */
export function markup(paragraphs: readonly Paragraph[], formats: readonly string[], language: string): MarkupContent {
  if (formats.find((format) => MarkupKind.is(format)) !== MarkupKind.Markdown) {
    return {kind: MarkupKind.PlainText, value: plainText(paragraphs)};
  }
  const name = language.replace(/[^\w-]/g, '');
  return {kind: MarkupKind.Markdown, value: paragraphs.map((paragraph) => inMarkdown(paragraph, name)).join('\n\n')};
}
