// Batch files: each line is a command line, quoted as for a shell.
import {Fault} from '../../core/diagnostics/fault.js';
import type {Place} from '../../core/diagnostics/place.js';
import {linesOf} from '../../core/diagnostics/text-file.js';
import {IS_WINDOWS} from '../../core/host/paths.js';
import {fileNameOf} from '../../core/text/file-names.js';

export interface BatchLine {
  readonly place: Place;
  /** Without a leading `lwasm`. Throws a `Fault` if the line's quotes do not pair up. */
  readonly words: () => string[];
}

/** `file` is what messages call it. */
export function* batchLines(file: string, chunks: Iterable<Uint8Array>): Generator<BatchLine> {
  for (const {text, place} of linesOf(file, chunks)) {
    if (/^\s*(?:#|$)/.test(text)) continue;
    yield {place, words: () => splitWords(text).filter((word, i) => i > 0 || !/^lwasm(?:-s)?$/.test(word))};
  }
}

/** On Windows a backslash is part of a path, unless a blank or a quote follows it. */
const SYNTAX = IS_WINDOWS
  ? {part: /'([^']*)'|"((?:\\"(?! |$)|[^"])*)"|\\([ '"#])|([^ \t'"\\]+|\\)|[ \t]+(?:#.*)?/gsy, escape: /\\(")/g}
  : {part: /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)|([^ \t'"\\]+)|[ \t]+(?:#.*)?/gsy, escape: /\\(["\\$`])/g};

const IS_BARE = /^[\w@%+=:,./ -]*$/;

/** Splits a byte string as a shell would, without expanding anything. */
function splitWords(line: string): string[] {
  if (IS_BARE.test(line)) return line.split(' ').filter(Boolean);
  const words: string[] = [];
  let isInWord = false;
  let end = 0;
  for (const {0: whole, 1: single, 2: double, 3: escaped, 4: bare} of line.matchAll(SYNTAX.part)) {
    const part: string | undefined = single ?? double?.replace(SYNTAX.escape, '$1') ?? escaped ?? bare;
    if (part !== undefined) words.push((isInWord ? words.pop() : '') + part);
    isInWord = part !== undefined;
    end += whole.length;
  }
  if (end < line.length) {
    const message = line[end] === '\\' ? 'a command cannot go on to the next line' : 'this quote is not closed';
    throw new Fault('bad-usage', message, end);
  }
  return words.map(fileNameOf);
}

/** A word as a batch file or a shell reads it. */
export const quotedWord = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
