import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {didYouMean} from '../../../core/diagnostics/suggest.js';
import type {Line} from '../../../core/language/line.js';
import {findPragma, Pragma, pragmaNames, type PragmaSwitch, switched} from '../../../core/language/pragmas.js';
import {readable} from '../../../core/text/text.js';
import type {Expander} from '../expander.js';
import {type ExpandDirective, operandWord} from './directive.js';

/** A line that works with these is itself left out of the listing. */
const HIDING = Pragma.NoList | Pragma.NoListCode;

export function requirePragma(name: string): PragmaSwitch {
  const pragma = findPragma(name);
  if (pragma) return pragma;
  throw new Fault('unknown-pragma', `${quoted(readable(name))} is not a pragma`).note(didYouMean(name, pragmaNames()));
}

const knownPragmas = (line: Line): PragmaSwitch[] =>
  operandWord(line)
    .split(',')
    .flatMap((name) => findPragma(name) ?? []);

function apply(expander: Expander, line: Line): void {
  const pragmas = knownPragmas(line).reduce(switched, expander.pragmas);
  line.pragmas |= pragmas & (HIDING | Pragma.ClearCycleTotal);
  expander.pragmas = pragmas & ~Pragma.ClearCycleTotal;
}

function push({frames, pragmas}: Expander, line: Line): void {
  for (const {bit} of knownPragmas(line)) {
    (frames.top.savedPragmas ??= []).push({bit, on: (pragmas & bit) !== 0});
    line.pragmas |= bit & HIDING;
  }
}

function pop(expander: Expander, line: Line): void {
  const saved = expander.frames.top.savedPragmas ?? [];
  for (const {bit} of knownPragmas(line)) {
    const latest = saved.findLastIndex((pragma) => pragma.bit === bit);
    if (latest >= 0) expander.pragmas = switched(expander.pragmas, saved.splice(latest, 1)[0]);
    line.pragmas |= bit & HIDING;
  }
}

export const PRAGMA_DIRECTIVES: readonly ExpandDirective[] = [
  {
    names: ['pragma'],
    expand(expander, line) {
      apply(expander, line);
      operandWord(line).split(/,+/).forEach(requirePragma);
    },
  },
  {names: ['*pragma', 'opt'], expand: apply},
  {
    names: ['**pragma'],
    expand(expander, line) {
      apply(expander, line);
      line.pragmas |= Pragma.NoList;
    },
  },
  {names: ['*pragmapush'], expand: push},
  {names: ['*pragmapop'], expand: pop},
];
