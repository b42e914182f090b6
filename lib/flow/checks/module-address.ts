// `module-address`.
import {quoted} from '../../core/diagnostics/fault.js';
import {Form} from '../../core/language/decoding.js';
import {Part} from '../../core/language/effects.js';
import {indexPartsOf} from '../../core/language/operand-effects.js';
import {readable} from '../../core/text/text.js';
import {constantOf} from '../../core/values/sum.js';
import {type Code, NO_NODE} from '../code/code.js';
import type {Subject} from '../findings.js';
import type {Area} from '../source/module-symbols.js';

/** How an instruction uses the address in its operand. */
type Use = 'relative' | 'absolute' | 'direct' | 'pointer' | 'fromData' | 'offset';

const MISTAKES: Readonly<Record<Area, Partial<Record<Use, (name: string) => readonly [string, string]>>>> = {
  code: {
    absolute: (name) => [
      `this is the absolute address of ${quoted(name)}, but a module may be loaded anywhere`,
      `write \`${name},pcr\`, or use \`lbsr\` or \`lbra\``,
    ],
    pointer: (name) => [
      `this loads the absolute address of ${quoted(name)}, but a module may be loaded anywhere`,
      `use \`lea\` with \`${name},pcr\``,
    ],
    direct: (name) => [
      `${quoted(name)} is in the module's code, but the direct page is in its data area`,
      `write \`${name},pcr\`, or use \`lbsr\` or \`lbra\``,
    ],
    fromData: (name) => [
      `${quoted(name)} is in the module's code, but U points at its data area`,
      `write \`${name},pcr\``,
    ],
  },
  data: {
    relative: (name) => [
      `${quoted(name)} is in the data area, but this reaches into the module's code`,
      `write \`${name},u\`, or \`<${name}\` if it is in the direct page`,
    ],
    absolute: (name) => [`ABS ${name}`, ``],
    pointer: (name) => [`PTR ${name}`, ``],
  },
};

const POINTERS = Part.X | Part.Y | Part.U | Part.S;
/** A sum that lands further from its label than this has a base added on purpose. */
const NEAR = 0x100;

function useAt(code: Code, node: number): Use {
  const form: Form = code.forms[node];
  if (form === Form.Immediate) return code.writes[node] & POINTERS ? 'pointer' : 'offset';
  if (form !== Form.Indexed) return form === Form.Branch ? 'relative' : form === Form.Extended ? 'absolute' : 'direct';
  const {pointer} = indexPartsOf(code.postbytes[node]);
  return pointer === Part.PC
    ? 'relative'
    : pointer === Part.None
      ? 'absolute'
      : pointer === Part.U
        ? 'fromData'
        : 'offset';
}

export function checkModuleAddresses({program, code, lines, findings}: Subject): void {
  const {symbols} = program.run;
  const {moduleSymbols} = lines.witness;
  for (const [line, terms] of moduleSymbols?.operands ?? []) {
    const reference = moduleSymbols?.referenceOf(terms);
    const node = code.nodeAt(lines.offsetOf(line));
    if (!reference || node === NO_NODE) continue;
    const {area, symbol} = reference;
    const use = useAt(code, node);
    const mistake = MISTAKES[area][use];
    if (!mistake) continue;
    const address =
      symbol < 0 ? code.addressOf(node) : constantOf(program.resolver.resolve(symbols.valueOf(symbol) ?? 0));
    if (area === 'code' && Math.abs(code.values[node] - address) >= NEAR) continue;
    findings.add('module-address', node, () => mistake(symbol < 0 ? '*' : readable(symbols.names.nameOf(symbol))));
  }
}
