// The TextMate grammar, which colours a source before the server has seen it. Its words come from the assembler's tables.
import {VOCABULARY} from '../../assembler/chain.js';
import {functionUsages} from '../../assembler/tokenize/functions.js';
import {AFTER_OFFSET, ACCUMULATORS} from '../../assembler/tokenize/indexed.js';
import {TRANSFERRED} from '../../assembler/tokenize/registers.js';
import {helpOn, type OperandKind} from '../../core/language/help.js';
import type {Operation} from '../../core/language/operation.js';
import {EVERY_PRAGMA, findPragma, Pragma, pragmaNames} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import {bytesOf} from '../../core/text/text.js';
import {REGISTER_LISTS} from '../../editor/analysis/registers.js';
import {JOBS_LANGUAGE, LANGUAGE} from '../names.js';

type Rule = Readonly<Record<string, unknown>>;
type Kind = OperandKind | 'registers';

const {raw} = String;
const scoped = (scope: string): {name: string} => ({name: `${scope}.${LANGUAGE}`});
const word = (match: string, scope: string): Rule => ({match, ...scoped(scope)});
const including = (...names: string[]): Rule[] => names.map((name) => ({include: `#${name}`}));
const anyOf = (names: Iterable<string>): string =>
  `(?i:${Array.from(names, (name) => name.replace(/\W/g, '\\$&')).join('|')})`;

const NAME_ENDS = raw`(?![\w.@?$])`;
const NAME_STARTS = raw`(?<![\w.@?$])`;
/** A line number, and a label that starts the line or ends in `:`. */
const LINE_START = raw`^(?:(\d+)(?:\s|$))?+((?>[^\s:=*;#][^\s:=]*+:?|\s+[^\s:=*;#]+(?::|(?==))|(?=\s)))\s*+`;

const QUOTED = raw`"[^"]*"|'.'?|\\.|\{[^{}]*\}|%\[[^\]]*\]`;
/** Up to the comment: by lwasm's rule, and under `pragma newsource`. */
const EXTENTS = {old: raw`(?:${QUOTED}|,\s+(?=[^\s;*])|[^\s;])*`, new: raw`(?:${QUOTED}|[^;])*`};

/** For each kind of operand: what it spans before the usual extent, and the rules for that. */
const OPERANDS: Readonly<Record<Kind, readonly [lead: string, rule: string]>> = {
  none: ['', 'values'],
  values: ['', 'values'],
  registers: ['', 'registers'],
  pragmas: ['', 'pragmas'],
  string: [raw`(?:(\S).*?(?:\5|$))?`, 'text'],
  file: [raw`(?:(["']).*?(?:\5|$)|[^\s,]*)`, 'text'],
  message: ['().*', 'text'],
};

const STEERING = Trait.Conditional | Trait.OpensRepeat | Trait.EndsRepeat;

const scopeOf = ({traits}: Operation): string =>
  traits & Trait.IsInstruction
    ? 'keyword.other.instruction'
    : traits & STEERING
      ? 'keyword.control'
      : 'keyword.control.directive';

function kindOf(operation: Operation): Kind {
  const syntax = operation.instruction?.syntax;
  return syntax && syntax in REGISTER_LISTS ? 'registers' : (helpOn(operation)?.operand ?? 'values');
}

function statement(opcode: string, scope: string, kind: Kind, extent: string): Rule {
  const [lead, rule] = OPERANDS[kind];
  const operand = rule === 'text' ? `(${lead})(${extent})` : `(${kind === 'none' ? '' : extent})()()`;
  return {
    match: raw`${LINE_START}(${opcode})\s*+${operand}\s*(.*)`,
    captures: {
      1: scoped('constant.numeric.line-number'),
      2: {patterns: including('parameters', 'label')},
      3: {...scoped(scope), patterns: including('parameters')},
      4: rule === 'text' ? {...scoped('string.other'), patterns: including('parameters')} : {patterns: including(rule)},
      6: {patterns: including('values')},
      7: scoped('comment.line'),
    },
  };
}

function statements(extent: string): Rule[] {
  const groups = new Map<string, string[]>();
  for (const name of new Set(VOCABULARY.names())) {
    const operation = VOCABULARY.find(bytesOf(name), 0, name.length, EVERY_PRAGMA) as Operation;
    const key = `${scopeOf(operation)} ${kindOf(operation)}`;
    groups.set(key, [...(groups.get(key) ?? []), name]);
  }
  const builtIn = Array.from(groups, ([key, names]) => {
    const [scope, kind] = key.split(' ');
    return statement(raw`(?:\?\?)?${anyOf(names)}(?:(?<==)|(?!\S))`, scope, kind as Kind, extent);
  });
  return [
    word(raw`^(?:\d+\s)?[*;#].*`, 'comment.line'),
    ...builtIn,
    statement('(?=[*;#])|$', 'meta.empty', 'none', extent),
    statement(raw`\S+`, 'entity.name.function.macro', 'values', extent),
  ];
}

/** Finds a line that turns `newsource` on, or off. */
function switchesSource(on: boolean): string {
  const names = [...pragmaNames()].filter(
    (name) => findPragma(name)?.bit === Pragma.NewSource && findPragma(name)?.on === on,
  );
  return raw`^(?=\S*\s+(?i:\**pragma|opt)\s+(?:\w+,)*${anyOf(names)}\b)`;
}

const registers = (names: readonly string[], before = NAME_STARTS, after = NAME_ENDS): Rule =>
  word(before + anyOf(names.filter((name) => name !== '0')) + after, 'variable.language.register');

export const GRAMMAR = {
  scopeName: `source.${LANGUAGE}`,
  patterns: [
    {begin: switchesSource(true), end: switchesSource(false), patterns: including('new')},
    ...including('old'),
  ],
  repository: {
    old: {patterns: statements(EXTENTS.old)},
    new: {patterns: statements(EXTENTS.new)},
    label: word(raw`[^\s:\\{]+`, 'entity.name.label'),
    parameters: word(raw`\\(?:L?\d|[*#]|\.\.\.|\{\w+\}|[A-Za-z_]\w*)|\{L?\d+\}`, 'variable.parameter'),
    pragmas: word(raw`\b${anyOf(pragmaNames())}\b`, 'support.constant.pragma'),
    registers: {patterns: [registers(TRANSFERRED.namesUnder(0)), ...including('values')]},
    values: {
      patterns: [
        ...including('parameters'),
        word('"[^"]*"', 'string.quoted.double'),
        word(raw`'.'?|"..`, 'string.quoted.single'),
        registers(AFTER_OFFSET.namesUnder(0), '(?<=,|,-|,--|, )', raw`(?=\+{0,2}\]?\s*$)`),
        registers(ACCUMULATORS.namesUnder(0), NAME_STARTS, raw`(?=,\s*(?i:[xyus])\]?\s*$)`),
        word(
          raw`${anyOf(functionUsages().map((usage) => usage.split('(')[0]))}(?=\()|sizeof(?=\{)`,
          'support.function',
        ),
        word(raw`${NAME_STARTS}(?:\$-?\h+|%-?[01]+|[@&]-?\d+|\d\w*)${NAME_ENDS}`, 'constant.numeric'),
        word(raw`[\w.@?$]+`, 'variable.other'),
        word(raw`[-+*/\\%<>=!&|^~#:]`, 'keyword.operator'),
      ],
    },
  },
};

export const JOBS_GRAMMAR = {
  scopeName: `source.${JOBS_LANGUAGE}`,
  patterns: [
    word(raw`(?<!\S)#.*`, 'comment.line'),
    word(raw`'[^']*'|"(?:\\.|[^"\\])*"`, 'string.quoted'),
    word(raw`(?<!\S)(?:--[\w-]+|-\w)`, 'keyword.other.flag'),
  ],
};
