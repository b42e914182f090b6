import {quoted} from '../../core/diagnostics/fault.js';
import type {Place} from '../../core/diagnostics/place.js';
import type {Line} from '../../core/language/line.js';
import {splitArguments} from './arguments.js';
import {claimed} from './marks.js';
import {splitModern, ungrouped} from './modern-arguments.js';
import {inPlaces, remarkOnStranger, requireFit, type Signature, strangerIn, withDefaults} from './parameters.js';
import {Reference, type Template} from './template.js';

export interface Macro extends Signature {
  /** As its definition spells it. */
  readonly name: string;
  readonly body: readonly Template[];
  readonly definedAt: Pick<Place, 'file' | 'number'>;
  readonly isModern: boolean;
  /** The last line of its body is the label of its `endm`. */
  readonly hasEndLabel: boolean;
  readonly hasBranchPoints: boolean;
  readonly localLabels: ReadonlySet<string>;
  /** The last argument that it has a use for. */
  readonly reach: number;
}

export function reachOf(body: readonly Template[], {parameters}: Signature): number {
  let reach = parameters.length;
  for (const {slots} of body) {
    for (const {reference, index} of slots) {
      const takesAll = reference === Reference.All || reference === Reference.Items || reference === Reference.Count;
      reach = Math.max(reach, takesAll ? Infinity : index);
    }
  }
  return reach;
}

/** The arguments of a call, after the macro's name. `given` gets them as they were split. */
export function argumentsFor(macro: Macro, line: Line, given: string[]): {args: string[]; end: number} {
  const isDeclared = macro.parameters.length > 0;
  if (!macro.isModern) {
    const end = splitArguments(line, given, isDeclared);
    const written = isDeclared ? inPlaces(given, macro) : given;
    return {args: isDeclared ? withDefaults(written, written, macro) : given, end};
  }
  const end = splitModern(line, given);
  const written = isDeclared ? requireFit(given, macro) : given;
  const values = written.map((text, i) =>
    i === 0 ? text : claimed(ungrouped(text, line.pragmas), line, macro.hasBranchPoints),
  );
  return {args: withDefaults(written, values, macro), end};
}

/** One call, for explaining an error in its expansion. */
export class MacroCall {
  constructor(
    private readonly macro: Macro,
    private readonly given: readonly string[],
    private readonly args: readonly string[],
  ) {}

  isGiven(argument: string): boolean {
    return this.given.includes(argument, 1);
  }

  remarkOn({file, number}: Place): string | undefined {
    const {macro, given, args} = this;
    const slots = macro.body.find((template) => template.number === number && template.file === file)?.slots ?? [];
    const used = slots.filter(({reference}) => reference === Reference.Argument).map(({index}) => index);
    const stranger = macro.parameters.length > 0 ? strangerIn(given, macro) : undefined;
    if (stranger && used.length > 0) return remarkOnStranger(stranger, macro);
    const split = macro.isModern ? undefined : used.find((index) => /^(?:"[^"]*|\/[^/]*)$/.test(args[index] ?? ''));
    if (split !== undefined) {
      return `argument ${split} ends at a comma or blank inside its string; put a backslash before each, or use \`pragma modern\``;
    }
    const missing = used.find((index) => !args[index]);
    if (missing === undefined) return undefined;
    const name = macro.parameters.at(missing - 1)?.name;
    return `this line uses argument ${missing}${name ? `, ${quoted(name)},` : ','} which the call leaves out`;
  }
}

export const NESTING_ADVICE =
  'the first `endm` ends the outer macro; a macro can define another only under `pragma modern`';
