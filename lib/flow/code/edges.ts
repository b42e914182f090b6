// Joins each node to those that can run after it.
import type {FinishedCode} from '../../assembler/emit/finished-code.js';
import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {Form} from '../../core/language/decoding.js';
import {Control, Part} from '../../core/language/effects.js';
import {indexPartsOf} from '../../core/language/operand-effects.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import type {Lines} from '../source/lines.js';
import {type Addresses, NO_OFFSET} from './addresses.js';
import {type Code, Mark, NO_NODE} from './code.js';
import {LinkedFields, NO_IMPORT} from './linked-fields.js';
import {Beyond} from './passages.js';
import {goesOn} from './reading.js';

const NO_ADDRESS = -1;
const ADDRESS_REGISTERS = Part.D | Part.X | Part.Y | Part.U;

/** The system calls of OS-9 that do not come back. */
const FINAL_CALLS: Readonly<Record<string, number>> = {f$chain: 0x05, f$exit: 0x06, f$nproc: 0x2d};

class Joiner {
  private readonly fields: LinkedFields;
  /** Its own addresses count from a start that is not known yet, so an absolute one lies outside. */
  private readonly isMovable: boolean;

  constructor(
    private readonly code: Code,
    private readonly addresses: Addresses,
    private readonly program: FinishedCode,
    private readonly lines: Lines | undefined,
  ) {
    this.fields = new LinkedFields(program, code);
    this.isMovable = program.run.settings.target.hasDataAddress === true;
  }

  join(): void {
    const {code} = this;
    const {count, marks, controls, writes} = code;
    for (let node = 0; node < count; node++) {
      if (this.program.linkage.sections.length > 0 && this.fields.of(node)) marks[node] |= Mark.Uncertain;
      if (writes[node] & Part.Memory) this.notePatch(node);
    }
    for (let node = 0; node < count; node++) {
      const control: Control = controls[node];
      if (control === Control.Trap && this.isFinal(node)) controls[node] = Control.Halt;
      else if (goesOn(control)) this.joinNext(node);
      if (control === Control.Branch || control === Control.Jump || control === Control.Call) this.joinTarget(node);
      else if (writes[node] & ADDRESS_REGISTERS && this.loadsCode(node)) marks[node] |= Mark.LoadsCode;
    }
  }

  /** Only a load that a push follows can be for a return to take. */
  private loadsCode(node: number): boolean {
    const {code} = this;
    if (node + 1 === code.count || code.nameOf(node + 1) !== 'pshs') return false;
    if (code.forms[node] === Form.Immediate) {
      return code.nodeAt(this.lines?.offsetNamedAt(code.offsets[node]) ?? NO_OFFSET) !== NO_NODE;
    }
    return code.instructionOf(node).syntax === 'indexed' && this.targetOf(node) !== NO_NODE;
  }

  private joinNext(node: number): void {
    const {code} = this;
    const {run, dataEnd, then} = code.passageOf(node);
    const end = code.endOf(node);
    if (code.marks[node] & Mark.BeforeData) return;
    let next = NO_NODE;
    if (end < dataEnd || then === Beyond.Code) next = code.nodeAt(end);
    else if (!this.isMovable) next = this.addresses.nodeFrom(node, run.section, run.address + end - run.offset);
    if ((code.nexts[node] = next) !== NO_NODE) code.marks[next] |= next > node + 1 ? Mark.Joined : Mark.Reached;
  }

  private joinTarget(node: number): void {
    const {code} = this;
    const target = (code.targets[node] = this.targetOf(node));
    const isComputed =
      code.forms[node] === Form.Registers || (code.forms[node] === Form.Indexed && !this.isRelative(node));
    code.hasComputedJumps ||= isComputed;
    if (target === NO_NODE) return;
    const isCall = code.controls[node] === Control.Call && !(code.marks[node] & Mark.HandMade);
    code.marks[target] |= isCall ? Mark.Called : Mark.Joined;
  }

  private targetOf(node: number): number {
    const {code, addresses} = this;
    const isRelative = this.isRelative(node);
    if (code.marks[node] & Mark.Uncertain) {
      const field = this.fields.of(node);
      if (!field || field.section === NO_SECTION || (!isRelative && code.forms[node] !== Form.Extended)) return NO_NODE;
      return addresses.nodeFrom(node, field.section, field.offset + (isRelative ? code.addressAfter(node) : 0));
    }
    const address = this.addressIn(node);
    if (address === NO_ADDRESS) {
      return this.isMovable && code.forms[node] === Form.Extended ? this.relocated(node) : NO_NODE;
    }
    const named = this.lines ? code.nodeAt(this.lines.offsetNamedAt(code.offsets[node])) : NO_NODE;
    if (named >= 0 && (code.addressOf(named) - address) % ADDRESS_SPACE === 0) return named;
    if (this.isMovable) return code.nodeAt(addresses.offsetBeside(node, address));
    return addresses.nodeFrom(node, isRelative ? code.passageOf(node).run.section : NO_SECTION, address);
  }

  /** A module that knows where it is loaded adds that page to its labels. */
  private relocated(node: number): number {
    const {code} = this;
    const named = this.lines ? code.nodeAt(this.lines.offsetInSumAt(code.offsets[node])) : NO_NODE;
    return named !== NO_NODE && (code.values[node] - code.addressOf(named)) % 0x100 === 0 ? named : NO_NODE;
  }

  /** Code that changes its own operands. A plain number is more likely a variable than one of those. */
  private notePatch(node: number): void {
    const {code} = this;
    const field = code.marks[node] & Mark.Uncertain ? this.fields.of(node) : undefined;
    const {section} = code.passageOf(node).run;
    const isOwn = field
      ? field.section === section && code.forms[node] === Form.Extended
      : this.isRelative(node) || section === NO_SECTION;
    const address = isOwn ? (field?.offset ?? this.addressIn(node)) : NO_ADDRESS;
    const patched = address === NO_ADDRESS ? NO_NODE : code.nodeAround(this.addresses.offsetBeside(node, address));
    if (patched !== NO_NODE && !this.lines?.isLiteralAt(code.offsets[node])) code.marks[patched] |= Mark.Uncertain;
  }

  private isRelative(node: number): boolean {
    const form: Form = this.code.forms[node];
    if (form !== Form.Indexed) return form === Form.Branch;
    const {pointer, isIndirect} = indexPartsOf(this.code.postbytes[node]);
    return pointer === Part.PC && !isIndirect;
  }

  /** The address that an operand gives outright, if it can be one of the program's. */
  private addressIn(node: number): number {
    const {code} = this;
    const form: Form = code.forms[node];
    const value = code.values[node];
    if (this.isRelative(node)) {
      const from = code.addressAfter(node);
      return from > 0xffff ? from + value : (from + value) & 0xffff;
    }
    if (this.isMovable) return NO_ADDRESS;
    if (form === Form.Direct) return (code.passageOf(node).run.directPage << 8) | value;
    return form === Form.Extended ? value : NO_ADDRESS;
  }

  private isFinal(node: number): boolean {
    const {code, program} = this;
    // A bare `swi` before a label is there to stop the program.
    if (code.lengths[node] === 1) return (code.marks[node + 1] & Mark.Labelled) !== 0;
    if (code.nameOf(node) !== 'swi2' || code.lengths[node] < 3) return false;
    const imported = this.fields.of(node)?.imported ?? NO_IMPORT;
    if (imported !== NO_IMPORT) {
      return Object.hasOwn(FINAL_CALLS, program.run.symbols.names.nameOf(imported).toLowerCase());
    }
    return Object.values(FINAL_CALLS).includes(code.bytes[code.endOf(node) - 1]);
  }
}

export function joinNodes(code: Code, addresses: Addresses, program: FinishedCode, lines: Lines | undefined): void {
  new Joiner(code, addresses, program, lines).join();
}
