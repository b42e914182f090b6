// An object file as text, in lwobjdump's layout.
import {hex} from '../../core/text/text.js';
import {EIGHT_BITS, spelled} from './layout.js';
import type {ObjectRelocation, ObjectSection, ObjectSymbol, Term} from './reader.js';

const BYTES_IN_ROW = 16;

/** By their codes, from 1. The layout has no words for the later ones. */
const OPERATOR_WORDS = 'PLUS MINUS TIMES DIVIDE MOD INTDIV BWAND BWOR BWXOR AND OR NEG COM'.split(' ');

function termText(term: Term): string {
  if (term.kind === 'constant') return `I16=${term.value}`;
  if ('name' in term) return `${term.kind === 'import' ? 'ES' : 'IS'}=${spelled(term.name)}`;
  return 'code' in term ? `OP=${OPERATOR_WORDS.at(term.code - 1) ?? '?'}` : 'SB';
}

const symbolLine = ({name, offset}: ObjectSymbol): string => `        ${spelled(name)}=${hex(offset, 4)}`;

function relocationLine({size, terms, offset}: ObjectRelocation): string {
  const flags = size === 1 ? [`FLAGS=${hex(EIGHT_BITS, 2)}`] : [];
  return `        ( ${[...flags, ...terms.map(termText)].join(' ')} ) @ ${hex(offset, 4)}`;
}

function* linesOf({
  name,
  isBss,
  isConstant,
  symbols,
  exports,
  relocations,
  size,
  code,
}: ObjectSection): Generator<string> {
  yield `SECTION ${name}`;
  if (isBss) yield '    FLAG: BSS';
  if (isConstant) yield '    FLAG: CONSTANT';
  yield* ['    Local symbols:', ...symbols.map(symbolLine)];
  yield* ['    Exported symbols', ...exports.map(symbolLine)];
  yield* ['    Incomplete references', ...relocations.map(relocationLine)];
  yield `    CODE ${hex(size, 4)} bytes`;
  for (let at = 0; at < code.length; at += BYTES_IN_ROW) {
    yield `    ${hex(at, 4)} ${Array.from(code.subarray(at, at + BYTES_IN_ROW), (byte) => hex(byte, 2)).join('')}`;
  }
}

/** As byte strings. */
export function* objectDump(sections: readonly ObjectSection[]): Generator<string> {
  for (const section of sections) for (const line of linesOf(section)) yield `${line}\n`;
}
