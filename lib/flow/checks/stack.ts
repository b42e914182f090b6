// `stack-balance` and `stack-paths`.
import {quoted} from '../../core/diagnostics/fault.js';
import {Control} from '../../core/language/effects.js';
import {counted} from '../../core/text/text.js';
import {type Code, Mark, NO_NODE} from '../code/code.js';
import type {Subject, Words} from '../findings.js';
import type {Mistake, Way} from '../stack/mistake.js';
import {Routines} from '../stack/routines.js';
import {isNear} from '../stack/stack-state.js';

const bytes = (count: number): string => counted(Math.abs(count), 'byte');
const offBy = (depth: number): string =>
  `with ${bytes(depth)} ${depth > 0 ? 'left on' : 'too many taken from'} the stack`;

/** With no label, only the start of a bank can be, or a row of a table of jumps. */
function mayBeEntered(code: Code, node: number): boolean {
  if (code.marks[node] & (Mark.Labelled | Mark.HandMade)) return !(code.marks[node] & Mark.HandMade);
  return (
    node === 0 || code.controls[node] === Control.Jump || code.passageOf(node).bank !== code.passageOf(node - 1).bank
  );
}

/** Routines that are called come first. What they leave unvisited is entered from a table, or from outside. */
function walkAll(code: Code, routines: Routines): void {
  const {marks, count} = code;
  const {counts} = routines.visits;
  for (let node = 0; node < count; node++) if (marks[node] & Mark.Called) routines.walk(node);
  for (const unless of [Mark.Reached | Mark.Joined, Mark.Reached, 0]) {
    for (let node = 0; node < count; node++) {
      if (counts[node] === 0 && !(marks[node] & unless) && mayBeEntered(code, node)) routines.walk(node);
    }
  }
}

function wordsFor({code, lines, findings}: Subject, {kind, entry, ways, victim, error, culprit}: Mistake): Words {
  const label = lines.labelAt(code.offsets[entry]);
  const routine = label === undefined ? 'the routine' : quoted(label);
  const start = `${routine} starts at ${findings.placeOf(entry)}`;
  const blame = culprit !== NO_NODE && `the ${findings.at(culprit)} ${error > 0 ? 'is not undone' : 'takes too much'}`;
  const by = ({turn}: Way): string => (turn === NO_NODE ? 'with no branch taken' : `by the ${findings.at(turn)}`);
  const told = (way: Way): string =>
    `comes ${by(way)}, ${isNear(way.depth) ? `at a depth of ${way.depth}` : 'after S is set'}` +
    (way.mover === NO_NODE ? '' : ` since the ${findings.at(way.mover)}`);
  const [way, other] = ways;
  if (kind === 'loop') {
    const effect = error > 0 ? `leaves ${bytes(error)} on` : `takes ${bytes(error)} from`;
    const end = `the round ends with the ${findings.at(victim)}`;
    return [`a round of this loop ${effect} the stack`, start, blame, end, 'pull in each round what it pushes'];
  }
  if (kind === 'meeting') {
    const harm =
      code.controls[victim] === Control.Next
        ? `the ${findings.at(victim)} finds something else on each`
        : `the first returns at ${findings.placeOf(victim)} ${offBy(error)}`;
    return [
      `paths meet here with the stack ${bytes(error)} apart`,
      start,
      `one ${told(way)}`,
      `another ${told(other)}`,
      harm,
      'push and pull the same on both',
    ];
  }
  const remedy =
    error > 0
      ? 'pull on every path what was pushed, or drop it with `leas`'
      : 'pull only what was pushed; `leas 2,s` drops a return address on purpose';
  return [
    `${routine} returns ${offBy(error)}`,
    start,
    blame,
    way.turn !== NO_NODE && `the path comes ${by(way)}`,
    remedy,
  ];
}

/** Gives the routines as it has walked them. */
export function checkStack(subject: Subject): Routines {
  const {code, findings} = subject;
  const routines = new Routines(code, (mistake) => {
    const {kind, entry, node, victim, culprit} = mistake;
    const warning = kind === 'left' || kind === 'taken' ? 'stack-balance' : 'stack-paths';
    if (!findings.excuses(warning, entry, victim, culprit)) {
      findings.add(warning, node, () => wordsFor(subject, mistake));
    }
  });
  walkAll(code, routines);
  routines.judgeEscapes();
  return routines;
}
