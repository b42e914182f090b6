import type {Origin} from '../../core/diagnostics/place.js';
import type {Mode} from '../../core/language/addressing.js';
import {type Instruction, INSTRUCTIONS} from '../../core/language/instructions.js';
import type {Line} from '../../core/language/line.js';
import {Catalog} from '../../core/storage/catalog.js';
import {type Spool, SpoolReader} from '../../core/storage/spool.js';
import {readValue, writeValue} from '../../core/values/storage.js';
import {subtract, type Value} from '../../core/values/sum.js';
import type {Sites} from './sites.js';

/** What a listing has to say about a line besides its address and bytes. */
export const enum Remark {
  None,
  /** The value that the line gives its symbol. */
  SymbolValue,
  DirectPage,
  StructOffset,
  /** The line reserves space; the value is its data address. */
  DataAddress,
  /** The same, inside a module. */
  ModuleData,
  /** The line is `os9`. */
  SystemCall,
}

export interface LoggedLine {
  readonly ordinal: number;
  /** Holds until the next line is read. */
  readonly text: Buffer;
  readonly flags: number;
  readonly pragmas: number;
  readonly listedName: string;
  readonly listedNumber: number;
  readonly folds: number;
  readonly file: string;
  readonly number: number;
  /** Only for lines that give bytes, and only if a source map is wanted. */
  readonly origin: Origin | undefined;
  readonly instruction: Instruction | undefined;
  readonly mode: Mode;
  readonly ownsLabel: boolean;
  readonly section: number;
  readonly address: Value;
  readonly phaseShift: Value;
  readonly size: Value;
  readonly remark: Remark;
  readonly remarkValue: Value;
}

/** The location counter, once a line is sized. */
interface Position {
  readonly lineStart: Value;
  readonly next: Value;
  readonly phaseShift: Value | undefined;
}

/** Every line of the run, for the reports that show lines. It exists only when one is asked for. */
export class LineLog {
  private readonly names = new Catalog<string>();
  private remark: Remark = Remark.None;
  private remarkValue: Value = 0;
  private dataSize: Value | undefined = undefined;

  constructor(
    private readonly spool: Spool,
    private readonly sites: Sites,
    private readonly keepsOrigins: boolean,
  ) {}

  /** About the line being sized. `dataSize` is what it reserves inside a module. */
  note(remark: Remark, value: Value, dataSize?: Value): void {
    this.remark = remark;
    this.remarkValue = value;
    this.dataSize = dataSize;
  }

  add(line: Line, location: Position, section: number, ownsLabel: boolean): void {
    const {spool} = this;
    const size = this.dataSize ?? subtract(location.next, location.lineStart);
    spool.int(line.flags);
    spool.int(line.pragmas);
    spool.int(this.names.numberOf(line.origin.listedName));
    spool.int(line.listedNumber);
    spool.int(line.origin.folds);
    spool.int(this.sites.files.numberOf(line.file));
    spool.int(line.number);
    spool.int(this.keepsOrigins && size !== 0 ? this.sites.numberOf(line.origin) : -1);
    spool.int(line.operation.instruction?.id ?? -1);
    spool.int(line.mode);
    spool.int(Number(ownsLabel));
    spool.int(section);
    writeValue(spool, location.lineStart);
    writeValue(spool, location.phaseShift ?? 0);
    writeValue(spool, size);
    spool.int(this.remark);
    writeValue(spool, this.remarkValue);
    spool.int(line.end - line.start);
    spool.bytes(line.text, line.start, line.end);
    this.note(Remark.None, 0);
  }

  *lines(): Generator<LoggedLine> {
    const reader = new SpoolReader(this.spool);
    const optional = <T>(items: readonly T[], index: number): T | undefined => (index < 0 ? undefined : items[index]);
    for (let ordinal = 0; !reader.done; ordinal++) {
      yield {
        ordinal,
        flags: reader.int(),
        pragmas: reader.int(),
        listedName: this.names.get(reader.int()),
        listedNumber: reader.int(),
        folds: reader.int(),
        file: this.sites.files.get(reader.int()),
        number: reader.int(),
        origin: optional(this.sites.origins, reader.int()),
        instruction: optional(INSTRUCTIONS, reader.int()),
        mode: reader.int(),
        ownsLabel: reader.int() === 1,
        section: reader.int(),
        address: readValue(reader),
        phaseShift: readValue(reader),
        size: readValue(reader),
        remark: reader.int(),
        remarkValue: readValue(reader),
        text: reader.bytes(reader.int()),
      };
    }
  }
}
