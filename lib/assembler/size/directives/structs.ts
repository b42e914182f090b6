import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {placeText} from '../../../core/diagnostics/place.js';
import {type Line, LineFlag, NO_LABEL} from '../../../core/language/line.js';
import {Trait} from '../../../core/language/traits.js';
import {NO_SECTION} from '../../../core/values/link-terms.js';
import {add, subtract, type Value} from '../../../core/values/sum.js';
import {Remark} from '../../intermediate/line-log.js';
import {ignoredOperand} from '../../tokenize/operands.js';
import type {Sizer} from '../sizer.js';
import {Struct} from '../structs.js';
import type {Directive} from './directive.js';
import {addField, reserve} from './space.js';

function beginStruct({structs, location}: Sizer, line: Line): void {
  if (!(line.flags & LineFlag.Labelled)) {
    throw new Fault('unnamed-struct', 'the struct has no name', line.nameColumn).note('write `name struct`');
  }
  const name = line.labelText();
  const earlier = structs.byName.get(name);
  line.label = NO_LABEL;
  structs.open = new Struct(name, {file: line.file, number: line.number}, location.lineStart);
  location.moveTo(0);
  if (!earlier) return;
  throw new Fault('duplicate-struct', `struct ${quoted(name)} is already defined`, line.labelColumn).note(
    `the first definition is at ${placeText(earlier.definedAt)}`,
  );
}

function endStruct(sizer: Sizer, line: Line): void {
  const {structs} = sizer;
  const struct = structs.open;
  if (!struct) return sizer.reporter.report(new Fault('stray-endstruct', 'no struct is open', line.nameColumn), line);
  structs.open = undefined;
  sizer.location.moveTo(struct.resume);
  sizer.log?.note(Remark.StructOffset, struct.size);
  if (structs.byName.has(struct.name)) return;
  structs.byName.set(struct.name, struct);
  defineMembers(sizer, line, struct, struct.name, 0);
}

function defineMembers(
  {definer, section, run, allowance}: Sizer,
  line: Line,
  struct: Struct,
  prefix: string,
  base: Value,
): void {
  const scope = line.scopeOf(line.labelStart, line.labelEnd);
  const define = (value: Value, start: string, path: string, ending = ''): void =>
    definer.define(run.symbols.named(start, scope, line.pragmas, path, ending), value, false, section, line);
  const sizeName = `sizeof{${prefix}`;
  for (const {path, offset, size} of struct.members) {
    define(add(base, offset), prefix, path);
    if (size !== undefined) define(size, sizeName, path, '}');
  }
  define(struct.size, sizeName, '}');
  allowance.checkHoldings();
}

function instance(sizer: Sizer, line: Line): void {
  const {structs, location} = sizer;
  const name = line.nameText();
  const struct = structs.byName.get(name);
  if (!struct) throw new Fault('cycle', `struct ${quoted(name)} is used before its \`endstruct\``, line.nameColumn);
  if (!(line.flags & LineFlag.Labelled)) {
    throw new Fault('unnamed-instance', `a ${quoted(name)} needs a name in the label field`, line.nameColumn);
  }
  if (structs.open) return addField(sizer, line, structs.open, struct.size, struct);
  const address = location.moduleData ?? location.here;
  reserve(sizer, line, {bytes: struct.size, within: NO_SECTION, ifNegative: undefined, column: line.nameColumn});
  if (location.moduleData === undefined && sizer.target.hasDataAddress) {
    // In lwasm, a struct outside a module does not move the data address.
    location.dataShift = subtract(location.dataShift, struct.size);
    sizer.log?.note(Remark.None, 0);
  }
  sizer.defineLabel(line, address);
  defineMembers(sizer, line, struct, line.labelText(), address);
}

/** What the name of a struct means as an opcode. */
export const STRUCT_INSTANCE: Directive = {names: [], traits: Trait.AllowedInStruct, size: instance};

export const STRUCTS: readonly Directive[] = [
  {
    names: ['struct'],
    traits: Trait.OwnsLabel,
    expand(expander, line) {
      if (!(line.flags & LineFlag.Labelled)) return;
      expander.opcodes.structNames.add(line.labelText());
      expander.opcodes.contest(line.labelText());
    },
    parse: ignoredOperand,
    size: beginStruct,
  },
  {names: ['endstruct', 'ends'], traits: Trait.AllowedInStruct, parse: ignoredOperand, size: endStruct},
];
