import {asFault} from '../../../core/diagnostics/fault.js';
import {type Place, snapshot} from '../../../core/diagnostics/place.js';
import {type Line, LineFlag} from '../../../core/language/line.js';
import type {Operation} from '../../../core/language/operation.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {splitArguments} from '../macros/arguments.js';
import {splitModern} from '../macros/modern-arguments.js';
import type {Snippet} from './snippet.js';
import {MORE, type References, type Template, templateOf} from './template.js';

/** A kind of block whose lines are recorded. */
export interface BlockKind {
  /** As messages name it. */
  readonly name: string;
  readonly closer: string;
  /** A blank line in it does not end the scope around it. */
  readonly ownsBlankLines?: boolean;
}

export const MACRO: BlockKind = {name: 'macro', closer: 'endm'};
export const REPEAT: BlockKind = {name: 'repeat', closer: 'endr'};
export const WHILE: BlockKind = {name: '`while`', closer: 'endw'};

/** A macro or repeat inside the body being recorded. */
interface Inner {
  readonly closer: Trait;
  /** What is left to the outer body inside it. */
  readonly references: References;
}

/** Collects the lines of a macro or loop, up to the line that closes it. */
export class Recording {
  readonly body: Template[] = [];
  readonly opening: Place;
  /** The labels in the body that may be local. */
  readonly localLabels = new Set<string>();
  hasBranchPoints = false;
  /** A `macro` line in a body that cannot hold one. */
  misplacedDefinition: Place | undefined = undefined;
  private readonly inner: Inner[] = [];
  private innerMacros = 0;
  private innerRepeats = 0;
  private innerWhiles = 0;

  constructor(
    opening: Line,
    readonly kind: BlockKind,
    private readonly references: References,
    /** Acts on the finished body; it gets the closing line. */
    readonly finish: (recording: Recording, line: Line) => void,
  ) {
    this.opening = snapshot(opening);
  }

  get isModern(): boolean {
    return (this.opening.pragmas & Pragma.Modern) !== 0;
  }

  /** Returns false, and keeps nothing, if this is the closing line. */
  add(line: Line, operation: Operation | undefined): boolean {
    const {kind} = this;
    const traits = operation?.traits ?? Trait.None;
    const depth = kind === MACRO ? this.innerMacros : kind === WHILE ? this.innerWhiles : this.innerRepeats;
    if (operation?.name === kind.closer && depth === 0) return false;
    const references = this.inner.at(-1)?.references ?? this.references;
    this.keep(line, references, line.end);
    if (traits & (Trait.OpensMacro | Trait.OpensRepeat)) this.open(line, operation as Operation, references);
    else if (traits & (Trait.EndsMacro | Trait.EndsRepeat)) this.close(traits);
    else if (traits & (Trait.OpensWhile | Trait.EndsWhile)) this.innerWhiles += traits & Trait.OpensWhile ? 1 : -1;
    return true;
  }

  /** Makes the label of the closing line the last line of the body. Returns whether there is one. */
  keepLabelOf(closing: Line): boolean {
    closing.flags |= LineFlag.Inactive;
    const hasLabel = (closing.flags & (LineFlag.Labelled | LineFlag.BranchPoint)) !== 0;
    if (hasLabel) this.keep(closing, this.references, closing.nameStart);
    return hasLabel;
  }

  private keep(line: Line, references: References, end: number): void {
    this.body.push(templateOf(line, references, end));
    if (this.innerMacros > 0) return;
    if (line.flags & LineFlag.BranchPoint) this.hasBranchPoints = true;
    if (line.flags & LineFlag.Labelled && /[@?$]/.test(line.labelText())) this.localLabels.add(line.labelText());
  }

  /** A name that the inner block declares is its own, and so are the numbers in a macro. */
  private open(line: Line, {name, traits}: Operation, {numbered, names, joins}: References): void {
    const isMacro = (traits & Trait.OpensMacro) !== 0;
    const isLocal = name === 'localmacro';
    // With no name, it may be a macro that the user has yet to define.
    if (isLocal && !(line.flags & LineFlag.Labelled)) return;
    // To lwasm, the first `endm` ends the body.
    if (isMacro && !isLocal && this.kind === MACRO && !this.isModern) {
      this.misplacedDefinition ??= snapshot(line);
      return;
    }
    const declared = isMacro ? parameterNamesOn(line) : name === 'irp' ? [/^\w*/.exec(line.operandText())?.[0]] : [];
    const references = {
      numbered: numbered && !isMacro,
      names: names.map((outer) => (declared.includes(outer) ? undefined : outer)),
      joins,
    };
    this.inner.push({closer: isMacro ? Trait.EndsMacro : Trait.EndsRepeat, references});
    if (isMacro) this.innerMacros++;
    else this.innerRepeats++;
  }

  private close(traits: number): void {
    if (traits & Trait.EndsMacro ? this.innerMacros === 0 : this.innerRepeats === 0) return;
    for (let closer = Trait.None; !(closer & traits);) {
      closer = (this.inner.pop() as Inner).closer;
      if (closer === Trait.EndsMacro) this.innerMacros--;
      else this.innerRepeats--;
    }
  }
}

/** The heading may still hold references, so it is not checked yet. */
function parameterNamesOn(line: Line): (string | undefined)[] {
  if (!(line.pragmas & (Pragma.NamedArgs | Pragma.Modern))) return [];
  const words: Snippet[] = [];
  try {
    if (line.pragmas & Pragma.Modern) splitModern(line, words);
    else splitArguments(line, words, true);
  } catch (thrown) {
    asFault(thrown);
  }
  return words.map(String).map((word) => (word.startsWith(MORE) ? MORE : /^\w+/.exec(word)?.[0]));
}
