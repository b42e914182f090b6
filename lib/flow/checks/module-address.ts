// `module-address`.
import {quoted} from '../../core/diagnostics/fault.js';
import {Form} from '../../core/language/decoding.js';
import {Control, Part} from '../../core/language/effects.js';
import {indexPartsOf} from '../../core/language/operand-effects.js';
import {readable} from '../../core/text/text.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {constantOf} from '../../core/values/sum.js';
import {type Code, Mark, NO_NODE} from '../code/code.js';
import {LinkedFields} from '../code/linked-fields.js';
import type {Subject, Words} from '../findings.js';
import type {Area} from '../source/module-symbols.js';

/** How an instruction uses the address in its operand. */
type Use = 'relative' | 'absolute' | 'direct' | 'pointer' | 'fromU' | 'number';

const ANYWHERE = 'a module may be loaded anywhere';
const inCode = (name: string): string => `write \`${name},pcr\`, or use \`lbsr\` or \`lbra\``;
const inData = (name: string): string => `write \`${name},u\`, or \`<${name}\` if it is in the direct page`;

const MISTAKES: Readonly<Record<Area, Partial<Record<Use, (name: string) => Words>>>> = {
  code: {
    absolute: (name) => [`this is the absolute address of ${quoted(name)}, but ${ANYWHERE}`, inCode(name)],
    pointer: (name) => [
      `this loads the absolute address of ${quoted(name)}, but ${ANYWHERE}`,
      `use \`lea\` with \`${name},pcr\``,
    ],
    direct: (name) => [`${quoted(name)} is in the code, but the direct page is in the data area`, inCode(name)],
    fromU: (name) => [`${quoted(name)} is in the code, but U points at the data area`, `write \`${name},pcr\``],
  },
  data: {
    relative: (name) => [`${quoted(name)} is in the data area, but this reaches into the code`, inData(name)],
    absolute: (name) => [
      `this is the absolute address of ${quoted(name)}, but the data area may be anywhere`,
      inData(name),
    ],
    pointer: (name) => [
      `this loads the offset of ${quoted(name)} in the data area, and uses it as an address`,
      `use \`lea\` with \`${name},u\``,
    ],
  },
  offsets: {},
};

const POINTERS = Part.X | Part.Y | Part.U | Part.S;
/** A sum that lands further from its label than this has a base added on purpose. */
const NEAR = 0x100;
/** Space that is reserved from here up names the machine's devices. */
const MOST_DATA = 0xe000;
const REACH = 6;

function useAt(code: Code, node: number): Use {
  const form: Form = code.forms[node];
  if (form === Form.Immediate) return code.writes[node] & POINTERS ? 'pointer' : 'number';
  if (form !== Form.Indexed) return form === Form.Branch ? 'relative' : form === Form.Extended ? 'absolute' : 'direct';
  const {pointer} = indexPartsOf(code.postbytes[node]);
  return pointer === Part.PC
    ? 'relative'
    : pointer === Part.None
      ? 'absolute'
      : pointer === Part.U
        ? 'fromU'
        : 'number';
}

/** The next to use the register that a load gives is a system call, or reaches memory through it alone. */
function isDereferenced(code: Code, load: number): boolean {
  const register = code.writes[load] & POINTERS;
  for (let node = code.nexts[load]; node > load && node <= load + REACH; node = code.nexts[node]) {
    if (code.controls[node] === Control.Trap) return register === Part.X;
    if (code.controls[node] !== Control.Next) break;
    if (!((code.reads[node] | code.writes[node]) & register)) continue;
    const {pointer, accumulator} = indexPartsOf(code.postbytes[node]);
    const reachesMemory = code.forms[node] === Form.Indexed && code.instructionOf(node).syntax !== 'indexed';
    return reachesMemory && pointer === register && accumulator === Part.None && Math.abs(code.values[node]) < NEAR;
  }
  return false;
}

function check({program, code, findings}: Subject, node: number, area: Area, symbol: number): void {
  const use = useAt(code, node);
  const mistake = MISTAKES[area][use];
  if (!mistake || (area === 'data' && use === 'pointer' && !isDereferenced(code, node))) return;
  findings.add('module-address', node, () =>
    mistake(symbol < 0 ? 'label' : readable(program.run.symbols.names.nameOf(symbol))),
  );
}

/** Between `mod` and `emod`. */
function checkSymbols(subject: Subject): void {
  const {program, code, lines} = subject;
  const {moduleSymbols} = lines.witness;
  for (const [line, terms] of moduleSymbols?.operands ?? []) {
    const reference = moduleSymbols?.referenceOf(terms);
    const node = code.nodeAt(lines.offsetOf(line));
    if (!reference || node === NO_NODE) continue;
    const {area, symbol} = reference;
    const address =
      symbol < 0
        ? code.addressOf(node)
        : constantOf(program.resolver.resolve(program.run.symbols.valueOf(symbol) ?? 0));
    if (area === 'data' && address >= MOST_DATA) continue;
    if (useAt(code, node) === 'relative' || Math.abs(code.values[node] - address) < NEAR) {
      check(subject, node, area, symbol);
    }
  }
}

/** In an object file for a module, which the linker makes without any list of addresses to adjust. */
function checkRelocations(subject: Subject): void {
  const {program, code, lines} = subject;
  const fields = new LinkedFields(program, code);
  for (let node = 0; node < code.count; node++) {
    const field = code.marks[node] & Mark.Uncertain ? fields.of(node) : undefined;
    if (!field || field.section === NO_SECTION) continue;
    const area = program.linkage.sections[field.section].isBss ? 'data' : 'code';
    check(subject, node, area, lines.symbolAt(code.offsets[node]));
  }
}

export function checkModuleAddresses(subject: Subject): void {
  if (subject.program.linkage.sectionNumbers.has('__os9')) checkRelocations(subject);
  else checkSymbols(subject);
}
