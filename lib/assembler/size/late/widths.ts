// Which form an instruction takes when the source leaves it open. The choices are lwasm's, to the
// byte; docs/language.md gives the rule.
import {INDIRECT_BIT, Mode, Width} from '../../../core/language/addressing.js';
import {Pragma} from '../../../core/language/pragmas.js';
import type {Resolver} from '../../../core/values/resolver.js';
import {NO_SPAN} from '../../../core/values/span-sizes.js';
import {hasTerm, subtract, type Sum, Unknown, type Value} from '../../../core/values/sum.js';
import {type InstructionUse, isRelative, sizeOf} from '../../intermediate/encoding.js';
import {fitsByte} from '../../intermediate/fields.js';

/** A PC-relative offset that is only estimated must keep this far inside the 8-bit range. */
const SAFE_DISTANCE = 100;

const pageOf = (address: number): number => (address >> 8) & 0xff;

/** The value whose size decides the width. A distance is from the start of the instruction. */
export const decidingValue = (use: InstructionUse): Value =>
  isRelative(use.mode) ? subtract(use.operand, use.address) : use.operand;

/**
 * `Width.Auto` if it is too early to say. `value` is the deciding value, with its symbols filled in; `own` is the
 * instruction's span, if it has one yet. With `force`, what is unknown takes the long form.
 */
export function chooseWidth(use: InstructionUse, value: Value, own: number, force: boolean, resolver: Resolver): Width {
  if (use.mode === Mode.Address) return addressWidth(use, value, force, resolver);
  const width = typeof value === 'number' ? exactWidth(use, value, own, 0) : estimatedWidth(use, value, own, resolver);
  return width === Width.Auto && force ? Width.Word : width;
}

function addressWidth({directPage}: InstructionUse, address: Value, force: boolean, resolver: Resolver): Width {
  if (typeof address === 'number') return pageOf(address) === directPage ? Width.Byte : Width.Word;
  const {least, greatest, partial, plain} = resolver.spans.estimate(address);
  if (partial || !plain) return force ? Width.Word : Width.Auto;
  if (directPage < pageOf(least) || directPage > pageOf(greatest)) return Width.Word;
  // An address that may lie on either side of the page's edge waits, even when forced.
  return pageOf(least) === pageOf(greatest) ? Width.Byte : Width.Auto;
}

/** `value` takes the instruction to have its 8-bit form, whose size it includes `ownFactor` times. */
function exactWidth(use: InstructionUse, value: number, own: number, ownFactor: number): Width {
  const {mode} = use;
  const offset = isRelative(mode) ? value - sizeOf(use, Width.Byte) : value;
  // In lwasm a backward branch that turns out far stays unsettled, and hinders others, until it is forced.
  if (mode === Mode.Branch && !fitsByte(offset)) return own === NO_SPAN || ownFactor === 1 ? Width.Word : Width.Auto;
  if (mode !== Mode.Offset && mode !== Mode.OffsetW) return fitsByte(offset) ? Width.Byte : Width.Word;

  const offsetIfShorter = offset - ownFactor;
  if (offset === 0 && offsetIfShorter === 0 && !(use.pragmas & Pragma.NoIndex0ToNone)) return Width.None;
  return mode === Mode.OffsetW ? Width.Word : offsetWidth(offset, offsetIfShorter, use.postbyte);
}

const fitsFive = (offset: number): boolean => offset >= -16 && offset <= 15;

/** For an offset from X, Y, U or S that has to be written. */
export function offsetWidth(offset: number, offsetIfShorter: number, postbyte: number): Width {
  if (!fitsByte(offset)) return Width.Word;
  return fitsFive(offset) && fitsFive(offsetIfShorter) && !(postbyte & INDIRECT_BIT) ? Width.Five : Width.Byte;
}

function estimatedWidth(use: InstructionUse, value: Sum, own: number, resolver: Resolver): Width {
  if (hasTerm(value, Unknown.Symbol)) return Width.Auto;
  const size = sizeOf(use, Width.Byte);
  const {partial, unsettled, unbounded, greatest, ownFactor} = resolver.spans.estimate(value, own, size);
  if (!partial && unsettled === 0) return exactWidth(use, greatest, own, ownFactor);
  if (!partial) return unbounded ? Width.Auto : boundedWidth(use, greatest);
  if (!hasTerm(value, Unknown.Formula) || resolver.spans.count === 0) return Width.Auto;

  const exact = resolver.supposing({span: own, size, atGreatest: false}, value);
  if (typeof exact === 'number') return exactWidth(use, exact, own, ownFactor);
  const bound = resolver.supposing({span: own, size, atGreatest: true}, value);
  return typeof bound === 'number' ? boundedWidth(use, bound) : Width.Auto;
}

/** `bound` is the value with every other unsettled line at its longest. */
function boundedWidth(use: InstructionUse, bound: number): Width {
  const {mode} = use;
  if (mode === Mode.Offset || mode === Mode.OffsetW) return Width.Auto;
  const offset = isRelative(mode) ? bound - sizeOf(use, Width.Byte) : bound;
  return (mode === Mode.Branch ? fitsByte(offset) : Math.abs(offset) <= SAFE_DISTANCE) ? Width.Byte : Width.Auto;
}

/** The least and greatest size of an unsettled instruction. lwasm knows none for `lea`. */
export function sizeBounds(use: InstructionUse): [least: number, greatest: number] {
  if (use.instruction.syntax === 'indexed') return [0, 0];
  const shortest = use.mode === Mode.Address || use.mode === Mode.Branch ? Width.Byte : Width.None;
  return [sizeOf(use, shortest), sizeOf(use, Width.Word)];
}
