// `unread-load`.
import {Form} from '../../core/language/decoding.js';
import {Control, Part} from '../../core/language/effects.js';
import {indexPartsOf} from '../../core/language/operand-effects.js';
import {type Code, Mark, NO_NODE} from '../code/code.js';
import type {Subject, Words} from '../findings.js';

const LOADED = Part.Q | Part.X | Part.Y | Part.U;
/** How many instructions around a load are looked at. */
const REACH = 8;
/** The machines have their devices in the upper half of memory. */
const FIRST_DEVICE = 0x8000;

/** The instruction that overwrites all that a load gave, if nothing reads that or the load's flags. */
function overwriterOf(code: Code, load: number, register: number): number {
  let unread = register | Part.Negative | Part.Zero;
  let overwriter = NO_NODE;
  for (let node = code.nexts[load]; node > load && node <= load + REACH; node = code.nexts[node]) {
    if (code.controls[node] !== Control.Next || code.reads[node] & unread || code.marks[node] & Mark.HandMade) break;
    if (code.writes[node] & unread & register) overwriter = node;
    unread &= ~code.writes[node];
    if (unread === 0) return overwriter;
  }
  return NO_NODE;
}

/** To read a device may be the whole point. A pointer to one has just been given its address, or written through. */
function mayReadDevice(code: Code, load: number): boolean {
  const form: Form = code.forms[load];
  if (form === Form.Immediate) return false;
  if (form === Form.Direct) return code.passageOf(load).run.directPage << 8 >= FIRST_DEVICE;
  if (form === Form.Extended) return code.values[load] >= FIRST_DEVICE || (code.marks[load] & Mark.Uncertain) !== 0;
  const {pointer, isIndirect} = indexPartsOf(code.postbytes[load]);
  if (isIndirect || pointer & (Part.S | Part.PC)) return isIndirect;
  for (let node = Math.max(0, load - REACH); node < Math.min(code.count, load + REACH); node++) {
    const isAddress =
      code.forms[node] === Form.Immediate && code.values[node] >= FIRST_DEVICE && code.writes[node] & pointer;
    const isByteStore =
      code.writes[node] & Part.Memory && code.reads[node] & pointer && code.instructionOf(node).names[0] !== 'std';
    if (isAddress || isByteStore) return true;
  }
  return false;
}

/** A read that the same register soon replaces is seldom a mistake, unless at once; and `lda ,x+` may be there to step. */
function isLeftOver(code: Code, load: number, overwriter: number): boolean {
  const {writes} = code.effectsOf(load);
  if (code.forms[load] === Form.Immediate || (code.effectsOf(overwriter).writes & LOADED) !== (writes & LOADED)) {
    return false;
  }
  return code.writes[load] !== writes || code.onlyBefore(overwriter) !== load;
}

const wordsFor = ({code, findings}: Subject, load: number, overwriter: number): Words => [
  `${code.nameOf(load).slice(2).toUpperCase()} is loaded here, and overwritten before anything reads it`,
  `the ${findings.at(overwriter)} overwrites it`,
  'use the value first, load another register, or remove the load',
];

export function checkUnreadLoads(subject: Subject): void {
  const {code, findings} = subject;
  const {count, writes, marks} = code;
  for (let load = 0; load < count; load++) {
    const register = writes[load] & LOADED;
    if (register === 0 || marks[load] & Mark.HandMade) continue;
    const effects = code.effectsOf(load);
    const overwriter =
      effects.reads === Part.Memory && effects.writes & register
        ? overwriterOf(code, load, effects.writes & LOADED)
        : NO_NODE;
    if (overwriter === NO_NODE || mayReadDevice(code, load)) continue;
    if (isLeftOver(code, load, overwriter)) continue;
    findings.add('unread-load', load, () => wordsFor(subject, load, overwriter));
  }
}
