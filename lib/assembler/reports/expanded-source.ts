import {LineFlag} from '../../core/language/line.js';
import type {Program} from '../emit/program.js';

/** `--preprocess`: the lines that remain once includes, macros and conditionals have done their work. */
export function* expandedSource({log}: Program): Generator<string> {
  for (const {flags, text} of log?.lines() ?? []) {
    if (!(flags & LineFlag.Consumed)) yield `${text.toString('latin1')}\n`;
  }
}
