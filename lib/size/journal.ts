import type {Reporter} from '../diagnostics/reporter.js';
import {Line} from '../language/line.js';
import type {Run} from '../run.js';
import type {Spool} from '../storage/spool.js';
import {writeValue} from '../values/storage.js';
import type {Value} from '../values/sum.js';
import type {Field} from './fields.js';
import {RecordKind, type Sink, type Task} from './intermediate.js';
import {NO_SITE, Sites} from './sites.js';

/** A record counts the bytes before it in 32 bits, so a longer gap takes empty records to cross. */
const LONGEST_GAP = 1 << 30;

/** Writes the intermediate. Nothing is kept of a line whose bytes are all known. */
export class Journal implements Sink {
  /** The line being sized. */
  line = new Line();
  readonly code: Spool;
  readonly records: Spool;
  readonly sites: Sites;
  readonly tasks: Task[] = [];
  private readonly reporter: Reporter;
  private recordedCode = 0;

  constructor(run: Run) {
    this.code = run.createSpool();
    this.records = run.createSpool();
    this.sites = new Sites(run.createSpool());
    this.reporter = run.reporter;
  }

  put(value: number, size: number): void {
    this.code.bigEndian(value, size);
  }

  field(field: Field, value: Value, column: number): void {
    if (typeof value !== 'number') return this.fixUp(field, value, column);
    if (value < field.min || value > field.max) {
      const fault = field.faultFor(value, column, this.reporter);
      if (fault) this.reporter.report(fault, this.line);
    }
    this.code.bigEndian(value, field.size);
  }

  span(span: number): void {
    this.begin(RecordKind.Span, true, span);
  }

  move(address: Value, section: number, isOrg: boolean): void {
    this.begin(RecordKind.Move, true, section);
    this.records.int(Number(isOrg));
    writeValue(this.records, address);
  }

  reserve(count: Value): void {
    this.begin(RecordKind.Reserve, false, 0);
    writeValue(this.records, count);
  }

  fill(value: Value, count: Value, column: number): void {
    this.begin(RecordKind.Fill, true, column);
    writeValue(this.records, count);
    writeValue(this.records, value);
  }

  /** Has the task run in pass 2, at this point of the output. */
  defer(task: Task): void {
    this.begin(RecordKind.Task, true, this.tasks.push(task) - 1);
  }

  endLine(needsSite: boolean): void {
    this.begin(RecordKind.LineEnd, needsSite, 0);
  }

  private fixUp(field: Field, value: Value, column: number): void {
    this.begin(RecordKind.FixUp, true, field.id);
    this.records.int(column);
    writeValue(this.records, value);
  }

  private begin(kind: RecordKind, needsSite: boolean, detail: number): void {
    const {length} = this.code;
    for (; length - this.recordedCode > LONGEST_GAP; this.recordedCode += LONGEST_GAP) {
      this.records.fourInts(RecordKind.Reserve, LONGEST_GAP, NO_SITE, 0);
      writeValue(this.records, 0);
    }
    this.records.fourInts(kind, length - this.recordedCode, needsSite ? this.sites.save(this.line) : NO_SITE, detail);
    this.recordedCode = length;
  }
}
