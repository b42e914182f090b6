import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {placeText} from '../../../core/diagnostics/place.js';
import {cutFault, namesCutOff} from '../../../core/language/cut-operands.js';
import {type Line, LineFlag, NO_LABEL, Role} from '../../../core/language/line.js';
import {Trait} from '../../../core/language/traits.js';
import {Char, IN_SYMBOL, isDigit, skipBlanks} from '../../../core/text/characters.js';
import {byteString} from '../../../core/text/text.js';
import type {UserFunction} from '../../../core/values/user-functions.js';
import {expression} from '../../tokenize/expression.js';
import {requireSymbolName} from '../../tokenize/labels.js';
import type {Scanner} from '../../tokenize/scanner.js';
import {symbolsIn} from '../../tokenize/tape.js';
import type {Directive} from './directive.js';

/** In steps of the resolver, for the memory that a definition keeps. */
const COST = {function: 128, character: 4};

const USAGE = 'write `name function a,b,expression`';

function declare({run, symbols}: Scanner, line: Line): UserFunction {
  if (!(line.flags & LineFlag.Labelled)) {
    throw new Fault('missing-label', 'the function has no name', line.nameColumn).note(USAGE);
  }
  const name = line.labelText();
  const declared = run.functions.mention(name, symbols.names.scopeOf(line.label));
  // Its label is no symbol.
  line.label = NO_LABEL;
  line.notes &&= line.notes.filter(({role}) => role !== Role.Label);
  requireSymbolName(line);
  if (declared.definedAt) {
    throw new Fault('duplicate-symbol', `function ${quoted(name)} is already defined`, line.labelColumn).note(
      `the first definition is at ${placeText(declared.definedAt)}`,
    );
  }
  declared.name = name;
  declared.definedAt = {file: line.file, number: line.number, ordinal: line.ordinal};
  return declared;
}

/** Each name with a comma after it. Returns them as they are spelled. */
function readParameters(scanner: Scanner, line: Line, parameters: number[]): string[] {
  const {text, symbols} = scanner;
  const names: string[] = [];
  for (;;) {
    const start = scanner.at;
    while (IN_SYMBOL[scanner.next]) scanner.at++;
    const end = scanner.at;
    scanner.skipAllowedBlanks();
    if (end === start || isDigit(text[start]) || text[start] === Char.Dollar || !scanner.take(Char.Comma)) {
      scanner.at = start;
      return names;
    }
    const name = byteString(text, start, end);
    const symbol = symbols.names.intern(text, start, end, line.scopeOf(start, end), line.pragmas);
    if (parameters.includes(symbol)) {
      throw new Fault('bad-argument', `${quoted(name)} is a parameter twice`, start - line.start);
    }
    line.note(Role.Parameter, start, end, parameters.length);
    parameters.push(symbol);
    names.push(name);
    scanner.at = skipBlanks(text, scanner.at);
  }
}

/** The parameters are no symbols, so the usual check of the comment would pass over `a + b`. */
function checkComment({at, symbols}: Scanner, line: Line, parameters: readonly string[]): void {
  const names = namesCutOff(line, at)?.filter((name) => !parameters.includes(name));
  const defined = names?.map((name) => symbols.named(name, line.scope, line.pragmas));
  if (defined) line.warn({fault: cutFault(line, at, true), defined});
  line.operandCount = 0;
}

function parseFunction(scanner: Scanner, line: Line): void {
  const declared = declare(scanner, line);
  scanner.parameters = [];
  scanner.isPlain = false;
  try {
    declared.parameters = readParameters(scanner, line, scanner.parameters);
    line.note(Role.Function, line.labelStart, line.labelEnd, declared.id, declared.parameters.join());
    expression(scanner);
  } finally {
    scanner.parameters = undefined;
  }
  if (scanner.next === Char.Comma) {
    throw new Fault(
      'bad-operand',
      'a parameter must be a name, and only the last item is the body',
      scanner.column,
    ).note(USAGE);
  }
  checkComment(scanner, line, declared.parameters);
  declared.code = scanner.tape.codeAt(line.firstOperand);
  declared.symbols = symbolsIn(declared.code);
}

export const FUNCTIONS: readonly Directive[] = [
  {
    names: ['function'],
    traits: Trait.YieldsToUser | Trait.OwnsLabel | Trait.AllowedInStruct,
    parse: parseFunction,
    size: ({resolver}, line) => resolver.spend(COST.function + (line.end - line.operandStart) * COST.character),
  },
];
