// The lines of the document that a request is about, as they stand now.
import type {Position} from 'vscode-languageserver';
import {DEFAULT_PRAGMAS} from '../../core/language/pragmas.js';
import {type Statement, statementOn} from '../analysis/statement.js';
import type {LineView} from '../job-view.js';
import type {Context} from './context.js';

/** Of this line or, since it may be newer than the index, of the nearest before. */
const factsNear = ({key, view}: Context, number: number): LineView | undefined =>
  view
    ?.linesOf(key, 0, number)
    .reduce<LineView | undefined>((best, facts) => (best && best.line > facts.line ? best : facts), undefined);

export const textOn = ({project, key}: Context, number: number): string => project.documents.lineReader()(key, number);

export const statementAt = (context: Context, number: number): Statement | undefined =>
  statementOn(textOn(context, number), factsNear(context, number)?.pragmas ?? DEFAULT_PRAGMAS);

export function pragmasByLine({key, view}: Context): (line: number) => number {
  const pragmas = new Map(view?.linesOf(key, 0, Infinity).map((facts) => [facts.line, facts.pragmas]));
  return (line) => pragmas.get(line) ?? DEFAULT_PRAGMAS;
}

/** It stands for one more letter, so that a field which is still empty is found too. */
export const CURSOR = '_';

/** The line being typed, up to and with the `CURSOR`. */
export function typedLine(
  context: Context,
  {line, character}: Position,
): {statement: Statement; scope: number} | undefined {
  const {pragmas = DEFAULT_PRAGMAS, scope = 0} = factsNear(context, line) ?? {};
  const statement = statementOn(textOn(context, line).slice(0, character) + CURSOR, pragmas);
  return statement && {statement, scope};
}

const MOST_LOOKED_BACK = 100;

/** The nearest of the language's own above a line, as it is written. */
export function opcodeBefore(context: Context, number: number): string {
  for (let line = number - 1; line >= Math.max(number - MOST_LOOKED_BACK, 0); line--) {
    const statement = statementOn(textOn(context, line), DEFAULT_PRAGMAS);
    if (statement?.operation) return statement.opcode;
  }
  return '';
}

export const isUpperCase = (word: string): boolean => word !== word.toLowerCase() && word === word.toUpperCase();
