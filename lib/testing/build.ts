import type {OutputFormat, Program} from '../assembler/emit/program.js';
import type {Product} from '../assembler/output/stage.js';
import type {Input} from '../assembler/read/stage.js';
import {Fault} from '../core/diagnostics/fault.js';
import type {Place} from '../core/diagnostics/place.js';
import {FreeMemory, type Range} from './assembly/free-memory.js';
import type {Passes} from './assembly/passes.js';
import {stubsOf} from './assembly/stubs.js';
import {checkExpectations, checkLabels, checkRoom} from './assembly/test-checks.js';
import {dataAreaOf} from './data-area.js';
import type {SourceLine} from './source-line.js';

type Lines = readonly SourceLine[];

export interface Test {
  readonly name: string;
  /** Of its `test` line. */
  readonly place: Place;
  readonly lines: Lines;
  /** The program or, of several OS-9 modules, the one that the test stands in or after. */
  readonly subject: Lines;
  readonly entry: number;
  readonly stackTop: number;
  /** The one that its lines were assembled for. */
  readonly directPage: number;
  /** The replacement of each routine that has one. */
  readonly stubs: ReadonlyMap<number, number>;
}

export interface Suite {
  readonly tests: readonly Test[];
  /** What follows the program's `end`, besides tests. */
  readonly helpers: Lines;
  /** Those of the helpers and of the tests, for whoever wants their logs. */
  readonly programs: readonly Program[];
}

/** Splits lines before each one with this directive. What precedes the first goes with it. */
function splitAt(operation: string, lines: Lines): Lines[] {
  const starts = lines.flatMap((line, i) => (line.operation === operation ? i : [])).slice(1);
  return [0, ...starts].map((start, i) => lines.slice(start, starts[i]));
}

/** A program that has been assembled to be run. */
export class Build {
  readonly product: Product;
  readonly lines: Lines;
  /** Each has addresses from 0. A program that is not for OS-9 is one. */
  readonly modules: readonly Lines[];
  readonly isOs9: boolean;

  /** Throws `Failure` once the errors of the source are reported. */
  constructor(
    readonly passes: Passes,
    format: OutputFormat,
    inputs: Iterable<Input>,
  ) {
    const {lines, ...product} = passes.program(format, inputs);
    this.product = product;
    this.lines = lines;
    this.isOs9 = format.hasDataAddress === true;
    this.modules = this.isOs9 ? splitAt('mod', lines) : [lines];
  }

  /** It changes the symbols, so reports on the program come first. */
  assembleTests(): Suite {
    const {passes} = this;
    const programs: Program[] = [];
    const free = new FreeMemory();
    free.takeLines(this.lines);
    if (this.isOs9) {
      for (const module of this.modules) free.take(dataAreaOf(module));
      const labelled = this.lines.filter(({kind}) => kind !== 'variable');
      passes.tokenizer.farLabels = new Set(labelled.flatMap(({label}) => label?.symbol ?? []));
    }
    const inFreeMemory = (assemble: (address: number) => {program: Program; lines: Lines}): [Lines, Range] => {
      const room = free.find(passes.settledSymbols());
      if (!room) throw new Fault('no-room', 'the program leaves no memory free for a test');
      const {program, lines} = assemble(room.from);
      programs.push(program);
      return [lines, room];
    };

    let helpers: Lines = [];
    if (passes.hasMoreAfterEnd) {
      const [lines, room] = inFreeMemory((address) => passes.moreAfterEnd(address));
      checkRoom(lines, room, passes.run.reporter);
      free.takeLines((helpers = lines));
    }
    const tests = passes.kept.length > 0 ? this.testsIn(...inFreeMemory((address) => passes.tests(address))) : [];
    checkExpectations([this.lines, helpers, ...tests.map(({lines}) => lines)].flat(), passes.run.reporter);
    passes.run.reporter.requireSuccess();
    return {tests, helpers, programs};
  }

  private testsIn(allLines: Lines, room: Range): Test[] {
    const {kept, run} = this.passes;
    const tests = splitAt('test', allLines).flatMap((lines, i): Test[] => {
      const demand = lines.at(0)?.demand;
      if (demand?.kind !== 'test') return [];
      checkRoom(lines, room, run.reporter);
      const place = kept[i].block.opening;
      const subject = this.modules.findLast(([first]) => first?.place.ordinal < place.ordinal) ?? this.modules[0];
      const entry = lines.find(({bytes}) => bytes.length > 0)?.address ?? room.from;
      const {name, directPage} = demand;
      return [
        {name, place, lines, subject, entry, stackTop: room.from, directPage, stubs: stubsOf(lines, run.reporter)},
      ];
    });
    checkLabels(tests, [...this.lines, ...allLines], run.reporter);
    return tests;
  }
}
