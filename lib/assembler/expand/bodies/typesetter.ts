import {Fault} from '../../../core/diagnostics/fault.js';
import {Line} from '../../../core/language/line.js';
import {grouped} from '../../../core/text/text.js';
import {MAX_LINE_LENGTH} from '../../settings.js';
import {listAfter} from '../macros/lists.js';
import type {Opcodes} from '../opcodes.js';
import {Page} from './page.js';
import {EMPTY, type Snippet, snippetOf} from './snippet.js';
import {Reference, type Slot, type Template} from './template.js';

export const lineTooLong = (): Fault =>
  new Fault('limit', `the line is longer than the limit of ${grouped(MAX_LINE_LENGTH)} bytes`).fatal();

const argumentAt = (args: readonly Snippet[], index: number): Snippet => (index < args.length ? args[index] : EMPTY);

/** Fills in the lines of bodies. */
export class Typesetter {
  private readonly page = new Page();
  private readonly spare = new Line();

  constructor(private readonly opcodes: Opcodes) {}

  /** Points the line at the filled-in template. `args[0]` is the macro's name. */
  set(line: Line, {text, slots}: Template, args: readonly Snippet[]): void {
    const {page} = this;
    const end = text.length - 1;
    if (slots.length === 0) return line.pointAt(text, 0, end);
    page.begin();
    let from = 0;
    for (let i = 0; i < slots.length && page.length <= MAX_LINE_LENGTH; i++) {
      const slot = slots[i];
      page.write(text, from, slot.from);
      if (slot.reference === Reference.Argument) page.add(argumentAt(args, slot.index), line);
      else this.addDerived(slot, args, line);
      from = slot.to;
    }
    page.write(text, from, end);
    if (page.length <= MAX_LINE_LENGTH) return page.show(line);
    line.pointAt(text, 0, end);
    throw lineTooLong();
  }

  /** The same apart from any line, for a template whose slots are all arguments. */
  snippet(template: Template, args: readonly Snippet[]): Snippet {
    const {text, slots} = template;
    if (slots.length === 1 && slots[0].to - slots[0].from === text.length - 1) return argumentAt(args, slots[0].index);
    const {spare} = this;
    spare.marks = undefined;
    this.set(spare, template, args);
    return snippetOf(spare, spare.start, spare.end);
  }

  private addDerived({reference, index, marked}: Slot, args: readonly Snippet[], line: Line): void {
    const {page} = this;
    if (reference === Reference.Marked) return page.add(marked, line);
    if (reference === Reference.Length) return page.writeNumber(argumentAt(args, index).length);
    if (reference === Reference.Count) return page.writeNumber(args.length - 1);
    page.show(line);
    for (const part of listAfter(line, args, index, this.opcodes)) page.add(part, line);
    line.flags = line.operandStart = 0;
  }
}
