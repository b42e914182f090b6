// What a line costs in bytes and cycles, beside it and in its hover.
import type {InlayHint, Range} from 'vscode-languageserver';
import {Cpu, cpuUnder} from '../../core/language/cycles.js';
import {counted} from '../../core/text/text.js';
import type {LineView} from '../job-view.js';
import type {Context} from './context.js';

export const PROCESSORS: Readonly<Record<Cpu, string>> = {[Cpu.M6809]: '6809', [Cpu.H6309]: '6309 native'};

/** In a test these hold a place, which is no cost of the program. */
const MARKS_A_PLACE = /^\S*\s+(?:expect|stub|endtest)(?:\s|$)/i;

export const hasCost = ({size, expansion}: LineView, text: string): boolean =>
  expansion !== undefined || (size > 0 && !MARKS_A_PLACE.test(text));

export const costOf = ({size, cycles, pragmas}: LineView): string =>
  counted(size, 'byte') +
  (cycles === undefined ? '' : `, ${counted(cycles, 'cycle')} (${PROCESSORS[cpuUnder(pragmas)]})`);

export function inlayHintsIn({project, key, view}: Context, {start, end}: Range): InlayHint[] {
  const read = project.documents.lineReader();
  return (view?.linesOf(key, start.line, end.line) ?? [])
    .filter((facts) => hasCost(facts, read(key, facts.line)))
    .sort((a, b) => a.line - b.line)
    .map((facts) => ({
      position: {line: facts.line, character: read(key, facts.line).length},
      label: costOf(facts),
      paddingLeft: true,
    }));
}
