import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {placeText} from '../../core/diagnostics/place.js';
import {type Line, LineFlag} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import {grouped} from '../../core/text/text.js';
import type {Value} from '../../core/values/sum.js';

/** A field, or a field of a field. */
export interface Member {
  /** What follows the name of the struct or variable: `.to.y`. */
  readonly path: string;
  readonly offset: number;
  /** Only for a member that is itself a struct. */
  readonly size: number | undefined;
}

/** What a symbol costs beside its name, so that structs which multiply are stopped early. */
const COST_OF_A_MEMBER = 64;

export class Struct {
  readonly members: Member[] = [];
  size = 0;
  private cost = 0;

  /** `resume` is the address to go back to at `endstruct`. */
  constructor(
    readonly name: string,
    readonly definedAt: {readonly file: string; readonly number: number},
    readonly resume: Value,
  ) {}

  addField(line: Line, size: number, inner: Struct | undefined, maxExpansion: number): void {
    const offset = this.size;
    const path = `.${line.flags & LineFlag.Labelled ? line.labelText() : `____${offset}`}`;
    const nested = (inner?.members ?? []).map((member) => ({
      ...member,
      // `join` makes one flat string, which each instance can read quickly.
      path: [path, member.path].join(''),
      offset: offset + member.offset,
    }));
    for (const member of [{path, offset, size: inner?.size}, ...nested]) {
      this.members.push(member);
      this.cost += member.path.length + COST_OF_A_MEMBER;
    }
    this.size = (offset + size) | 0;
    if (this.cost <= maxExpansion) return;
    throw new Fault(
      'limit',
      `the struct expands past the limit of ${grouped(maxExpansion)} bytes (--max-expansion)`,
    ).fatal();
  }
}

export class Structs {
  readonly byName = new Map<string, Struct>();
  /** The struct being defined. */
  open: Struct | undefined = undefined;

  requireAllowed(line: Line): void {
    if (!this.open || line.operation.traits & Trait.AllowedInStruct) return;
    throw new Fault(
      'bad-operand',
      'a struct can only reserve space, with `rmb` and its like or with another struct',
      line.nameColumn,
    ).note(`${quoted(this.open.name)} is open since ${placeText(this.open.definedAt)}; \`endstruct\` ends it`);
  }
}
