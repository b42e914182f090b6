import type {Program} from '../../assembler/emit/program.js';
import {type LoggedLine, Remark} from '../../assembler/intermediate/line-log.js';
import {limitFault} from '../../assembler/expand/meter.js';
import {addressOf, finalValue, linesIn} from '../../assembler/reports/lines.js';
import type {Run} from '../../assembler/run.js';
import {snapshot} from '../../core/diagnostics/place.js';
import {type Line, LineFlag, NO_LABEL, Role} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import {grouped, readable} from '../../core/text/text.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import type {Demand, Label, LineKind, SourceLine} from '../source-line.js';

type Heard = Pick<SourceLine, 'place' | 'operation' | 'unit' | 'label' | 'scope' | 'uses' | 'demand'> & {
  readonly isInstruction: boolean;
};

/** Each is kept in memory, and the machine has only 64 KB for them all. */
const MOST_LINES = 500_000;

/** Compilers write most labels so. */
const IS_HERE = /^\*(?:\s|;|$)/;

export const symbolsUsedBy = ({notes = []}: Line): number[] =>
  notes.filter(({role}) => role === Role.Use).map(({subject}) => subject);

/** Joins what pass 1 knows of each line to the address and bytes that it gets in the end. */
export class LineCollector {
  /** Of the line being sized. */
  demand: Demand | undefined = undefined;
  /** By their place in the log. Those that can have no address are left out. */
  private readonly heard = new Map<number, Heard>();
  private count = 0;

  constructor(private readonly run: Pick<Run, 'symbols' | 'reporter'>) {}

  hear(line: Line, symbol: number): void {
    const {operation, scope} = line;
    const {demand} = this;
    this.demand = undefined;
    const index = this.count++;
    const isAddress =
      !(operation.traits & Trait.OwnsLabel) || (operation.name === 'equ' && IS_HERE.test(line.operandText()));
    if (!isAddress || line.flags & LineFlag.Broken || (symbol === NO_LABEL && operation.size === undefined)) return;
    if (this.heard.size === MOST_LINES) {
      const message = `there are more lines to run than the limit of ${grouped(MOST_LINES)}`;
      this.run.reporter.report(limitFault(message, line.origin), line);
    }
    this.heard.set(index, {
      place: snapshot(line),
      operation: operation.name,
      unit: operation.unit,
      label: symbol === NO_LABEL ? undefined : this.labelFor(symbol),
      scope,
      uses: symbolsUsedBy(line),
      demand,
      isInstruction: (operation.traits & Trait.IsInstruction) !== 0,
    });
  }

  linesOf(program: Program): SourceLine[] {
    const image = new Uint8Array(program.image.bytes.read(0, program.image.bytes.length));
    const lines: SourceLine[] = [];
    for (const logged = linesIn(program); logged.next();) {
      const heard = this.heard.get(logged.ordinal);
      if (heard === undefined || logged.remark === Remark.StructOffset) continue;
      const {place, operation, unit, label, scope, uses, demand, isInstruction} = heard;
      const size = finalValue(program, logged, logged.size) ?? 0;
      const kind = kindOf(logged, size, isInstruction, program.run.settings.target.hasDataAddress);
      const loadAddress =
        kind === 'variable' ? finalValue(program, logged, logged.remarkValue) : addressOf(program, logged);
      if (loadAddress === undefined) continue;
      const shift = kind === 'variable' ? 0 : (finalValue(program, logged, logged.phaseShift) ?? 0);
      const address = (loadAddress + shift) & 0xffff;
      const bytes = image.subarray(logged.offset, logged.offset + logged.length);
      lines.push({place, kind, operation, unit, address, loadAddress, size, bytes, label, scope, uses, demand});
    }
    return lines;
  }

  private labelFor(symbol: number): Label {
    const {symbols} = this.run;
    const name = symbols.isBranchPoint(symbol) ? '!' : readable(symbols.names.nameOf(symbol));
    return {symbol, name, isLocal: symbols.names.scopeOf(symbol) !== GLOBAL};
  }
}

/** In an OS-9 source, space outside a module only counts out offsets too. */
function kindOf({remark, length}: LoggedLine, size: number, isInstruction: boolean, isOs9 = false): LineKind {
  if (remark === Remark.ModuleData || (isOs9 && remark === Remark.DataAddress)) return 'variable';
  if (length > 0) return isInstruction ? 'code' : 'data';
  return size > 0 ? 'reserved' : 'mark';
}
