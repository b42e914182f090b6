import type {Line} from '../../core/language/line.js';
import {byteString, readable} from '../../core/text/text.js';
import type {FileFrame} from './frames.js';

// `# 40 "game.S" 2` from cpp, and `#line 40 "game.S"` or `#line 40` from m4.
const MARKER = /^#(?:\s*line\s+(\d{1,9})(?:\s+"(.*)")?|\s*(\d{1,9})\s+"(.*)"[\s\d]*?)\s*$/;

/** If the comment is a preprocessor's line marker, makes messages follow it. Returns whether it is. */
export function followLineMarker(line: Line, frame: FileFrame): boolean {
  const match = MARKER.exec(byteString(line.text, line.start, Math.min(line.end, line.start + 4096)));
  if (!match) return false;
  const [, number = match[3], name = match[4]] = match;
  // cpp opens with markers for a line 0, but messages count from 1.
  frame.number = Math.max(Number(number), 1) - 1;
  if (name) frame.file = readable(name.replace(/\\([0-7]{3}|.)/g, unescaped));
  return true;
}

const unescaped = (_whole: string, escape: string): string =>
  escape.length === 3 ? String.fromCharCode(parseInt(escape, 8) & 0xff) : escape;
