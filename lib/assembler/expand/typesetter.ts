import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {escapedList} from './arguments.js';
import {isMark, meaningAt, unmarked} from './marks.js';
import {groupedList} from './modern-arguments.js';
import {Reference, type Slot, type Template} from './template.js';

const PAGE_SIZE = 64 << 10;

/** Writes expanded lines one after another. A full page is left to the lines that point into it. */
export class Typesetter {
  /** False once the user has a macro named `irp`, which gets its arguments as any other does. */
  escapesItems = true;
  private page: Uint8Array = Buffer.alloc(0);
  private used = 0;
  private readonly replacements: string[] = [];

  /**
   * Points the line at the filled-in template. Returns false, with the bare template, if it is over `limit`.
   * `args[0]` is the macro's name.
   */
  set(line: Line, {text, slots}: Template, args: readonly string[], limit: number): boolean {
    const {replacements} = this;
    let length = text.length - 1;
    for (let i = 0; i < slots.length && length <= limit + text.length; i++) {
      replacements[i] = this.replacementFor(slots[i], args, line.pragmas);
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

    const {page, used} = this;
    let out = used;
    let from = 0;
    for (let i = 0; i < slots.length; i++) {
      for (const to = slots[i].from; from < to; from++) page[out++] = text[from];
      const replacement = replacements[i];
      for (let j = 0; j < replacement.length; j++) {
        const code = replacement.charCodeAt(j);
        if (isMark(code)) (line.marks ??= []).push(out - used - 1, meaningAt(replacement, j++));
        else page[out++] = code;
      }
      from = slots[i].to;
    }
    for (; from < text.length; from++) page[out++] = text[from];
    line.pointAt(page, used, out - 1);
    this.used = out;
    return true;
  }

  private replacementFor({reference, index, text}: Slot, args: readonly string[], pragmas: number): string {
    const argument = index < args.length ? args[index] : '';
    if (reference === Reference.Argument) return argument;
    if (reference === Reference.Length) return String(unmarked(argument).length);
    if (reference === Reference.Count) return String(args.length - 1);
    if (reference === Reference.Marked) return text;
    if (pragmas & Pragma.Modern) return groupedList(args.slice(1), pragmas);
    return reference === Reference.Items && this.escapesItems ? escapedList(args.slice(1)) : args.slice(1).join(',');
  }
}
