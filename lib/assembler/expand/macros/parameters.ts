// Named parameters, under `pragma namedargs` and `pragma modern`.
import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {didYouMean} from '../../../core/diagnostics/suggest.js';
import type {Line} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Char, characterSet, DIGITS, LETTERS, STARTS_NAME} from '../../../core/text/characters.js';
import {byteString, counted, readable} from '../../../core/text/text.js';
import {EMPTY, type Snippet} from '../bodies/snippet.js';
import {MORE} from '../bodies/template.js';
import {claimed} from '../scopes/marks.js';
import {splitArguments} from './arguments.js';
import {splitModern, ungrouped} from './modern-arguments.js';

export interface Parameter {
  readonly name: string;
  /** Undefined if it has no default. */
  readonly fallback: Snippet | undefined;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  /** It ends in `...`. */
  readonly takesMore: boolean;
  /** `noexpand`: a listing shows its bytes on the line of the call. */
  readonly folds: boolean;
}

/** Reads what follows `macro`, such as `from,to,count=2`. */
export function signatureOn(line: Line): Signature {
  const {pragmas} = line;
  const heading = line.operandText();
  if (!(pragmas & (Pragma.NamedArgs | Pragma.Modern))) {
    // lwasm sees `noexpand` only when nothing at all follows it.
    return {parameters: [], takesMore: false, folds: /^noexpand$/i.test(heading)};
  }
  const words: Snippet[] = [];
  const isModern = (pragmas & Pragma.Modern) !== 0;
  let end = line.operandStart;
  if (!/^(?:[*;#]|noexpand(?:[\s;]|$))/i.test(heading)) {
    end = isModern ? splitModern(line, words) : splitArguments(line, words, true);
  }
  // Under `newsource`, a modern argument runs on over blanks.
  const last = words.at(-1) ?? EMPTY;
  const foldedIn = last.toString().search(/\s+noexpand$/i);
  if (foldedIn >= 0) words[words.length - 1] = last.slice(last.from, last.from + foldedIn);
  const takesMore = isModern && words.at(-1)?.toString() === MORE;
  const names = new Set<string>();
  const parameters = words.slice(0, takesMore ? -1 : undefined).map((word) => {
    const [, name, equals] = /^([A-Za-z_]\w*)(=|$)/.exec(word.toString()) ?? [];
    if (!name) {
      throw new Fault('bad-argument', `${quoted(readable(word.toString()))} is not a parameter`).note(
        word.toString() === MORE
          ? '`...` comes last, and needs `pragma modern`'
          : 'write `name` or `name=default`; a name has letters, digits and `_`, and no digit first',
      );
    }
    if (names.has(name)) throw new Fault('bad-argument', `there are two parameters named ${quoted(name)}`);
    names.add(name);
    const fallback = equals ? word.slice(word.from + name.length + 1) : undefined;
    return {name, fallback: isModern && fallback ? claimed(ungrouped(fallback, pragmas)) : fallback};
  });
  return {
    parameters,
    takesMore,
    folds: foldedIn >= 0 || /^\s*noexpand(?:[\s;]|$)/i.test(byteString(line.text, end, line.end)),
  };
}

const IN_NAME = characterSet(`${LETTERS}${DIGITS}_`);

/** The name in `name=value`. */
function nameIn({text, from, to}: Snippet): string | undefined {
  let end = from;
  while (end < to && IN_NAME[text[end]]) end++;
  const isNamed = end < to && text[end] === Char.Equals && (end + 1 === to || text[end + 1] !== Char.Equals);
  return isNamed && STARTS_NAME[text[from]] ? byteString(text, from, end) : undefined;
}

const isNamed = (argument: Snippet): boolean => nameIn(argument) !== undefined;

/** The name in the first `name=value` that is none of the parameters. */
export const strangerIn = (given: readonly Snippet[], {parameters}: Signature): string | undefined =>
  given.map(nameIn).find((name) => name !== undefined && !parameters.some((parameter) => parameter.name === name));

export function remarkOnStranger(name: string, {parameters}: Signature): string {
  const names = parameters.map((parameter) => parameter.name);
  return `the macro has no parameter ${quoted(name)}; ${didYouMean(name, names) ?? `it has ${names.join(', ')}`}`;
}

/** Puts `name=value` arguments in their places. `given[0]` is the macro's name. One that is left out is empty. */
export function inPlaces(given: readonly Snippet[], signature: Signature): readonly Snippet[] {
  if (!given.some(isNamed)) return given;
  const {parameters} = signature;
  function givenTwice({name}: Parameter): Fault {
    const stranger = strangerIn(given, signature);
    return new Fault('bad-argument', `the argument ${quoted(name)} is given twice`).note(
      stranger && remarkOnStranger(stranger, signature),
    );
  }
  const bound = [given[0]];
  const positional: Snippet[] = [];
  for (const argument of given.slice(1)) {
    const name = nameIn(argument);
    const position = name === undefined ? 0 : parameters.findIndex((parameter) => parameter.name === name) + 1;
    if (position === 0) positional.push(argument);
    else if (position in bound) throw givenTwice(parameters[position - 1]);
    else bound[position] = argument.slice(argument.text.indexOf(Char.Equals, argument.from) + 1);
  }
  positional.forEach((argument, i) => {
    if (!(i + 1 in bound)) bound[i + 1] = argument;
    else if (argument.length > 0) throw givenTwice(parameters[i]);
  });
  return Array.from(bound, (argument: Snippet | undefined) => argument ?? EMPTY);
}

const isLeftOut = (written: readonly Snippet[], position: number): boolean =>
  position >= written.length || written[position].length === 0;

/** `written` has the arguments in their places, as the call wrote them, and `values` what they come to. */
export function withDefaults(written: readonly Snippet[], values: Snippet[], {parameters}: Signature): Snippet[] {
  for (let position = 1; position <= parameters.length; position++) {
    const {fallback} = parameters[position - 1];
    if (!fallback?.length || !isLeftOut(written, position)) continue;
    while (values.length < position) values.push(EMPTY);
    values[position] = fallback;
  }
  return values;
}

/** The parameters as a person reads them, with `, ` between. */
export function headingOf({parameters, takesMore}: Signature): string {
  const words = parameters.map(({name, fallback}) =>
    fallback === undefined ? name : `${name}=${readable(fallback.toString())}`,
  );
  return [...words, ...(takesMore ? [MORE] : [])].join(', ');
}

const misfit = ([name]: readonly Snippet[], problem: string, signature: Signature): Fault =>
  new Fault('bad-argument', `${quoted(readable(name.toString()))} ${problem}`).note(
    `its parameters are ${headingOf(signature)}`,
  );

/** Under `pragma modern`, a call must fit the parameters. */
export function requireFit(given: readonly Snippet[], signature: Signature): readonly Snippet[] {
  const {parameters, takesMore} = signature;
  const stranger = takesMore || !given.some(isNamed) ? undefined : strangerIn(given, signature);
  if (stranger) {
    throw new Fault('bad-argument', remarkOnStranger(stranger, signature)).note('to pass such text, put it in braces');
  }
  const written = inPlaces(given, signature);
  if (!takesMore && written.length - 1 > parameters.length) {
    const most = counted(parameters.length, 'argument');
    throw misfit(given, `takes ${most}, not ${written.length - 1}`, signature).note(
      'braces keep a comma inside one argument: `{4,u}`',
    );
  }
  const missing = parameters.find(({fallback}, i) => fallback === undefined && isLeftOut(written, i + 1));
  if (missing) throw misfit(given, `needs its argument ${quoted(missing.name)}`, signature);
  return written;
}
