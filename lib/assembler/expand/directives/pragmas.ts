import {addToGroup} from '../../../core/collections/groups.js';
import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {didYouMean} from '../../../core/diagnostics/suggest.js';
import {type Line, LineFlag} from '../../../core/language/line.js';
import {
  chooses6309,
  CLEAR_CYCLE_TOTAL,
  findPragma,
  Pragma,
  pragmaNames,
  type PragmaSwitch,
  switched,
} from '../../../core/language/pragmas.js';
import {readable} from '../../../core/text/text.js';
import type {Expander} from '../expander.js';
import {BodyFrame} from '../frames.js';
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

function apply(expander: Expander, line: Line, switches: readonly PragmaSwitch[]): void {
  expander.pragmas = switches.reduce(switched, expander.pragmas);
  expander.run.names6309 ||= switches.some(chooses6309);
  line.pragmas |= expander.pragmas & HIDING;
  if (switches.findLast(({bit}) => bit === 0) === CLEAR_CYCLE_TOTAL) line.flags |= LineFlag.ClearsCycles;
  const {top} = expander.frames;
  const rules = switches.findLast(({bit}) => bit === Pragma.Modern);
  if (rules && top instanceof BodyFrame && top.isModern !== undefined) top.isModern = rules.on;
}

/** lwasm takes these lines whatever they name, so they must not change what a source means to it. */
function applyKnown(expander: Expander, line: Line): void {
  const switches = knownPragmas(line);
  apply(
    expander,
    line,
    switches.filter(({bit}) => bit !== Pragma.Modern),
  );
  if (!switches.some(({bit}) => bit === Pragma.Modern) || line.operation.name === 'opt') return;
  const message = `\`${line.operation.name}\` ignores \`modern\`, as it does in lwasm`;
  line.warn(new Fault('ignored-pragma', message, line.operandColumn).note('write `pragma modern`'));
}

function push({frames, pragmas}: Expander, line: Line): void {
  const saved = (frames.top.savedPragmas ??= new Map<number, boolean[]>());
  for (const {bit} of knownPragmas(line)) {
    const wasOn = (pragmas & bit) !== 0;
    addToGroup(saved, bit, wasOn);
    line.pragmas |= bit & HIDING;
  }
}

function pop(expander: Expander, line: Line): void {
  for (const {bit} of knownPragmas(line)) {
    const on = expander.frames.top.savedPragmas?.get(bit)?.pop();
    if (on !== undefined) expander.pragmas = switched(expander.pragmas, {bit, on});
    line.pragmas |= bit & HIDING;
  }
}

export const PRAGMA_DIRECTIVES: readonly ExpandDirective[] = [
  {
    names: ['pragma'],
    expand(expander, line) {
      apply(expander, line, knownPragmas(line));
      operandWord(line).split(/,+/).forEach(requirePragma);
    },
  },
  {names: ['*pragma', 'opt'], expand: applyKnown},
  {
    names: ['**pragma'],
    expand(expander, line) {
      applyKnown(expander, line);
      line.pragmas |= Pragma.NoList;
    },
  },
  {names: ['*pragmapush'], expand: push},
  {names: ['*pragmapop'], expand: pop},
];
