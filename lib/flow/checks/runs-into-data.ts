// `runs-into-data`.
import {quoted} from '../../core/diagnostics/fault.js';
import {Control} from '../../core/language/effects.js';
import {Mark, NO_NODE} from '../code/code.js';
import type {Subject, Words} from '../findings.js';
import type {Routines} from '../stack/routines.js';

/** A callee or a handler that is not known may read the data, or never come back. */
function goesOnAfter({program, code}: Subject, routines: Routines, node: number): boolean {
  const control: Control = code.controls[node];
  if (control === Control.Trap) {
    return program.run.settings.target.allowsSystemCalls === true && code.nameOf(node) === 'swi2';
  }
  if (control !== Control.Call) return control !== Control.Halt;
  const callee = code.targets[node] === NO_NODE ? undefined : routines.summaryOf(code.targets[node]);
  return callee !== undefined && callee.returns && callee.isPlain;
}

function wordsFor({code, lines, findings}: Subject, node: number): Words {
  const end = code.endOf(node);
  const isReserved = end >= code.passageOf(node).dataEnd;
  const label = isReserved ? undefined : lines.labelAt(end);
  return [
    `the code runs on from here into ${isReserved ? 'reserved space' : 'data'}`,
    code.controls[node] === Control.Branch && 'it does so when this branch is not taken',
    code.controls[node] === Control.Call &&
      `the routine at ${findings.placeOf(code.targets[node])} returns to just after this call`,
    !isReserved && `the data${label === undefined ? '' : `, ${quoted(label)},`} starts at ${lines.placeTextAt(end)}`,
    'end the code with a return or a jump, or move the data',
  ];
}

export function checkRunsIntoData(subject: Subject, routines: Routines): void {
  const {code, findings} = subject;
  for (let node = 0; node < code.count; node++) {
    if (
      code.marks[node] & Mark.BeforeData &&
      routines.visits.counts[node] > 0 &&
      goesOnAfter(subject, routines, node)
    ) {
      findings.add('runs-into-data', node, () => wordsFor(subject, node));
    }
  }
}
