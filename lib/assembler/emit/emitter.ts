import {asFault, Fault} from '../../core/diagnostics/fault.js';
import type {Place} from '../../core/diagnostics/place.js';
import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {type Spool, SpoolReader} from '../../core/storage/spool.js';
import {hex, readable} from '../../core/text/text.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {Obstacles} from '../../core/values/obstacles.js';
import type {Resolver} from '../../core/values/resolver.js';
import {readValue} from '../../core/values/storage.js';
import {constantOf, FAILED, hasTerm, indexOf, kindOf, type Sum, Unknown, type Value} from '../../core/values/sum.js';
import {Image, NO_SITE} from '../../formats/image.js';
import {CRC_BYTES, moduleCrc} from '../../formats/os9-crc.js';
import {encode, InstructionUse} from '../intermediate/encoding.js';
import {BYTE, type Field, FIELDS, Unlinked} from '../intermediate/fields.js';
import {type Intermediate, NOT_CODE, RecordKind} from '../intermediate/intermediate.js';
import {inSection, offsetIn} from '../intermediate/linkage.js';
import {type CodeQuestion, type SecondPass, TASKS} from '../intermediate/tasks.js';
import type {Run} from '../run.js';
import {outputTooLarge} from '../settings.js';
import {AddressChecks} from './address-checks.js';
import {CodeRuns} from './code-runs.js';
import {CycleCounter} from './cycle-counter.js';
import {checkExports} from './exports.js';
import type {CodeAddress, Follow, FollowedCode} from './finished-code.js';
import type {Program} from './program.js';
import {linkTermsOf, plainLinkTerms, Relocations} from './relocations.js';

const RECORDS_PER_REPORT = 1 << 14;

/** The emit stage, pass 2: merges the known bytes with the values that pass 1 left open. */
export function emit(run: Run, intermediate: Intermediate, follow: Follow): Program {
  const emitter = new Emitter(run, intermediate, follow);
  if (!run.settings.scanOnly) emitter.emit();
  run.reporter.requireSuccess();

  const {image, entry, relocations, lateBytes} = emitter;
  const {resolver, linkage, sites, log, transcript, spans, settledEarly} = intermediate;
  return {
    run,
    image,
    name: run.settings.programName,
    entry: constantOf(entry),
    entrySection: typeof entry === 'number' ? NO_SECTION : indexOf(entry.terms[0]),
    relocations,
    lateBytes,
    resolver,
    linkage,
    sites,
    log,
    transcript,
    spans,
    settledEarly,
  };
}

class Emitter implements SecondPass {
  readonly image: Image;
  readonly relocations = new Relocations();
  readonly lateBytes: Spool | undefined;
  entry: Value = 0;

  readonly resolver: Resolver;
  private readonly records: SpoolReader;
  private readonly code: SpoolReader;
  private readonly use = new InstructionUse();
  private addressChecks: AddressChecks | undefined = undefined;
  /** Of the record at hand. */
  private site: number = NO_SITE;
  private moduleStart = 0;
  private lineAddress = 0;
  private lineOffset = 0;
  private lateInLine = 0;
  private marked = 0;
  private readonly codeRuns: CodeRuns | undefined;
  private cycleCounter: CycleCounter | undefined = undefined;
  private followedCode: FollowedCode | undefined = undefined;
  private readonly postponed: {readonly site: number; readonly action: () => void}[] = [];

  constructor(
    readonly run: Run,
    private readonly source: Intermediate,
    private readonly follow: Follow,
  ) {
    this.image = new Image(run);
    this.resolver = source.resolver;
    this.codeRuns =
      source.countsCycles || run.settings.checksFlow ? new CodeRuns(this.image, this.resolver) : undefined;
    this.records = new SpoolReader(source.records);
    this.code = new SpoolReader(source.code);
    this.lateBytes = source.log && !run.settings.scanOnly ? run.createSpool() : undefined;
  }

  emit(): void {
    const {records, code, image, source, run} = this;
    checkExports(source, run.reporter);
    for (let count = 0; !records.done; count++) {
      const kind: RecordKind = records.int();
      code.copyTo(image.out, records.int());
      this.site = records.int();
      const before = this.length;
      try {
        this.play(kind, records.int());
      } catch (thrown) {
        this.report(asFault(thrown));
      }
      if (kind !== RecordKind.FixUp) this.lateInLine += this.length - before;
      if (count % RECORDS_PER_REPORT === 0) run.observer.progress?.('emitting', source.lineCount);
    }
    code.copyTo(image.out, source.code.length - code.position);
    image.flush();
    source.code.close();
    this.codeRuns?.switchTo(NOT_CODE);
    if (run.settings.checksFlow && !run.reporter.failed) this.followed().warn();
    for (const {site, action} of this.postponed) {
      this.site = site;
      try {
        action();
      } catch (thrown) {
        this.report(asFault(thrown));
      }
    }
    source.explainer.reportUnusedCycles();
  }

  private play(kind: RecordKind, detail: number): void {
    const {records, source} = this;
    switch (kind) {
      case RecordKind.FixUp: {
        const column = records.int();
        this.code.skip(FIELDS[detail].size);
        return this.field(FIELDS[detail], readValue(records), column);
      }
      case RecordKind.Span:
        return void encode(
          this,
          source.spans.loadInstruction(detail, this.use),
          source.spans.widthOf(detail),
          this.resolver,
        );
      case RecordKind.Move:
        return this.move(detail, records.int() === 1, readValue(records));
      case RecordKind.Reserve:
        return this.image.reserve(this.count(readValue(records)));
      case RecordKind.Fill:
        return this.fill(detail, this.count(readValue(records)), readValue(records));
      case RecordKind.Task: {
        const column = records.int();
        const text = records.string();
        const values: Value[] = [];
        for (let count = records.int(); count > 0; count--) values.push(readValue(records));
        return TASKS[detail].finish(this, values, column, text);
      }
      case RecordKind.Content: {
        const phaseShift = readValue(records);
        const directPage = records.int();
        return this.codeRuns?.switchTo(detail, phaseShift, directPage);
      }
      case RecordKind.Formulas:
        return this.resolver.formulas.readFrom(records);
      case RecordKind.LineEnd:
        return this.endLine(detail === 1);
    }
  }

  private get length(): number {
    return this.image.bytes.length;
  }

  put(value: number, size: number): void {
    this.image.out.bigEndian(value, size);
  }

  bytes(bytes: Uint8Array): void {
    this.image.out.bytes(bytes, 0, bytes.length);
  }

  countCycles(question: CodeQuestion): void {
    const {stretch, column} = question;
    this.answer(question, ([start, end]) => {
      if (start.section !== end.section || start.offset > end.offset) {
        throw new Fault('bad-operand', '`cycles` needs two addresses of one section, the lower first', column);
      }
      this.cycleCounter ??= new CycleCounter(this.codeRuns as CodeRuns, this.resolver, this.run.names6309);
      const range = {section: start.section, start: start.offset, end: end.offset};
      return this.cycleCounter.count(range, stretch, (fault) => this.report(fault.at(column)));
    });
  }

  measureStack(question: CodeQuestion): void {
    this.answer(question, ([address]) => {
      const depth = this.followed().stackAt({...address, stretch: question.stretch});
      return typeof depth === 'number' ? depth : (this.report(depth.at(question.column)), FAILED);
    });
  }

  private answer(
    {addresses, result, column}: CodeQuestion,
    work: (addresses: Omit<CodeAddress, 'stretch'>[]) => Value,
  ): void {
    this.afterCycles(addresses, (kept) => {
      const values = kept.map((value) => this.resolver.resolve(value));
      const unknown = values.find((value) => !inSection(value));
      let answer: Value = FAILED;
      try {
        if (unknown === undefined) answer = work(values.flatMap((value) => inSection(value) ?? []));
        else this.source.explainer.reportNotConstant(unknown, column, this.site);
      } finally {
        this.run.symbols.define(result, answer, false, NO_SECTION, this.place());
      }
    });
  }

  private followed(): FollowedCode {
    const {run, image, relocations, lateBytes, resolver} = this;
    const {linkage, log} = this.source;
    const codeRuns = this.codeRuns as CodeRuns;
    return (this.followedCode ??= this.follow({run, image, relocations, lateBytes, linkage, log, resolver, codeRuns}));
  }

  afterCycles(values: readonly Value[], action: (values: readonly Value[]) => void): void {
    if (!this.codeRuns) return action(values);
    const kept = values.map((value) => this.resolver.formulas.kept(this.resolver.resolve(value)));
    this.postponed.push({site: this.site, action: () => action(kept)});
  }

  shown(pending: Value, isHex: boolean, column: number): string | undefined {
    const address = inSection(this.resolver.resolve(pending));
    if (!address) return void this.constant(pending, column);
    const {section, offset} = address;
    const number = isHex ? `$${hex(offset, offset >= 0 && offset <= 0xff ? 2 : 4)}` : String(offset);
    return section === NO_SECTION ? number : `${readable(this.source.linkage.sections[section].name)}+${number}`;
  }

  print(text: string): void {
    this.run.reporter.print(text, this.place());
  }

  mark(): void {
    this.marked = this.length;
  }

  bytesSinceMark(): Uint8Array {
    return this.image.bytes.read(this.marked, this.length - this.marked);
  }

  field(field: Field, pending: Value, column: number): void {
    const value = this.resolver.resolve(pending);
    if (typeof value === 'number') {
      this.check(field, value, column);
      return this.image.out.bigEndian(value, field.size);
    }
    if (field.unlinked === Unlinked.Refused) this.source.explainer.reportNotConstant(value, column, this.site);
    if (field.unlinked === Unlinked.Relocated) this.relocate(field.size, value, column);
    // An object file leaves the whole value to the linker; a loadable module holds the offset.
    this.image.out.bigEndian(this.run.settings.target.isObject ? 0 : value.constant, field.size);
  }

  constant(pending: Value, column: number): number | undefined {
    const value = this.resolver.resolve(pending);
    if (typeof value === 'number') return value;
    this.source.explainer.reportNotConstant(value, column, this.site);
    return undefined;
  }

  checkAddress(pending: Value): void {
    const address = this.resolver.resolve(pending);
    if (typeof address === 'number' || !this.hasMistakes(address, 0)) return;
    // Every label from here on rests on the same mistake.
    for (const symbol of new Obstacles(this.resolver, address).undefinedSymbols) {
      this.run.symbols.define(symbol, FAILED, false, NO_SECTION, this.place());
    }
  }

  report(fault: Fault): void {
    this.run.reporter.report(fault, this.site === NO_SITE ? undefined : this.place());
  }

  makeRoom(count: number): void {
    const {maxOutput} = this.run.settings.limits;
    if (this.image.out.length + count > maxOutput) throw outputTooLarge(maxOutput);
  }

  mute(isMuted: boolean): void {
    this.codeRuns?.pause(false);
    this.image.mute(isMuted);
    this.codeRuns?.resume();
  }

  setEntry(value: Value, column: number): void {
    const entry = this.resolver.resolve(value);
    const isInSection = typeof entry !== 'number' && entry.terms.length === 2 && hasTerm(entry, Unknown.Section);
    this.entry = isInSection ? entry : (this.constant(entry, column) ?? 0);
  }

  beginModule(): void {
    this.moduleStart = this.image.flush();
    this.addressChecks?.clear();
  }

  /** The CRC covers the module as it lies in memory, so bytes that `org` went back over do not count. */
  endModule(size: number): void {
    if (size < 0 || size > ADDRESS_SPACE) {
      throw new Fault(
        'does-not-fit-format',
        `the module would have ${size} bytes, but its header can count only 65,535`,
      );
    }
    this.image.flush();
    this.resolver.spend(size >> 6);
    this.put(moduleCrc(this.image.memory(0, size, this.moduleStart)), CRC_BYTES);
  }

  private place(): Place {
    return this.source.sites.load(this.site);
  }

  private check(field: Field, value: number, column: number): void {
    const fault = value < field.min || value > field.max ? field.faultFor(value, column, this.run.reporter) : undefined;
    if (fault) this.report(fault);
  }

  private count(size: Value): number {
    return constantOf(this.resolver.resolve(size));
  }

  private hasMistakes(value: Value, column: number): boolean {
    return this.source.explainer.reportMistakes(new Obstacles(this.resolver, value), column, this.site);
  }

  private move(section: number, isOrg: boolean, pending: Value): void {
    const address = offsetIn(section, this.resolver.resolve(pending));
    this.checkAddress(address);

    this.lineAddress = constantOf(address);
    this.codeRuns?.pause(true);
    this.image.move(this.lineAddress, section, isOrg, this.site);
    this.codeRuns?.resume();
  }

  private fill(column: number, count: number, pending: Value): void {
    this.makeRoom(count);
    const value = this.resolver.resolve(pending);
    if (typeof value === 'number') {
      this.check(BYTE, value, column);
      this.image.out.fill(value, count);
    } else if (!this.hasMistakes(value, column)) {
      if (count > ADDRESS_SPACE) {
        throw new Fault('does-not-fit-format', 'a section can hold at most 65,535 bytes', column);
      }
      for (let i = 0; i < count; i++) this.field(BYTE, value, column);
    }
  }

  private isPlainlyLinkable({terms}: Sum): boolean {
    for (let i = 0; i < terms.length; i += 2) {
      const kind = kindOf(terms[i]);
      if (kind === Unknown.Section || kind === Unknown.Import) continue;
      if (kind !== Unknown.Symbol || !this.source.explainer.isImported(indexOf(terms[i]), this.site)) return false;
    }
    return true;
  }

  private relocate(size: number, value: Sum, column: number): void {
    const {image} = this;
    const isPlain = this.isPlainlyLinkable(value);
    if ((!isPlain && this.hasMistakes(value, column)) || image.out !== image.bytes) return;
    const terms = isPlain ? plainLinkTerms(value) : linkTermsOf(value, this.resolver);
    const {name, sections} = this.run.settings.target;
    const refusal = terms ? sections?.refusal(terms, size, this.source.linkage.sections) : 'it is too complex';
    if (terms && refusal === undefined) {
      // A section that is too long is refused as a whole.
      const offset = image.sizeOfSection(image.section);
      if (image.section !== NO_SECTION && offset < ADDRESS_SPACE) {
        this.relocations.add(image.section, offset, size, terms);
      }
    } else {
      const message = `this value is not known until link time, and the ${name} format cannot carry it`;
      this.report(new Fault('cannot-relocate', message, column).note(refusal));
    }
  }

  private endLine(isAwaited: boolean): void {
    const {image} = this;
    const length = this.length - this.lineOffset;
    if (isAwaited) this.lateBytes?.int(this.lateInLine);
    this.lateInLine = 0;
    if (this.site !== NO_SITE && image.address > this.lineAddress) {
      this.addressChecks ??= new AddressChecks();
      const isLoaded = length > 0 && image.section === NO_SECTION;
      for (const fault of this.addressChecks.faultsFor(this.lineAddress, image.address, isLoaded)) this.report(fault);
    }
    this.lineOffset = this.length;
    this.lineAddress = image.address;
  }
}
