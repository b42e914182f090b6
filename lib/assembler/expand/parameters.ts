// Named parameters, under `pragma namedargs` and `pragma modern`.
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {didYouMean} from '../../core/diagnostics/suggest.js';
import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {byteString, readable} from '../../core/text/text.js';
import {splitArguments} from './arguments.js';
import {unmarked} from './marks.js';
import {splitModern, ungrouped} from './modern-arguments.js';

export interface Parameter {
  readonly name: string;
  /** Undefined if it has no default. */
  readonly fallback: string | undefined;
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
  const words: string[] = [];
  const isModern = (pragmas & Pragma.Modern) !== 0;
  let end = line.operandStart;
  if (!/^(?:[*;#]|noexpand(?:[\s;]|$))/i.test(heading)) {
    end = isModern ? splitModern(line, words) : splitArguments(line, words, true);
  }
  // Under `newsource`, a modern argument runs on over blanks.
  const isFoldedIn =
    words.length > 0 &&
    words[words.length - 1] !== (words[words.length - 1] = words[words.length - 1].replace(/\s+noexpand$/i, ''));
  const takesMore = isModern && words.at(-1) === '...';
  const names = new Set<string>();
  const parameters = words.slice(0, takesMore ? -1 : undefined).map((word) => {
    const [, name, fallback] = /^([A-Za-z_]\w*)(?:=(.*))?$/s.exec(word) ?? [];
    if (!name) {
      throw new Fault('bad-argument', `${quoted(readable(unmarked(word)))} is not a parameter`).note(
        word === '...'
          ? '`...` comes last, and needs `pragma modern`'
          : 'write `name` or `name=default`; a name has letters, digits and `_`, and no digit first',
      );
    }
    if (names.has(name)) throw new Fault('bad-argument', `there are two parameters named ${quoted(name)}`);
    names.add(name);
    return {name, fallback: isModern && fallback ? ungrouped(fallback, pragmas) : fallback};
  });
  return {
    parameters,
    takesMore,
    folds: isFoldedIn || /^\s*noexpand(?:[\s;]|$)/i.test(byteString(line.text, end, line.end)),
  };
}

const nameIn = (argument: string): string | undefined => /^([A-Za-z_]\w*)=(?!=)/.exec(argument)?.[1];

/** The name in the first `name=value` that is none of the parameters. */
export const strangerIn = (given: readonly string[], {parameters}: Signature): string | undefined =>
  given.map(nameIn).find((name) => name !== undefined && !parameters.some((parameter) => parameter.name === name));

export function remarkOnStranger(name: string, {parameters}: Signature): string {
  const names = parameters.map((parameter) => parameter.name);
  return `the macro has no parameter ${quoted(name)}; ${didYouMean(name, names) ?? `it has ${names.join(', ')}`}`;
}

/** Puts `name=value` arguments in their places. `given[0]` is the macro's name. One that is left out is empty. */
export function inPlaces(given: readonly string[], signature: Signature): string[] {
  const {parameters} = signature;
  function givenTwice({name}: Parameter): Fault {
    const stranger = strangerIn(given, signature);
    return new Fault('bad-argument', `the argument ${quoted(name)} is given twice`).note(
      stranger && remarkOnStranger(stranger, signature),
    );
  }
  const bound = [given[0]];
  const positional: string[] = [];
  for (const argument of given.slice(1)) {
    const name = nameIn(argument);
    const position = name === undefined ? 0 : parameters.findIndex((parameter) => parameter.name === name) + 1;
    if (position === 0) positional.push(argument);
    else if (position in bound) throw givenTwice(parameters[position - 1]);
    else bound[position] = argument.slice(argument.indexOf('=') + 1);
  }
  positional.forEach((argument, i) => {
    if (!(i + 1 in bound)) bound[i + 1] = argument;
    else if (argument !== '') throw givenTwice(parameters[i]);
  });
  return Array.from(bound, (argument: string | undefined) => argument ?? '');
}

/** `written` has the arguments in their places, as the call wrote them, and `values` what they come to. */
export function withDefaults(written: readonly string[], values: string[], {parameters}: Signature): string[] {
  parameters.forEach(({fallback}, i) => {
    if (!fallback || written[i + 1]) return;
    while (values.length <= i) values.push('');
    values[i + 1] = fallback;
  });
  return values;
}

/** The parameters as a person reads them, with `, ` between. */
export function headingOf({parameters, takesMore}: Signature): string {
  const words = parameters.map(({name, fallback}) =>
    fallback === undefined ? name : `${name}=${readable(unmarked(fallback))}`,
  );
  return [...words, ...(takesMore ? ['...'] : [])].join(', ');
}

/** Under `pragma modern`, a call must fit the parameters. */
export function requireFit(given: readonly string[], signature: Signature): string[] {
  const {parameters, takesMore} = signature;
  const macro = quoted(readable(given[0]));

  const refusal = (message: string): Fault =>
    new Fault('bad-argument', message).note(`its parameters are ${headingOf(signature)}`);
  const stranger = takesMore ? undefined : strangerIn(given, signature);
  if (stranger) {
    throw new Fault('bad-argument', remarkOnStranger(stranger, signature)).note('to pass such text, put it in braces');
  }
  const written = inPlaces(given, signature);
  if (!takesMore && written.length - 1 > parameters.length) {
    const most = `${parameters.length} argument${parameters.length === 1 ? '' : 's'}`;
    throw refusal(`${macro} takes ${most}, not ${written.length - 1}`).note(
      'braces keep a comma inside one argument: `{4,u}`',
    );
  }
  const missing = parameters.find(({fallback}, i) => fallback === undefined && !written[i + 1]);
  if (missing) throw refusal(`${macro} needs its argument ${quoted(missing.name)}`);
  return written;
}
