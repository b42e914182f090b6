import {type Place, snapshot} from '../../core/diagnostics/place.js';
import type {Line} from '../../core/language/line.js';
import type {Operation} from '../../core/language/operation.js';
import {Trait} from '../../core/language/traits.js';
import type {Parameter} from './arguments.js';
import {type Parameters, type Template, templateOf} from './template.js';

export interface Macro {
  /** As its definition spells it. */
  readonly name: string;
  readonly body: readonly Template[];
  readonly parameters: readonly Parameter[];
  /** `noexpand`: a listing shows its bytes on the line of the call. */
  readonly folds: boolean;
  readonly definedAt: Pick<Place, 'file' | 'number'>;
}

/** Collects the lines of a macro or repeat, up to the line that closes it. */
export class Recording {
  readonly body: Template[] = [];
  readonly opening: Place;
  private innerRepeats = 0;

  constructor(
    opening: Line,
    readonly closer: 'endm' | 'endr',
    readonly parameters: Parameters,
    /** Acts on the finished body; it gets the closing line. */
    readonly finish: (body: Template[], line: Line) => void,
  ) {
    this.opening = snapshot(opening);
  }

  /** Returns false, and keeps nothing, if this is the closing line. */
  add(line: Line, operation: Operation | undefined): boolean {
    const traits = operation?.traits ?? Trait.None;
    if (this.closer === 'endm') {
      if (traits & Trait.EndsMacro) return false;
    } else if (traits & Trait.OpensRepeat) {
      this.innerRepeats++;
    } else if (traits & Trait.EndsRepeat && this.innerRepeats-- === 0) {
      return false;
    }
    this.body.push(templateOf(line, this.parameters));
    return true;
  }
}
