import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import type {Line} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {readable} from '../../../core/text/text.js';
import {EMPTY, type Snippet} from '../bodies/snippet.js';
import type {References} from '../bodies/template.js';
import {splitArguments} from '../macros/arguments.js';
import {splitModern, ungrouped} from '../macros/modern-arguments.js';
import {claimed} from '../scopes/marks.js';

/** The operand of `irp`. */
export class Items {
  /** Where it ends in the line's text. */
  readonly end: number;
  readonly references: References;
  private readonly items: readonly Snippet[];

  constructor(line: Line) {
    const words: Snippet[] = [];
    const isModern = (line.pragmas & Pragma.Modern) !== 0;
    this.end = isModern ? splitModern(line, words) : splitArguments(line, words, true);
    this.references = {numbered: false, names: [(words.shift() ?? EMPTY).toString()], joins: isModern};
    this.items = isModern ? words.map((item) => claimed(ungrouped(item, line.pragmas), line)) : words;
  }

  get count(): number {
    return this.items.length;
  }

  argumentsFor(round: number): readonly Snippet[] {
    return [EMPTY, this.items[round]];
  }

  requireName(): void {
    const [name = ''] = this.references.names;
    if (/^[A-Za-z_]\w*$/.test(name)) return;
    throw new Fault('bad-argument', `${quoted(readable(name))} cannot name the item`).note(
      'write `irp name,first,second`',
    );
  }
}
