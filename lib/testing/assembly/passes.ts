import {DEFINITIONS} from '../../assembler/chain.js';
import {emit} from '../../assembler/emit/emitter.js';
import type {OutputFormat, Program} from '../../assembler/emit/program.js';
import {Expander} from '../../assembler/expand/expander.js';
import type {TestBlock} from '../../assembler/expand/test-block.js';
import {format, type Product} from '../../assembler/output/stage.js';
import {Block} from '../../assembler/read/block.js';
import type {Input} from '../../assembler/read/stage.js';
import {type Observer, Run} from '../../assembler/run.js';
import type {Define, Settings} from '../../assembler/settings.js';
import {STRUCT_INSTANCE} from '../../assembler/size/directives/structs.js';
import {SizerOracle} from '../../assembler/size/oracle.js';
import {Sizer} from '../../assembler/size/sizer.js';
import {Fault} from '../../core/diagnostics/fault.js';
import type {Origin} from '../../core/diagnostics/place.js';
import type {Host} from '../../core/host/host.js';
import {type Line, NO_LABEL} from '../../core/language/line.js';
import {Vocabulary} from '../../core/language/vocabulary.js';
import {SymbolFlag, type SymbolTable} from '../../core/values/symbols.js';
import {follow, witnessOf} from '../../flow/index.js';
import type {Demand, SourceLine} from '../source-line.js';
import {type OpenTest, testDirectives, type TestSink} from './directives.js';
import {LineCollector, symbolsUsedBy} from './line-collector.js';
import {checkQuestion} from './test-checks.js';
import {stillWanted, type Text, textsOf, unreadIn} from './texts.js';
import {momentOf, settleSymbols, Variables} from './variables.js';
import {WideningTokenizer} from './widening-tokenizer.js';

/** What one pair of passes gives. */
export interface Round {
  readonly program: Program;
  readonly lines: readonly SourceLine[];
}

interface KeptTest {
  readonly block: TestBlock;
  readonly moment: number;
  readonly directPage: number;
}

/**
 * Assembles a source in up to three rounds, each with both passes: the program, what follows its `end`, and the
 * tests. They share symbols and macros. As the program is finished first, nothing of the rest can change it.
 */
export class Passes implements TestSink {
  readonly run: Run;
  readonly tokenizer: WideningTokenizer;
  readonly kept: KeptTest[] = [];
  open: OpenTest | undefined = undefined;
  private readonly defines: Define[];
  private readonly expander: Expander;
  private sizer: Sizer;
  /** `--warn=flow` is for the program, so only the first round has one. */
  private witness: ReturnType<typeof witnessOf> | undefined;
  private collector: LineCollector;
  /** Those of the rounds that are finished. */
  private readonly earlierLabels = new Set<number>();
  private readonly origins = new Set<Origin>();
  private afterEnd: readonly Text[] = [];
  /** The variables that a macro counts on, as in `n set n+1`. */
  private readonly counters = new Set<number>();

  constructor(settings: Settings, host: Host, observer: Observer) {
    this.defines = [...settings.defines];
    const line = (heard: Line, label: number): void => (this.hear(heard, label), observer.line?.(heard, label));
    const own = {...settings, defines: this.defines, logsLines: true, keepsVersions: true};
    this.run = new Run(own, host, {...observer, line});
    this.tokenizer = new WideningTokenizer(this.run);
    this.witness = settings.checksFlow ? witnessOf(this.run, this.tokenizer.tape) : undefined;
    this.sizer = new Sizer(this.run, this.tokenizer.tape, this.witness);
    this.collector = new LineCollector(this.run);
    const vocabulary = new Vocabulary([...testDirectives(this), ...DEFINITIONS], STRUCT_INSTANCE);
    this.expander = new Expander(this.run, vocabulary, new SizerOracle(this.tokenizer, this.sizer));
  }

  get hasMoreAfterEnd(): boolean {
    return this.afterEnd.length > 0;
  }

  program(output: OutputFormat, inputs: Iterable<Input>): Round & Product {
    this.afterEnd = this.readUpToEnd(textsOf(inputs));
    const round = this.finishRound();
    return {...round, ...format(round.program, output)};
  }

  /** Readies the symbols for another round. */
  settledSymbols(): SymbolTable {
    settleSymbols(this.sizer.resolver);
    return this.run.symbols;
  }

  moreAfterEnd(address: number): Round {
    this.beginRound();
    this.sizer.location.moveTo(address);
    for (let texts = this.afterEnd; texts.length > 0; this.resume()) texts = this.readUpToEnd(texts);
    return this.finishRound();
  }

  /** Each is put at `address`. */
  tests(address: number): Round {
    this.beginRound();
    const variables = new Variables(this.run.symbols, this.counters);
    for (const {block, moment, directPage} of this.kept) {
      const open: OpenTest = (this.open = {address, directPage, progress: 'waiting'});
      variables.visit(moment, block.text, () => (this.resume(), block.replay(), this.read(new Block(''))));
      this.expander.finish();
      if (open.progress === 'ended') continue;
      this.run.reporter.report(
        new Fault('unclosed-block', 'this test stops short of its `endtest`').fatal(),
        block.opening,
      );
    }
    const round = this.finishRound();
    settleSymbols(round.program.resolver);
    variables.finish();
    return round;
  }

  keep(block: TestBlock): void {
    // To ask for it brings pass 1 up to this line.
    void this.expander.oracle;
    this.kept.push({block, moment: momentOf(this.run.symbols), directPage: this.sizer.directPage});
  }

  demand(demand: Demand): void {
    this.collector.demand = demand;
  }

  private hear(line: Line, label: number): void {
    const {symbols} = this.run;
    this.origins.add(line.origin);
    this.collector.hear(line, label);
    checkQuestion(line, this.earlierLabels, this.run.reporter);
    const isSet = label !== NO_LABEL && line.origin.kind === 'macro' && symbols.flagsOf(label) & SymbolFlag.Variable;
    if (isSet && symbolsUsedBy(line).includes(label)) this.counters.add(symbols.canonical(label));
  }

  /** Gives what is left. */
  private readUpToEnd(texts: Iterable<Text>): readonly Text[] {
    const {expander} = this;
    const rest: Text[] = [];
    for (const text of texts) {
      if (expander.ended) rest.push(text);
      else this.read(text);
    }
    expander.finish();
    expander.frames.clear();
    return expander.ended ? stillWanted([unreadIn(expander.frames.file), ...rest]) : [];
  }

  private read(text: Text): void {
    for (const batch of this.expander.expand(text)) this.sizer.size(this.tokenizer.tokenize(batch));
  }

  private resume(): void {
    this.expander.resume(new SizerOracle(this.tokenizer, this.sizer));
  }

  private beginRound(): void {
    const {run, sizer: earlier} = this;
    // An origin knows where its round has saved it, and this round has sites of its own.
    for (const origin of this.origins) origin.number = -1;
    this.defines.length = 0;
    this.witness = undefined;
    this.sizer = new Sizer(run, this.tokenizer.tape);
    this.sizer.directPage = earlier.directPage;
    for (const [name, struct] of earlier.structs.byName) this.sizer.structs.byName.set(name, struct);
    this.collector = new LineCollector(run);
    this.resume();
  }

  private finishRound(): Round {
    const program = emit(this.run, this.sizer.finish(), (code) => follow(code, this.witness));
    const lines = this.collector.linesOf(program);
    for (const {label} of lines) if (label) this.earlierLabels.add(label.symbol);
    return {program, lines};
  }
}
