// The terms that start with a name: symbols, parameters and calls.
import {Role} from '../../core/language/line.js';
import {isLocalName} from '../../core/language/pragmas.js';
import {Char, IN_SYMBOL, skipBlanks} from '../../core/text/characters.js';
import {byteString} from '../../core/text/text.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import {BUILT_IN, type Callable, callOf, characterOf, notAFunction} from './functions.js';
import type {Scanner} from './scanner.js';
import {readString} from './strings.js';
import {Token} from './tape.js';

/** Reads a term onto the tape. Of a function with expressions, it reads only up to the first. */
export type TermReader = (scanner: Scanner) => Callable | void;

export function namedTerm(scanner: Scanner): Callable | void {
  const {text} = scanner;
  let end = scanner.at;
  while (IN_SYMBOL[text[end]]) end++;
  return text[end] === Char.OpenParen ? call(scanner, end) : symbol(scanner, Token.Symbol, end);
}

function quotedText(scanner: Scanner): string {
  if (scanner.next !== Char.DoubleQuote) throw scanner.expected('a string in double quotes', 'bad-expression');
  return readString(scanner);
}

function closeCall(scanner: Scanner): void {
  scanner.skipAllowedBlanks();
  scanner.expect(Char.CloseParen, 'bad-expression');
}

/** The functions whose first argument is no expression. */
const OF_TEXT = new Map<string, TermReader>(
  Object.entries({
    strlen(scanner: Scanner) {
      scanner.tape.pushPair(Token.Constant, quotedText(scanner).length);
      closeCall(scanner);
    },
    strchar(scanner: Scanner) {
      const text = quotedText(scanner);
      scanner.expectComma('bad-expression');
      scanner.at = skipBlanks(scanner.text, scanner.at);
      return characterOf(text);
    },
    defined(scanner: Scanner) {
      if (!IN_SYMBOL[scanner.next]) throw scanner.expected('the name of a symbol', 'bad-expression');
      symbol(scanner, Token.Defined);
      closeCall(scanner);
    },
  }),
);

/** The name ends at `end`. A user's function wins. */
function call(scanner: Scanner, end: number): Callable | void {
  const {at: start, run} = scanner;
  const spelling = byteString(scanner.text, start, end);
  const lowerCase = spelling.toLowerCase();
  const builtIn = run.functions.hasName(lowerCase) ? undefined : (BUILT_IN.get(lowerCase) ?? OF_TEXT.get(lowerCase));
  scanner.at = end + 1;
  scanner.skipAllowedBlanks();
  if (builtIn === undefined) return userCall(scanner, spelling, start, end);
  return typeof builtIn === 'function' ? builtIn(scanner) : builtIn;
}

/** The body of a function may name another that comes later. */
function userCall(scanner: Scanner, spelling: string, start: number, end: number): Callable | void {
  const {line, parameters} = scanner;
  const {functions} = scanner.run;
  const scope = isLocalName(spelling, line.pragmas) ? line.scopeOf(start, end) : GLOBAL;
  const callee = parameters ? functions.mention(spelling, scope) : functions.find(spelling, scope);
  if (callee === undefined) throw notAFunction(spelling, functions, start - line.start);
  line.note(Role.FunctionCall, start, end, callee.id);
  const callable = callOf(callee, start - line.start);
  return scanner.take(Char.CloseParen) ? callable.close(scanner, []) : callable;
}

function symbol(scanner: Scanner, token = Token.Symbol, end = scanner.at): void {
  const {text, line, at: start} = scanner;
  while (IN_SYMBOL[text[end]]) end++;
  scanner.at = end;
  if (text[end] === Char.OpenBrace) {
    // `sizeof{name}` is one symbol.
    while (scanner.next !== Char.CloseBrace && scanner.next !== Char.LineEnd) scanner.at++;
    scanner.expect(Char.CloseBrace, 'bad-expression');
  }
  const named = scanner.symbols.names.intern(text, start, scanner.at, line.scopeOf(start, scanner.at), line.pragmas);
  const parameter = scanner.parameters?.indexOf(named) ?? -1;
  if (parameter >= 0) {
    line.note(Role.Parameter, start, scanner.at, parameter);
    return token === Token.Symbol
      ? scanner.tape.pushPair(Token.Parameter, parameter)
      : scanner.tape.pushPair(Token.Constant, 1);
  }
  if (line.notes !== undefined) line.note(Role.Use, start, scanner.at, named);
  scanner.tape.pushPair(token, named);
}
