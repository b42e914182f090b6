// In an OS-9 module every address is a plain number. This keeps which count from its code, and which from its data.
import type {Tape} from '../../assembler/tokenize/tape.js';
import {type Line, NO_LABEL} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import {DATA_HERE, HERE, type Term, termsOf} from './terms.js';

/** Space that is reserved in another file may be a structure's `offsets`, or the system's variables. */
export type Area = 'code' | 'data' | 'offsets';

export interface Reference {
  readonly area: Area;
  /** The symbol that puts it there, or `HERE` or `DATA_HERE`. */
  readonly symbol: number;
}

export class ModuleSymbols {
  /** By line, those of each instruction in a module that has any. */
  readonly operands = new Map<number, readonly Term[]>();
  private readonly areas = new Map<number, Area>([
    [HERE, 'code'],
    [DATA_HERE, 'offsets'],
  ]);
  /** Of the `mod` line, up to `emod`. */
  private moduleFile: string | undefined = undefined;

  constructor(
    private readonly tape: Tape,
    private readonly symbols: SymbolTable,
  ) {}

  add(line: Line, number: number, label: number): void {
    const {name, traits, size} = line.operation;
    if (name === 'mod' || name === 'emod') this.moduleFile = name === 'mod' ? line.file : undefined;
    const isAssignment = (traits & Trait.OwnsLabel) !== 0;
    const hasOperand = this.moduleFile !== undefined && size && (isAssignment || traits & Trait.IsInstruction);
    const terms = (hasOperand ? termsOf(this.tape, line) : undefined) ?? [];
    if (terms.length > 0 && !isAssignment) this.operands.set(number, terms);
    const area = label === NO_LABEL ? undefined : this.areaOfLabel(line, terms);
    if (area) this.areas.set(this.symbols.canonical(label), area);
  }

  private areaOfLabel({operation: {name, traits}, file, origin}: Line, terms: readonly Term[]): Area | undefined {
    if (traits & Trait.Reserves) return origin.kind === 'source' || file === this.moduleFile ? 'data' : 'offsets';
    if (this.moduleFile === undefined || name === 'set' || name === 'org') return undefined;
    if (!(traits & Trait.OwnsLabel)) return 'code';
    // Another symbol in the sum may be a base, or not be defined yet.
    return terms.length === 1 ? this.referenceOf(terms)?.area : undefined;
  }

  /** What a sum is an address in. The distance between two addresses is in no area, and an offset adds to any. */
  referenceOf(terms: readonly Term[]): Reference | undefined {
    if (terms.some(({sign}) => sign < 0)) return undefined;
    const placed = terms.flatMap(({symbol}) => {
      const area = this.areas.get(symbol < 0 ? symbol : this.symbols.canonical(symbol));
      return area ? [{area, symbol}] : [];
    });
    const addresses = placed.filter(({area}) => area !== 'offsets');
    return addresses.length === 1 ? addresses[0] : terms.length === 1 ? placed.at(0) : undefined;
  }
}
