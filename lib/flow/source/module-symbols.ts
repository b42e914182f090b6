// In an OS-9 module every address is a plain number. This keeps which count from its code, and which from its data.
import type {Tape} from '../../assembler/tokenize/tape.js';
import {type Line, NO_LABEL} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import {DATA_HERE, HERE, type Term, termsOf} from './terms.js';

export type Area = 'code' | 'data';

export interface Reference {
  readonly area: Area;
  /** The symbol that puts it there, or `HERE` or `DATA_HERE`. */
  readonly symbol: number;
}

export const RESERVES = new Set(['rmb', 'rmd', 'rmw', 'rmq', '.blkb', '.ds', '.rs']);

export class ModuleSymbols {
  /** By line, those of each instruction in a module that has any. */
  readonly operands = new Map<number, readonly Term[]>();
  private readonly areas = new Map<number, Area | undefined>([
    [HERE, 'code'],
    [DATA_HERE, 'data'],
  ]);
  private isInModule = false;

  constructor(
    private readonly tape: Tape,
    private readonly symbols: SymbolTable,
  ) {}

  add(line: Line, number: number, label: number): void {
    const {name, traits, size} = line.operation;
    if (name === 'mod' || name === 'emod') this.isInModule = name === 'mod';
    if (!this.isInModule) return;
    const isAssignment = (traits & Trait.OwnsLabel) !== 0;
    const terms = size && (isAssignment || traits & Trait.IsInstruction) ? termsOf(this.tape, line) : undefined;
    if (terms?.length && !isAssignment) this.operands.set(number, terms);
    if (label === NO_LABEL || name === 'set' || name === 'org') return;
    this.areas.set(
      this.symbols.canonical(label),
      isAssignment ? this.referenceOf(terms ?? [])?.area : RESERVES.has(name) ? 'data' : 'code',
    );
  }

  /** What a sum is an address in. The distance between two addresses is in neither area. */
  referenceOf(terms: readonly Term[]): Reference | undefined {
    const placed = terms.map(({symbol, sign}) => ({
      symbol,
      sign,
      area: this.areas.get(symbol < 0 ? symbol : this.symbols.canonical(symbol)),
    }));
    const addresses = placed.filter(({area}) => area !== undefined);
    const isPlain =
      addresses.length === 1 && placed.every(({sign, symbol}) => sign > 0 || symbol === addresses[0].symbol);
    return isPlain && addresses[0].sign > 0
      ? {area: addresses[0].area as Area, symbol: addresses[0].symbol}
      : undefined;
  }
}
