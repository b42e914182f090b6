// What hover, completion and signatures say of a name.
import type {Entity} from '../analysis/results.js';
import type {Context} from './context.js';

export function summaryOf({name, kind, value, linkage, isDormant}: Entity): string {
  if (kind === 'macro' || kind === 'function') return `${name} ${kind} ${value ?? ''}`.trimEnd();
  if (kind === 'file') return value as string;
  if (isDormant) return `${name}: defined only in a skipped branch`;
  if (value === undefined) {
    return `${name}: ${linkage === 'import' ? 'imported' : kind === 'unknown' ? 'not defined' : kind}`;
  }
  return kind === 'struct'
    ? `${name} struct: ${value}`
    : `${name} = ${value}${kind === 'variable' ? ', at the end' : ''}`;
}

/** The comment on the line of its definition comes first, as the one above may head a whole group. */
export const commentOn = ({remark, comment}: Entity): string | undefined =>
  [remark, comment].filter(Boolean).join('\n\n') || undefined;

export const macroNamed = ({view}: Context, opcode: string): Entity | undefined =>
  view?.entities.find(({kind, name}) => kind === 'macro' && name.toLowerCase() === opcode.toLowerCase());

export const parametersOf = (macro: Entity | undefined): string[] => (macro?.value ? macro.value.split(', ') : []);
