import {Failure} from '../../core/diagnostics/reporter.js';
import {Memory} from '../../core/host/memory.js';
import {type Line, NO_LABEL} from '../../core/language/line.js';
import {NOTHING, type Operation} from '../../core/language/operation.js';
import {Trait} from '../../core/language/traits.js';
import type {Vocabulary} from '../../core/language/vocabulary.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import {SymbolFlag} from '../../core/values/symbols.js';
import {Expander} from '../expand/expander.js';
import type {Block} from '../read/block.js';
import {Run} from '../run.js';
import type {Settings} from '../settings.js';
import {SizerOracle} from '../size/oracle.js';
import {Sizer} from '../size/sizer.js';
import {Tokenizer} from '../tokenize/tokenizer.js';
import type {Assignment, Mention, Move, Spelling, Start, Summary} from './summary.js';

/** Reservations that add up to more might wrap round. */
const MOST_RESERVED = 1 << 24;

/** What a symbol is where the file starts: a number, not defined, or something that a summary cannot hold. */
export type Given = number | undefined | 'unfit';

const onlyDefines = ({operation, faults}: Line): boolean =>
  faults === undefined && (operation === NOTHING || (operation.traits & Trait.OnlyDefines) !== 0);

/** Assembles a file by itself, in a run of its own that fetches from outside only the symbols that it names. */
export class Trial {
  private readonly run: Run;
  private readonly tokenizer: Tokenizer;
  private readonly sizer: Sizer;
  private readonly expander: Expander;
  private readonly givens: (number | undefined)[] = [];
  private readonly assignments: Assignment[] = [];
  private readonly moves: Move[] = [];
  private readonly opening = {reserved: 0};
  private lastOrdinal = 0;
  private openConditionals = 0;
  private isSound = true;

  constructor(
    settings: Settings,
    vocabulary: Vocabulary,
    private readonly start: Start,
    private readonly givenFor: (characters: Uint8Array, name: Spelling) => Given,
  ) {
    const {pragmas} = start;
    const alone = {...settings, target: {name: ''}, pragmas, defines: [], scanOnly: false, isOneOfMany: false};
    this.run = new Run(alone, new Memory({}), {diagnostic: () => (this.isSound = false)});
    this.run.symbols.onNew = (symbol) => this.fetch(symbol);
    this.tokenizer = new Tokenizer(this.run);
    this.sizer = new Sizer(this.run, this.tokenizer.tape, (line, label) => this.observe(line, label));
    this.expander = new Expander(this.run, vocabulary, new SizerOracle(this.tokenizer, this.sizer));
    // The line that includes the file has come before it, and has the ordinal 0.
    this.expander.frames.lineCount = 1;
    this.sizer.location.moveTo(start.address);
  }

  /** It is hopeless if the file does more than define, and fails if a value is no number or a message is due. */
  summarize(blocks: readonly Block[]): Summary | 'failed' | 'hopeless' {
    try {
      for (const input of [{looksBinary: false}, ...blocks]) {
        for (const batch of this.expander.expand(input)) {
          if (batch.lines.some((line, i) => i < batch.count && !onlyDefines(line))) return 'hopeless';
          this.sizer.size(this.tokenizer.tokenize(batch));
          if (!this.isSound) return 'failed';
        }
      }
    } catch (thrown) {
      if (thrown instanceof Failure) return 'failed';
      throw thrown;
    }
    const {run, sizer, expander} = this;
    const leavesTraces =
      run.isPreprocessed || expander.traps.numberedLines !== undefined || sizer.journal.taskCount > 0;
    return leavesTraces || expander.conditions.skipping ? 'failed' : this.summary();
  }

  private summary(): Summary {
    const {start, assignments, moves} = this;
    const reach = ({address, reserved}: Move): number => address + reserved;
    const furthest = moves.reduce((most, move) => (reach(move) > reach(most) ? move : most), moves[0]);
    const {frames, scopes, conditions} = this.expander;
    const {names} = this.run.symbols;
    const {location, beforeOrg, definer} = this.sizer;
    return {
      start,
      assignments,
      moves,
      tellingMoves: moves.filter((move) => move === furthest || move === moves.at(-1)),
      reserved: this.opening.reserved,
      beforeOrg,
      hasCondition: definer.hasPinned,
      characters: Buffer.from(names.characters.subarray(0, names.length)),
      mentions: this.givens.map((given, symbol) => this.mentionOf(symbol, given)),
      usedEarly: this.mentionsWith(SymbolFlag.UsedBeforeDefined),
      used: this.mentionsWith(SymbolFlag.Used),
      // Comments at the end have not come through.
      lastAddress: this.lastOrdinal === frames.lineCount - 1 ? location.startOffset : location.offset,
      lines: frames.lineCount - 1,
      bytes: frames.sourceBytes,
      blankLines: scopes.current,
      unclosed: conditions.unclosed,
    };
  }

  private spellingOf(symbol: number): Spelling {
    const {names} = this.run.symbols;
    const from = names.startOf(symbol);
    return {from, to: from + names.lengthOf(symbol), hash: names.hashOf(symbol)};
  }

  private mentionOf(symbol: number, given: number | undefined): Mention {
    const {from, to, hash} = this.spellingOf(symbol);
    return {from, to, hash, given, isVariable: (this.run.symbols.flagsOf(symbol) & SymbolFlag.Variable) !== 0};
  }

  private mentionsWith(flag: SymbolFlag): number[] {
    return [...this.givens.keys()].filter((symbol) => this.run.symbols.flagsOf(symbol) & flag);
  }

  /** A symbol from outside becomes a constant, so that a file which sets it again has no summary. */
  private fetch(symbol: number): void {
    const {symbols} = this.run;
    const {names} = symbols;
    const given = names.scopeOf(symbol) === GLOBAL ? this.givenFor(names.characters, this.spellingOf(symbol)) : 'unfit';
    if (given === 'unfit') this.isSound = false;
    this.givens.push(given === 'unfit' ? undefined : given);
    if (typeof given !== 'number' || symbols.isDefined(symbol)) return;
    symbols.define(symbol, given, false, NO_SECTION, {file: '', number: 0, pragmas: 0});
  }

  private observe(line: Line, label: number): void {
    const {operation, text, start, end, number, ordinal} = line;
    const {offset, startOffset, base} = this.sizer.location;
    const latest = this.moves.at(-1) ?? this.opening;
    latest.reserved += offset - startOffset;
    this.isSound &&= line.faults === undefined && base.length === 0;
    this.isSound &&= offset >= startOffset && latest.reserved < MOST_RESERVED;
    if (operation.traits & Trait.Conditional) this.followConditional(operation);
    if (operation.name === 'org') this.moves.push({address: offset, reserved: 0, line: {text, start, end, number}});
    if (label !== NO_LABEL) this.noteAssignment(label, number);
    this.lastOrdinal = ordinal;
  }

  private followConditional({name, traits}: Operation): void {
    const opens = (traits & Trait.Asks) !== 0;
    this.isSound &&= opens || this.openConditionals > 0;
    this.openConditionals += opens ? 1 : name === 'else' ? 0 : -1;
  }

  private noteAssignment(symbol: number, lineNumber: number): void {
    const value = this.run.symbols.valueOf(symbol);
    if (typeof value === 'number') this.assignments.push({mention: symbol, value, lineNumber});
    else this.isSound = false;
  }
}
