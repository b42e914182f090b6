import type {Reporter} from '../../core/diagnostics/reporter.js';
import {Line} from '../../core/language/line.js';
import type {Spool} from '../../core/storage/spool.js';
import type {Resolver} from '../../core/values/resolver.js';
import {NUMBER_BYTES, writeValue} from '../../core/values/storage.js';
import type {Sum, Value} from '../../core/values/sum.js';
import {NO_SITE} from '../../formats/image.js';
import type {Run} from '../run.js';
import type {Field, Sink} from './fields.js';
import {NOT_CODE, RecordKind} from './intermediate.js';
import {Sites} from './sites.js';
import type {Task} from './tasks.js';

/** A record counts the bytes before it in 32 bits, so a longer gap takes empty records to cross. */
const LONGEST_GAP = 1 << 30;

/** A field of this batch whose value is not known yet. Zeros hold its place at `position`. */
interface OpenField {
  readonly field: Field;
  readonly value: Sum;
  readonly column: number;
  readonly line: Line;
  readonly position: number;
}

/** Writes the intermediate. Nothing is kept of a line whose bytes are all known. */
export class Journal implements Sink {
  /** The line being sized. */
  line = new Line();
  readonly code: Spool;
  readonly records: Spool;
  readonly sites: Sites;
  /** Set by a record whose bytes only pass 2 can count. Whoever asks clears it. */
  hasLateBytes = false;
  /** What the latest bytes are. */
  content: number = NOT_CODE;
  taskCount = 0;
  private readonly reporter: Reporter;
  private readonly open: OpenField[] = [];
  private recordedCode = 0;
  /** The latest record of a known reservation: where it ends, and its count. */
  private endOfReserve = -1;
  private reserved = 0;

  constructor(
    run: Run,
    private readonly resolver: Resolver,
  ) {
    this.code = run.createSpool();
    this.records = run.createSpool();
    this.sites = new Sites(run.createSpool());
    this.reporter = run.reporter;
  }

  put(value: number, size: number): void {
    this.code.bigEndian(value, size);
  }

  field(field: Field, value: Value, column: number): void {
    if (typeof value !== 'number') return this.leaveOpen(field, value, column, this.line);
    if (value < field.min || value > field.max) {
      const fault = field.faultFor(value, column, this.reporter);
      if (fault) this.reporter.report(fault, this.line);
    }
    this.code.bigEndian(value, field.size);
  }

  leaveOpen(field: Field, value: Sum, column: number, line: Line): void {
    this.open.push({field, value, column, line, position: this.code.length});
    this.code.bigEndian(0, field.size);
  }

  span(span: number): void {
    this.hasLateBytes = true;
    this.begin(RecordKind.Span, true, span);
  }

  move(address: Value, section: number, isOrg: boolean): void {
    this.begin(RecordKind.Move, true, section);
    this.records.int(Number(isOrg));
    writeValue(this.records, address);
  }

  /** Reservations that follow one another, as in a file of definitions, share a record. */
  reserve(count: Value): void {
    const {records} = this;
    const isNumber = typeof count === 'number' && count < LONGEST_GAP - this.reserved;
    const follows = records.length === this.endOfReserve && this.code.length === this.recordedCode;
    if (isNumber && follows && records.patchInt(records.length - NUMBER_BYTES, this.reserved + count)) {
      this.reserved += count;
      return;
    }
    this.begin(RecordKind.Reserve, false, 0);
    writeValue(records, count);
    this.reserved = isNumber ? count : 0;
    this.endOfReserve = isNumber ? records.length : -1;
  }

  fill(value: Value, count: Value, column: number): void {
    this.hasLateBytes = true;
    this.begin(RecordKind.Fill, true, column);
    writeValue(this.records, count);
    writeValue(this.records, value);
  }

  /** Has the task run in pass 2, at this point of the output. */
  defer(task: Task, values: readonly Value[] = [], column = 0, text = ''): void {
    const {records} = this;
    this.hasLateBytes = true;
    this.taskCount++;
    this.begin(RecordKind.Task, true, task.id);
    records.int(column);
    records.string(text);
    records.int(values.length);
    for (const value of values) writeValue(records, value);
  }

  switchTo(content: number, phaseShift: Value | undefined, directPage = 0): void {
    this.begin(RecordKind.Content, false, (this.content = content));
    this.resolver.symbols.stretch++;
    writeValue(this.records, phaseShift ?? 0);
    this.records.int(directPage);
  }

  endLine(isAwaited: boolean, isChecked: boolean): void {
    this.begin(RecordKind.LineEnd, isChecked, Number(isAwaited));
  }

  /** It must be called before the lines of a batch are reused. */
  endBatch(): void {
    if (this.open.length > 0) this.closeFields();
    this.resolver.formulas.forgetFleeting();
  }

  /** Most forward references are near, so by the end of a batch they can be filled in and forgotten. */
  private closeFields(): void {
    const {open, code, records} = this;
    for (const {field, value, column, line, position} of open) {
      const known = this.resolver.finalValue(value);
      if (known !== undefined && known >= field.min && known <= field.max && code.patch(position, known, field.size)) {
        continue;
      }
      this.record(RecordKind.FixUp, this.sites.save(line), field.id, position);
      this.recordedCode += field.size;
      records.int(column);
      writeValue(records, value);
    }
    open.length = 0;
  }

  private begin(kind: RecordKind, needsSite: boolean, detail: number): void {
    if (this.open.length > 0) this.closeFields();
    this.record(kind, needsSite ? this.sites.save(this.line) : NO_SITE, detail, this.code.length);
  }

  /** `position` is its place among the known bytes. */
  private record(kind: RecordKind, site: number, detail: number, position: number): void {
    for (; position - this.recordedCode > LONGEST_GAP; this.recordedCode += LONGEST_GAP) {
      this.records.fourInts(RecordKind.Reserve, LONGEST_GAP, NO_SITE, 0);
      writeValue(this.records, 0);
    }
    if (this.resolver.formulas.areUnwritten) {
      this.records.fourInts(RecordKind.Formulas, 0, NO_SITE, 0);
      this.resolver.formulas.writeTo(this.records);
    }
    this.records.fourInts(kind, position - this.recordedCode, site, detail);
    this.recordedCode = position;
  }
}
