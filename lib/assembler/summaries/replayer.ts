import type {Origin} from '../../core/diagnostics/place.js';
import {Line} from '../../core/language/line.js';
import {Operation} from '../../core/language/operation.js';
import {Pragma} from '../../core/language/pragmas.js';
import type {Vocabulary} from '../../core/language/vocabulary.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {SymbolFlag, type SymbolTable} from '../../core/values/symbols.js';
import {TableChange} from '../../core/values/table-change.js';
import type {Extent, Shortcuts} from '../expand/oracle.js';
import {NOT_CODE} from '../intermediate/intermediate.js';
import type {KeptFile} from '../read/kept-files.js';
import type {Sizer} from '../size/sizer.js';
import {History} from './histories.js';
import type {Start, Summary} from './summary.js';
import {type Given, Trial} from './trial.js';

/** A larger table takes longer to copy than a file of definitions does to replay. */
const MOST_SYMBOLS_COPIED = 20_000;

/** Gives pass 1 the effect of a file from a summary that fits, which it may first have to make. */
export class Replayer implements Shortcuts {
  private readonly symbols: SymbolTable;

  constructor(
    private readonly sizer: Sizer,
    private readonly vocabulary: Vocabulary,
  ) {
    this.symbols = sizer.run.symbols;
  }

  standIn(line: Line, file: KeptFile, origin: Origin): Extent | undefined {
    if (!this.isAtRest || line.pragmas & Pragma.TestMode) return undefined;
    const history = History.of(file);
    if (!history.isWorthTrying(line.pragmas)) return undefined;
    const inner = new Line();
    inner.origin = origin;
    inner.file = origin.name;
    inner.pragmas = line.pragmas;
    // The symbols come at once, before the next lines of the batch add names. The moves wait for the line's turn.
    const summary = this.defineByPrecedent(history, file, inner);
    if (!summary) return undefined;
    line.operation = new Operation(line.operation.name, {size: () => this.move(summary, inner, line)});
    return summary;
  }

  /** Most jobs of a build reach a file with the very same symbols, so the table after it can be copied. */
  private defineByPrecedent(history: History, file: KeptFile, line: Line): Summary | undefined {
    const {symbols} = this;
    const {section, linkage, location, definer, run} = this.sizer;
    const involvesLinker = linkage.hasImports || (line.pragmas & Pragma.Export && section !== NO_SECTION);
    if (involvesLinker || symbols.names.count > MOST_SYMBOLS_COPIED) return this.defineBySummary(history, file, line);

    const where = `${location.offset} ${section} ${symbols.stretch} ${symbols.files.numberOf(line.file)}`;
    const circumstances = `${where} ${line.pragmas} ${run.settings.keepsVersions}`;
    const precedent = history.findPrecedent(
      (earlier) => earlier.circumstances === circumstances && earlier.change.startsFrom(symbols),
    );
    if (precedent) {
      if (precedent.summary.hasCondition) definer.pinVariables(line);
      precedent.change.applyTo(symbols);
      return precedent.summary;
    }
    if (!history.wantsPrecedent) return this.defineBySummary(history, file, line);
    let summary = undefined as Summary | undefined;
    const change = new TableChange(symbols, () => (summary = this.defineBySummary(history, file, line)));
    if (summary) history.addPrecedent({circumstances, summary, change}, symbols.names.count);
    return summary;
  }

  private defineBySummary(history: History, file: KeptFile, line: Line): Summary | undefined {
    const start = {pragmas: line.pragmas, address: this.sizer.location.offset};
    for (let i = 0; i < history.summaries.length || this.tryAnother(history, file, start); i++) {
      const summary = history.summaries[i];
      const symbols = this.symbolsFor(summary, start);
      if (!symbols) continue;
      this.define(summary, symbols, line);
      return summary;
    }
    return undefined;
  }

  /** Whether the address is a plain number, and nothing waits that a conditional would settle. */
  private get isAtRest(): boolean {
    const {location, journal, structs, resolver, run, isWatched} = this.sizer;
    const isPlain =
      location.base.length === 0 && location.phaseShift === undefined && location.moduleData === undefined;
    const isIdle = journal.content === NOT_CODE && structs.open === undefined && resolver.spans.count === 0;
    return isPlain && isIdle && location.dataShift === 0 && !isWatched && !run.settings.transcribes;
  }

  /** Returns whether the history has one more summary. */
  private tryAnother(history: History, {blocks}: KeptFile, start: Start): boolean {
    if (!history.allowsTrial) return false;
    const trial = new Trial(this.sizer.run.settings, this.vocabulary, start, (characters, {from, to, hash}) =>
      this.givenFor(this.symbols.names.internHashed(characters, from, to, hash), start.pragmas),
    );
    const outcome = trial.summarize(blocks);
    history.record(outcome);
    return typeof outcome !== 'string';
  }

  private givenFor(symbol: number, pragmas: number): Given {
    if (this.symbols.existing(symbol, pragmas) === undefined) {
      return this.sizer.linkage.importNamed(symbol) === undefined ? undefined : 'unfit';
    }
    const value = this.symbols.valueOf(symbol);
    return typeof value === 'number' ? value : 'unfit';
  }

  /** This run's symbol for each mention, if they all are what they were for the summary. */
  private symbolsFor({start, mentions, characters}: Summary, {pragmas, address}: Start): Int32Array | undefined {
    if (start.pragmas !== pragmas || start.address !== address) return undefined;
    const symbols = new Int32Array(mentions.length);
    for (let i = 0; i < mentions.length; i++) {
      const {from, to, hash, given, isVariable} = mentions[i];
      const symbol = (symbols[i] = this.symbols.names.internHashed(characters, from, to, hash));
      if (this.givenFor(symbol, pragmas) !== given || (isVariable && this.isAwaited(symbol))) return undefined;
    }
    return symbols;
  }

  /** What an early use of a `set` symbol sees depends on the conditionals between its definitions. */
  private isAwaited(symbol: number): boolean {
    const spellings = [symbol, ...this.symbols.names.twinsOf(symbol)];
    return spellings.some((spelling) => this.symbols.flagsOf(spelling) & SymbolFlag.UsedBeforeDefined);
  }

  private define(
    {mentions, used, usedEarly, assignments, hasCondition}: Summary,
    symbols: Int32Array,
    line: Line,
  ): void {
    const {definer, section} = this.sizer;
    if (hasCondition) definer.pinVariables(line);
    for (const mention of usedEarly) this.symbols.noteEarlyUse(symbols[mention]);
    for (let i = 0; i < assignments.length; i++) {
      const {mention, value, lineNumber} = assignments[i];
      line.number = lineNumber;
      if (mentions[mention].isVariable) definer.define(symbols[mention], value, true, section, line);
      else definer.defineAccepted(symbols[mention], value, section, line);
    }
    for (const mention of used) this.symbols.noteUse(symbols[mention]);
  }

  private move(summary: Summary, line: Line, including: Line): void {
    const {sizer} = this;
    const {journal, location} = sizer;
    function reserve(count: number): void {
      location.advance(count);
      if (count > 0) journal.reserve(count);
    }
    journal.line = line;
    reserve(summary.reserved);
    for (const {address, reserved, line: org} of sizer.target.hasNoGaps ? summary.tellingMoves : summary.moves) {
      line.pointAt(org.text, org.start, org.end);
      line.ordinal = including.ordinal + (line.number = org.number);
      sizer.moveTo(address, true);
      reserve(reserved);
    }
    location.passTo(summary.lastAddress, location.offset);
    sizer.beforeOrg = summary.beforeOrg ?? sizer.beforeOrg;
    journal.line = including;
  }
}
