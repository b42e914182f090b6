import type {Origin} from '../../core/diagnostics/place.js';
import {Mode} from '../../core/language/addressing.js';
import {type Instruction, INSTRUCTIONS} from '../../core/language/instructions.js';
import type {Line} from '../../core/language/line.js';
import {Catalog} from '../../core/storage/catalog.js';
import {type Spool, SpoolReader} from '../../core/storage/spool.js';
import {readValue, writeValue} from '../../core/values/storage.js';
import {NO_TERMS, subtract, type Terms, type Value, valueOf} from '../../core/values/sum.js';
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

/** The location counter, once a line is sized. An address is an offset and a base. */
interface Position {
  readonly startOffset: number;
  readonly startBase: Terms;
  readonly offset: number;
  readonly base: Terms;
  readonly phaseShift: Value | undefined;
}

/** A line's record says which parts it has: what the line before had too is left out. */
const enum Has {
  OwnLabel = 1 << 0,
  LateBytes = 1 << 1,
  Context = 1 << 2,
  Base = 1 << 3,
  Size = 1 << 4,
  Remark = 1 << 5,
}

/** Every line of the run, for the reports that show lines. It exists only when one is asked for. */
export class LineLog {
  readonly names = new Catalog<string>();
  private remark: Remark = Remark.None;
  private remarkValue: Value = 0;
  private dataSize: Value | undefined = undefined;
  private origin: Origin | undefined = undefined;
  private file = '';
  private pragmas = 0;
  private section = 0;
  private numberShift = 0;
  private base: Terms = NO_TERMS;
  private phaseShift: Value | undefined = undefined;

  constructor(
    readonly spool: Spool,
    readonly sites: Sites,
    private readonly keepsOrigins: boolean,
  ) {}

  /** About the line being sized. `dataSize` is what it reserves inside a module. */
  note(remark: Remark, value: Value, dataSize?: Value): void {
    this.remark = remark;
    this.remarkValue = value;
    this.dataSize = dataSize;
  }

  /** `bytes` counts those that pass 1 has output for the line. With `hasLateBytes`, pass 2 adds more. */
  add(line: Line, at: Position, section: number, ownsLabel: boolean, bytes: number, hasLateBytes: boolean): void {
    const {spool} = this;
    const isSameContext =
      line.origin === this.origin &&
      line.file === this.file &&
      line.pragmas === this.pragmas &&
      section === this.section &&
      line.listedNumber - line.number === this.numberShift;
    const isSizePlain = this.dataSize === undefined && at.base === at.startBase && at.offset - at.startOffset === bytes;
    const has =
      (ownsLabel ? Has.OwnLabel : 0) |
      (hasLateBytes ? Has.LateBytes : 0) |
      (isSameContext ? 0 : Has.Context) |
      (at.startBase === this.base && at.phaseShift === this.phaseShift ? 0 : Has.Base) |
      (isSizePlain ? 0 : Has.Size) |
      (this.remark === Remark.None ? 0 : Has.Remark);
    const kind = has | (line.mode << 8) | ((line.operation.instruction?.id ?? -1) << 16);
    spool.fourInts(kind, line.flags, line.number, at.startOffset);
    spool.int(bytes);
    if (has >= Has.Context) this.addParts(has, line, at, section);
    spool.int(line.end - line.start);
    spool.bytes(line.text, line.start, line.end);
  }

  private addParts(has: number, line: Line, at: Position, section: number): void {
    const {spool, sites} = this;
    if (has & Has.Context) {
      const origin = (this.origin = line.origin);
      this.numberShift = line.listedNumber - line.number;
      spool.fourInts(
        sites.files.numberOf((this.file = line.file)),
        (this.pragmas = line.pragmas),
        (this.section = section),
        this.numberShift,
      );
      spool.int(this.names.numberOf(origin.listedName));
      spool.int(origin.folds);
      spool.int(this.keepsOrigins ? sites.saveOrigin(origin) : -1);
    }
    if (has & Has.Base) {
      writeValue(spool, valueOf(0, (this.base = at.startBase)));
      writeValue(spool, (this.phaseShift = at.phaseShift) ?? 0);
    }
    if (has & Has.Size) {
      writeValue(spool, this.dataSize ?? subtract(valueOf(at.offset, at.base), valueOf(at.startOffset, at.startBase)));
    }
    if (has & Has.Remark) {
      spool.int(this.remark);
      writeValue(spool, this.remarkValue);
    }
    this.note(Remark.None, 0);
  }
}

/** One line of a log after another, in the same object. */
export class LoggedLine {
  ordinal = -1;
  flags = 0;
  pragmas = 0;
  file = '';
  number = 0;
  listedName = '';
  folds = 0;
  /** For `Sites.loadOrigin`, if the log keeps origins. */
  origin = -1;
  mode: Mode = Mode.Fixed;
  section = 0;
  /** The line's address is their sum. */
  addressOffset = 0;
  addressBase: Value = 0;
  phaseShift: Value = 0;
  size: Value = 0;
  remark: Remark = Remark.None;
  remarkValue: Value = 0;
  /** Which of the image's bytes it gave. */
  offset = 0;
  length = 0;
  /** Its text, without the line end. */
  text: Buffer = Buffer.alloc(0);
  start = 0;
  end = 0;
  private kind = 0;
  private numberShift = 0;
  private readonly reader: SpoolReader;
  private readonly lateBytes: SpoolReader | undefined;

  /** `lateBytes` is from pass 2. Without it, `offset` and `length` mean nothing. */
  constructor(
    private readonly log: LineLog,
    lateBytes: Spool | undefined,
  ) {
    this.reader = new SpoolReader(log.spool);
    this.lateBytes = lateBytes && new SpoolReader(lateBytes);
  }

  get instruction(): Instruction | undefined {
    return this.kind < 0 ? undefined : INSTRUCTIONS[this.kind >> 16];
  }

  get ownsLabel(): boolean {
    return (this.kind & Has.OwnLabel) !== 0;
  }

  get listedNumber(): number {
    return this.number + this.numberShift;
  }

  /** Returns false after the last line. */
  next(): boolean {
    const {reader} = this;
    if (reader.done) return false;
    const kind = (this.kind = reader.int());
    this.ordinal++;
    this.mode = (kind >> 8) & 0xff;
    this.flags = reader.int();
    this.number = reader.int();
    this.addressOffset = reader.int();
    this.offset += this.length;
    this.size = this.length = reader.int();
    this.remark = Remark.None;
    if ((kind & 0xff) > Has.OwnLabel) this.readParts(kind);
    const length = reader.int();
    this.start = reader.take(length);
    this.end = this.start + length;
    if (this.text !== reader.window) this.text = reader.window;
    return true;
  }

  private readParts(has: number): void {
    const {reader, log} = this;
    if (has & Has.LateBytes) this.length += this.lateBytes?.int() ?? 0;
    if (has & Has.Context) {
      this.file = log.sites.files.get(reader.int());
      this.pragmas = reader.int();
      this.section = reader.int();
      this.numberShift = reader.int();
      this.listedName = log.names.get(reader.int());
      this.folds = reader.int();
      this.origin = reader.int();
    }
    if (has & Has.Base) {
      this.addressBase = readValue(reader);
      this.phaseShift = readValue(reader);
    }
    if (has & Has.Size) this.size = readValue(reader);
    if (has & Has.Remark) {
      this.remark = reader.int();
      this.remarkValue = readValue(reader);
    }
  }
}
