import {asFault, Fault} from '../../core/diagnostics/fault.js';
import type {Reporter} from '../../core/diagnostics/reporter.js';
import {cpuUnder} from '../../core/language/cycles.js';
import type {Step} from '../../core/language/definition.js';
import {type Batch, type Line, LineFlag, NO_LABEL} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import type {Spool} from '../../core/storage/spool.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {Reading, Resolver} from '../../core/values/resolver.js';
import {SpanSizes} from '../../core/values/span-sizes.js';
import {FAILED, subtract, type Value} from '../../core/values/sum.js';
import {InstructionUse} from '../intermediate/encoding.js';
import {Explainer} from '../intermediate/explainer.js';
import {type Intermediate, NOT_CODE} from '../intermediate/intermediate.js';
import {Journal} from '../intermediate/journal.js';
import {LineLog} from '../intermediate/line-log.js';
import {Linkage, offsetIn} from '../intermediate/linkage.js';
import {type Count, SpanTable} from '../intermediate/span-table.js';
import {Task} from '../intermediate/tasks.js';
import {transcribe} from '../intermediate/transcript.js';
import type {Run} from '../run.js';
import {outputTooLarge, type Target} from '../settings.js';
import {requireSymbolName} from '../tokenize/labels.js';
import type {Tape} from '../tokenize/tape.js';
import {Allowance} from './allowance.js';
import {Definer} from './definer.js';
import {Evaluator} from './evaluator.js';
import {groupingCheck} from './groupings.js';
import {negativeCount, Settler} from './late/settler.js';
import {Location} from './location.js';
import {PlainCode} from './plain-code.js';
import {Structs} from './structs.js';
import {reportFindings} from './suspicions.js';
import {expectationOf} from './test-mode.js';

const LINES_PER_CHECK = 100;

const MUTE = new Task((pass, [isMuted]) => pass.mute(isMuted !== 0));

/** The size stage, pass 1: gives lines their addresses, defines symbols and writes the intermediate. */
export class Sizer {
  readonly target: Target;
  readonly isObject: boolean;
  readonly reporter: Reporter;
  readonly resolver: Resolver;
  readonly location: Location;
  readonly linkage: Linkage;
  readonly allowance: Allowance;
  readonly structs = new Structs();
  readonly journal: Journal;
  readonly operands: Evaluator;
  readonly explainer: Explainer;
  readonly settler: Settler;
  readonly definer: Definer;
  readonly log: LineLog | undefined;
  readonly use = new InstructionUse();

  section: number = NO_SECTION;
  directPage = 0;
  /** For `reorg`: the data address before the latest `org`. */
  beforeOrg: Value | undefined = undefined;
  /** For `?rts`: where the latest `rts` is, and where its line starts. */
  latestReturn: {readonly target: Value; readonly line: Value} | undefined = undefined;

  private readonly transcript: Spool | undefined;
  private readonly plainCode: PlainCode;
  private readonly checksAddresses: boolean;
  /** A report, a check or a listener wants every line. */
  private readonly isWatched: boolean;
  private pragmas = 0;
  private nextCheck = 0;
  private lineCount = 0;

  constructor(
    readonly run: Run,
    tape: Tape,
    /** Hears of each line that the log gets. */
    private readonly witness?: {add(line: Line, label: number, bytes: number, hasLateBytes: boolean): void},
  ) {
    const {settings, reporter, observer} = run;
    this.target = settings.target;
    this.isObject = settings.target.isObject === true;
    this.reporter = reporter;
    this.resolver = new Resolver(run.symbols, new SpanSizes());
    const {resolver} = this;
    this.location = new Location(resolver);
    this.linkage = new Linkage(run.symbols.names);
    this.journal = new Journal(run, resolver);
    this.allowance = new Allowance(run, resolver, this.linkage, this.journal);
    const {sites} = this.journal;
    this.explainer = new Explainer(resolver, run, sites, this.isObject ? this.linkage : undefined);
    this.settler = new Settler(new SpanTable(run.createSpool()), resolver, sites, this.explainer, reporter);
    this.definer = new Definer(resolver, this.linkage, sites, (symbol) => this.settler.symbolDefined(symbol));
    const checkGrouping = groupingCheck(resolver, this.journal, reporter);
    this.operands = new Evaluator(tape, this, checkGrouping);
    this.plainCode = new PlainCode(this, tape);
    this.log = settings.logsLines ? new LineLog(run.createSpool(), sites, settings.logsOrigins) : undefined;
    this.transcript = settings.transcribes ? run.createSpool() : undefined;
    this.checksAddresses = reporter.wants('overlap') || reporter.wants('address-range');
    this.isWatched = this.log !== undefined || this.checksAddresses || observer.line !== undefined;
    for (const define of settings.defines) this.definer.predefine(define);
  }

  /** For the lines of a batch that are new. Fields may stay open, since the batch goes on. */
  sizeLines({lines, from, count}: Batch): void {
    if (from === count) return;
    if (this.lineCount === 0) this.open(lines[0]);
    const {location, isWatched} = this;
    for (let i = from; i < count; i++) {
      if (!isWatched && this.isInCode(lines[i])) i = this.plainCode.size(lines, i, count, this.pragmas);
      if (i === count) break;
      const line = lines[i];
      location.beginLine();
      if (isWatched || line.pragmas & Pragma.TestMode) {
        this.sizeWatched(line);
      } else if (line.operation.size !== undefined || line.label !== NO_LABEL || line.faults !== undefined) {
        this.sizeLine(line);
      }
    }
    this.allowance.lines = this.lineCount = lines[count - 1].ordinal + 1;
  }

  size(batch: Batch): void {
    const {lines, count} = batch;
    this.sizeLines(batch);
    this.journal.endBatch();
    if (this.transcript) transcribe(batch, this.transcript);
    this.within(lines[count - 1], () => {
      const {maxOutput} = this.run.settings.limits;
      if (this.journal.code.length > maxOutput) throw outputTooLarge(maxOutput);
      if (this.lineCount >= this.nextCheck) this.check();
    });
  }

  finish(): Intermediate {
    const {journal, resolver, linkage, log, lineCount} = this;
    this.run.observer.progress?.('sizing', lineCount);
    for (const doubt of this.definer.doubtsAbout(this.run.settings.defines)) this.reporter.report(doubt);
    const settledEarly = resolver.spans.version > 0;
    resolver.read(Reading.Pinned);
    resolver.formulas.areFleeting = false;
    if (!this.run.settings.scanOnly) this.within(journal.line, () => this.settler.finish());
    const {code, records, sites} = journal;
    return {
      code,
      records,

      sites,
      spans: this.settler.table,
      resolver,
      explainer: this.explainer,
      linkage,
      log,
      transcript: this.transcript,
      lineCount,
      settledEarly,
      countsCycles: this.operands.hasAsked,
    };
  }

  /** Defines the line's label as something other than the line's address. */
  defineLabel(line: Line, value: Value, isVariable = false): void {
    const {label} = line;
    if (label === NO_LABEL) return;
    line.label = NO_LABEL;
    if ((line.flags & (LineFlag.Labelled | LineFlag.LabelChecked)) === LineFlag.Labelled) requireSymbolName(line);
    this.definer.define(label, value, isVariable, this.section, line);
  }

  /** Moves past bytes that the line has put in the journal. */
  advance(bytes: number): void {
    this.location.advance(bytes);
    if (this.isObject && this.section === NO_SECTION && bytes > 0) this.refuseOutsideSection();
  }

  /** Moves past a line whose size must wait. */
  advanceLater(span: number): void {
    const {location, resolver} = this;
    location.base = resolver.spans.passed(location.base, span);
    // In lwasm, a line that is sized late does not move the data address.
    if (this.target.hasDataAddress) location.dataShift = subtract(location.dataShift, resolver.spans.sizeValue(span));
  }

  /** Moves past as many bytes as an expression says, now or once it is known. Returns the size. */
  advanceBy(count: Count): Value {
    const bytes = offsetIn(count.within, count.bytes);
    if (typeof bytes !== 'number') {
      const span = this.settler.addCount(count, this.saveSite(), this.location.base, false);
      this.advanceLater(span);
      return this.resolver.spans.sizeValue(span);
    }
    const fault = negativeCount(count, bytes);
    if (fault) throw fault;
    this.location.advance(Math.max(bytes, 0));
    return Math.max(bytes, 0);
  }

  moveTo(address: Value, isOrg: boolean): void {
    this.location.moveTo(address);
    this.location.dataShift = 0;
    this.journal.move(address, this.section, isOrg);
    this.journal.switchTo(NOT_CODE, this.location.phaseShift);
  }

  /** Tells `?rts` of an `rts`, and where its line starts. */
  noteReturn(target: Value, line: Value): void {
    this.latestReturn = {target, line};
  }

  saveSite(): number {
    return this.journal.sites.save(this.journal.line);
  }

  /** The next operand, which must be a number by now. Undefined if an earlier mistake is to blame. */
  constantOperand(line: Line, code: Fault['code']): number | undefined {
    const value = this.operands.next();
    if (typeof value === 'number') return value;
    const fault = this.explainer.notYetKnown(value, code, this.operands.column, line);
    if (fault) throw fault;
    return undefined;
  }

  refuseOutsideSection(): void {
    const {line} = this.journal;
    if (!this.isObject || this.section !== NO_SECTION || line.pragmas & Pragma.NoOutput) return;
    const fault = new Fault(
      'outside-section',
      'in an object file, code and data must be inside a section',
      line.nameColumn,
    );
    this.reporter.report(fault.note('start one with `section code`'), line);
  }

  private within(line: Line, action: () => void): void {
    try {
      action();
    } catch (thrown) {
      this.reporter.report(asFault(thrown), line);
    }
  }

  private check(): void {
    this.nextCheck = this.lineCount + LINES_PER_CHECK;
    this.allowance.checkHoldings();
    this.run.observer.progress?.('assembling', this.lineCount);
  }

  /** Gives the first bytes a line for messages to name. */
  private open(first: Line): void {
    this.journal.line = first;
    this.journal.move(0, NO_SECTION, false);
  }

  /** Whether the line is an instruction that needs nothing set up for it. */
  private isInCode({operation, pragmas}: Line): boolean {
    const isCode = (operation.traits & Trait.IsRegular) !== 0 && this.structs.open === undefined;
    return isCode && pragmas === this.pragmas && this.journal.content === cpuUnder(pragmas);
  }

  private sizeWatched(line: Line): void {
    const {journal} = this;
    journal.line = line;
    const check = line.pragmas & Pragma.TestMode ? expectationOf(line, journal, this.reporter) : undefined;
    const ownsLabel =
      (line.operation.traits & Trait.OwnsLabel) !== 0 ||
      (this.structs.open !== undefined && line.operation.size !== undefined);
    const before = journal.code.length;
    const {label} = line;
    this.sizeLine(line);
    check?.();
    const bytes = this.pragmas & Pragma.NoOutput ? 0 : journal.code.length - before;
    const {hasLateBytes} = journal;
    journal.hasLateBytes = false;
    this.log?.add(line, this.location, this.section, ownsLabel, bytes, hasLateBytes);
    this.witness?.add(line, label, bytes, hasLateBytes);
    this.run.observer.line?.(line, label);
    if (this.checksAddresses || (hasLateBytes && this.log)) {
      journal.endLine(hasLateBytes, this.checksAddresses && line.operation.size !== undefined);
    }
  }

  private sizeLine(line: Line): void {
    this.journal.line = line;
    if (line.pragmas !== this.pragmas) this.followPragmas(line.pragmas);
    if (line.faults !== undefined) reportFindings(line, this.journal, this.reporter);
    try {
      if (line.flags & LineFlag.Broken) return this.defineBrokenLabel(line);
      if (line.operation.size !== undefined) {
        if (this.structs.open !== undefined) this.structs.requireAllowed(line);
        this.operands.at = line.firstOperand;
        const {traits} = line.operation;
        this.resolver.formulas.areFleeting = (traits & Trait.KeepsNoValue) !== 0;
        const content = traits & Trait.IsInstruction ? cpuUnder(line.pragmas) : NOT_CODE;
        if (content !== this.journal.content && !(traits & Trait.OwnsLabel)) {
          this.journal.switchTo(content, this.location.phaseShift, this.directPage);
        }
        (line.operation.size as Step<Sizer>)(this, line);
      }
      if (line.label !== NO_LABEL) this.defineLabel(line, this.location.here);
    } catch (thrown) {
      this.reporter.report(asFault(thrown), line);
      this.defineBrokenLabel(line);
    }
  }

  /** Uses of the label of a faulty line should bring no errors of their own. */
  private defineBrokenLabel(line: Line): void {
    if (line.label === NO_LABEL || this.run.symbols.existing(line.label, line.pragmas) !== undefined) return;
    this.definer.define(line.label, this.reporter.failed ? FAILED : this.location.here, true, this.section, line);
  }

  private followPragmas(pragmas: number): void {
    if ((pragmas ^ this.pragmas) & Pragma.NoOutput) this.journal.defer(MUTE, [pragmas & Pragma.NoOutput]);
    this.pragmas = pragmas;
  }
}
