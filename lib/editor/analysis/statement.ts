// What can be told of a line that no assembly has parsed: one in a skipped branch, or in a file that no job reads.
import {VOCABULARY} from '../../assembler/chain.js';
import {Shape, splitFields} from '../../assembler/expand/fields.js';
import {helpOn, type OperandKind} from '../../core/language/help.js';
import {Line} from '../../core/language/line.js';
import type {Operation} from '../../core/language/operation.js';
import {Pragma} from '../../core/language/pragmas.js';
import {STARTS_COMMENT} from '../../core/text/characters.js';
import {bytesOf} from '../../core/text/text.js';
import {REGISTER_LISTS} from './registers.js';

/** Columns count from 0. A comment or a blank line has only empty fields. */
export interface Fields {
  readonly pragmas: number;
  readonly labelFrom: number;
  readonly labelTo: number;
  readonly nameFrom: number;
  readonly nameTo: number;
  readonly operandFrom: number;
}

export interface Word {
  /** One that is pasted together has its references in it, as `get_\1` has. */
  readonly text: string;
  readonly from: number;
  /** An `argument` is a macro's, so it may come to be anything. So may `text`, which a directive works on. */
  readonly role: 'label' | 'opcode' | 'operand' | 'function' | 'argument' | 'text';
}

export const REGISTER = /^(?:[abdefwxyusvq]|cc|dp|pcr?|md)$/i;

/** To a macro's arguments, or to a computed number. */
export const REFERENCE = /\\(?:\{\w+\}|\d|[A-Za-z_]\w*|[*#]|\.\.\.)|\{[Ll]?\d+\}|%\[(?:[^[\]]|\[[^\]]*\])*\]/g;
const WORD = new RegExp(String.raw`sizeof\{[\w.]+\}|(?:${REFERENCE.source}|[\w.@?$])+`, 'g');
const NUMBER = /^(?:\$[\da-f]+|@\d+|\d\w*|[.?]+)$/i;
const QUOTED = /"(?:\\.|[^"\\])*"|"[^"]*"|"..|'.'?/;
const QUOTED_OR_WORD = new RegExp(`${QUOTED.source}|(${WORD.source})`, 'g');
const OPERAND = new RegExp(String.raw`^(?:${QUOTED.source}|${REFERENCE.source}|\{[^}]*\}|\\ |,\s*|[^\s;])*`);
const OPERAND_WITH_BLANKS = new RegExp(`^(?:${QUOTED.source}|[^;])*`);

/** The start of an operand, which has no names in it. */
const LITERAL_START: Readonly<Partial<Record<OperandKind, RegExp>>> = {
  string: /^(.)(?:.*?\1|.*)/,
  file: /^(?:(["'])(?:.*?\1|.*)|[^\s,]*)/,
  pragmas: /^\S*/,
  message: /^.*/,
};

/** A name as a part of a pattern. */
export const escaped = (text: string): string => text.replace(/\W/g, '\\$&');

const kinds = new Map<Operation, OperandKind>();

function operandKindOf(operation: Operation | undefined): OperandKind {
  if (operation && !kinds.has(operation)) kinds.set(operation, helpOn(operation)?.operand ?? 'values');
  return (operation && kinds.get(operation)) ?? 'values';
}

const TAKES_NO_SYMBOL = /^(?:sect.*|\.area|(?:local)?macro?)$/;
const LINKS = /^(?:import|extern|external|export|\.globl)$/;
const WORKS_ON_TEXT = /^(?:setstr|includestr|ifstr|ifn?c|irp)$/;

export class Statement {
  /** Undefined for a macro or a struct, and if there is no opcode. */
  readonly operation: Operation | undefined;
  readonly opcode: string;

  constructor(
    readonly text: string,
    readonly fields: Fields,
  ) {
    const name = text.slice(fields.nameFrom, fields.nameTo);
    this.operation = name ? VOCABULARY.find(bytesOf(name), 0, name.length, fields.pragmas) : undefined;
    this.opcode = !this.operation && STARTS_COMMENT[name.charCodeAt(0)] ? '' : name;
  }

  get label(): string {
    return this.text.slice(this.fields.labelFrom, this.fields.labelTo);
  }

  /** It imports or exports its label or operands. */
  get links(): boolean {
    return LINKS.test(this.operation?.name ?? '');
  }

  get operand(): string {
    const {operation, opcode, text, fields, literal} = this;
    if (opcode === '' || operandKindOf(operation) === 'none') return '';
    const pattern = fields.pragmas & Pragma.NewSource ? OPERAND_WITH_BLANKS : OPERAND;
    return literal + (pattern.exec(text.slice(fields.operandFrom + literal.length)) as string[])[0];
  }

  /** What follows the code, without the mark that starts it. */
  get comment(): string {
    const {opcode, text, fields} = this;
    const rest = text.slice(opcode === '' ? fields.nameFrom : fields.operandFrom + this.operand.length);
    return rest.replace(/^\s*[*;]*/, '').trim();
  }

  /** Those that may be names. */
  *words(): Generator<Word> {
    const {operation, opcode, fields} = this;
    yield* wordsIn(this.label, fields.labelFrom, 'label');
    if (opcode !== '') yield {text: opcode, from: fields.nameFrom, role: 'opcode'};
    const name = operation?.name ?? '';
    const syntax = operation?.instruction?.syntax;
    if (TAKES_NO_SYMBOL.test(name) || (syntax && syntax in REGISTER_LISTS)) return;
    const {operand, literal} = this;
    if (WORKS_ON_TEXT.test(name)) {
      yield* wordsIn(operand.replaceAll('"', ' '), fields.operandFrom, 'text');
    } else {
      yield* wordsIn(
        operand.slice(literal.length),
        fields.operandFrom + literal.length,
        operation ? 'operand' : 'argument',
      );
    }
  }

  private get literal(): string {
    return LITERAL_START[operandKindOf(this.operation)]?.exec(this.text.slice(this.fields.operandFrom))?.[0] ?? '';
  }
}

function* wordsIn(field: string, start: number, role: Word['role']): Generator<Word> {
  for (const {1: text, index} of field.matchAll(QUOTED_OR_WORD)) {
    if (!text || NUMBER.test(text)) continue;
    const isCalled = role !== 'label' && role !== 'text' && field[index + text.length] === '(';
    const mayNameParameter = role === 'argument' && /^=(?!=)/.test(field.slice(index + text.length));
    yield {text, from: start + index, role: isCalled ? 'function' : mayNameParameter ? 'text' : role};
    const computed = text.indexOf('%[') + 2;
    if (computed > 1) yield* wordsIn(text.slice(computed, text.lastIndexOf(']')), start + index + computed, 'operand');
  }
}

export function fieldsOf(line: Line): Fields {
  const {start, end, pragmas} = line;
  const column = (at: number): number => (line.operandStart > start ? at - start : 0);
  return {
    pragmas,
    labelFrom: column(line.labelStart),
    labelTo: column(line.labelEnd),
    nameFrom: column(line.nameStart),
    nameTo: column(line.nameEnd),
    operandFrom: column(line.operandStart) || end - start,
  };
}

/** Undefined for a comment or a blank line. Columns count the characters of `text`. */
export function statementOn(text: string, pragmas: number): Statement | undefined {
  const line = new Line();
  line.pointAt(bytesOf(`${text.replace(/[^\t -~]/g, (char) => (/\s/.test(char) ? ' ' : '~'))}\n`), 0, text.length);
  line.pragmas = pragmas;
  return splitFields(line) === Shape.Statement ? new Statement(text, fieldsOf(line)) : undefined;
}
