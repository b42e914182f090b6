import {Fault, quoted} from '../../core/diagnostics/fault.js';
import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, endsWord, isAsciiBlank} from '../../core/text/characters.js';
import {byteString} from '../../core/text/text.js';

/** A parameter of a macro defined under `pragma namedargs`. */
export interface Parameter {
  readonly name: string;
  readonly fallback: string;
}

/**
 * Whether free text in the operand ends at `at`. A no-break space ends it only on a line that has
 * one between its fields; otherwise it may be part of a string on its way into a macro.
 */
export function endsText(line: Line, at: number): boolean {
  const {text} = line;
  if (text[at] < Char.FirstNonAscii) return text[at] === Char.LineEnd || isAsciiBlank(text[at]);
  const before = text.subarray(line.start, line.operandStart);
  return endsWord(text, at) && before.some((_, i) => before[i] >= Char.FirstNonAscii && endsWord(before, i));
}

/** Appends the comma-separated arguments in the line's operand to `args`. */
export function splitArguments(line: Line, args: string[]): string[] {
  const {text} = line;
  const groups = (line.pragmas & Pragma.Asm09) !== 0;
  let at = line.operandStart;
  while (!endsText(line, at)) {
    const start = at;
    let hasEscape = false;
    for (let depth = 0; (text[at] !== Char.Comma || depth > 0) && !endsText(line, at); at++) {
      if (groups && text[at] === Char.OpenParen) depth++;
      if (depth > 0 && text[at] === Char.CloseParen) depth--;
      if (text[at] !== Char.Backslash || text[at + 1] === Char.LineEnd) continue;
      hasEscape = true;
      at++;
    }
    let argument = byteString(text, start, at);
    if (hasEscape) argument = argument.replace(/\\(.)/gs, '$1');
    if (groups && argument.startsWith('(') && argument.endsWith(')')) argument = argument.slice(1, -1);
    args.push(argument);
    if (text[at] === Char.Comma) at++;
  }
  return args;
}

/** Reads `from,to,count=2`. */
export function parseParameters(words: readonly string[]): Parameter[] {
  const names = new Set<string>();
  return words.map((word) => {
    const [, name, fallback = ''] = /^([A-Za-z_]\w*)(?:=(.*))?$/s.exec(word) ?? [];
    if (!name) {
      throw new Fault('bad-argument', `${quoted(word)} is not a parameter`).note(
        'write `name` or `name=default`; a name has letters, digits and `_`, and no digit first',
      );
    }
    if (names.has(name)) throw new Fault('bad-argument', `there are two parameters named ${quoted(name)}`);
    names.add(name);
    return {name, fallback};
  });
}

/** Puts `name=value` arguments in their places and fills in defaults. `given[0]` is the macro's name. */
export function bindArguments(given: readonly string[], parameters: readonly Parameter[]): string[] {
  const bound = [given[0]];
  const positional: string[] = [];
  for (const argument of given.slice(1)) {
    const name = /^(\w+)=(?!=)/.exec(argument)?.[1];
    const position = parameters.findIndex((parameter) => parameter.name === name) + 1;
    if (position === 0) positional.push(argument);
    else if (position in bound) throw givenTwice(parameters[position - 1]);
    else bound[position] = argument.slice(argument.indexOf('=') + 1);
  }
  positional.forEach((argument, i) => {
    if (!(i + 1 in bound)) bound[i + 1] = argument;
    else if (argument !== '') throw givenTwice(parameters[i]);
  });
  parameters.forEach(({fallback}, i) => {
    if (fallback !== '') bound[i + 1] ||= fallback;
  });
  return Array.from(bound, (argument: string | undefined) => argument ?? '');
}

const givenTwice = ({name}: Parameter): Fault =>
  new Fault('bad-argument', `the argument ${quoted(name)} is given twice`);
