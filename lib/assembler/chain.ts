// The whole assembler: the command, `assemble` and `createAssembler` all run this chain.
import {flushable, none} from 'stream-chain/defs.js';
import {type Batch, END_OF_INPUT} from '../core/language/line.js';
import {Vocabulary} from '../core/language/vocabulary.js';
import {follow, witnessOf} from '../flow/index.js';
import {emit} from './emit/emitter.js';
import type {OutputFormat, Program} from './emit/program.js';
import {EXPAND_DIRECTIVES} from './expand/directives/index.js';
import {Expander} from './expand/expander.js';
import type {Intermediate} from './intermediate/intermediate.js';
import {format, type Product} from './output/stage.js';
import {type Block, LineCutter} from './read/block.js';
import {type Input, InputDecoder, inputFor, type SourceStart} from './read/stage.js';
import type {Run} from './run.js';
import {DIRECTIVES} from './size/directives/index.js';
import {STRUCT_INSTANCE} from './size/directives/structs.js';
import {MNEMONICS} from './size/instructions.js';
import {SizerOracle} from './size/oracle.js';
import {Sizer} from './size/sizer.js';
import {Tokenizer} from './tokenize/tokenizer.js';

export const DEFINITIONS = [...MNEMONICS, ...EXPAND_DIRECTIVES, ...DIRECTIVES];
export const VOCABULARY = new Vocabulary(DEFINITIONS, STRUCT_INSTANCE);

type Lines = Batch | typeof END_OF_INPUT;

export type Stage = (input: never) => unknown;

interface Passes {
  readonly expander: Expander;
  readonly tokenizer: Tokenizer;
  readonly sizer: Sizer;
  readonly secondPass: (intermediate: Intermediate) => Program;
}

function passesOf(run: Run): Passes {
  const tokenizer = new Tokenizer(run);
  const witness = run.settings.checksFlow ? witnessOf(run, tokenizer.tape) : undefined;
  const sizer = new Sizer(run, tokenizer.tape, witness);
  const expander = new Expander(run, VOCABULARY, new SizerOracle(tokenizer, sizer));
  return {
    expander,
    tokenizer,
    sizer,
    secondPass: (intermediate) => emit(run, intermediate, (code) => follow(code, witness)),
  };
}

/**
 * The stages, for stream-chain to join. `splitLines` cuts text into blocks of whole lines.
 *
 * From expand on they are adjacent functions, which are joined without buffers. So a batch has been
 * sized by the time expand resumes, and expand can ask the oracle about it.
 */
export function stages<Splitter>(
  run: Run,
  output: OutputFormat,
  splitLines: Splitter,
  deliver: (product: Product) => unknown,
): (Stage | Splitter)[] {
  const decoder = new InputDecoder();
  const {expander, tokenizer, sizer, secondPass} = passesOf(run);
  return [
    flushable(
      (input: Input) => decoder.decode(input),
      () => decoder.finish(),
    ),
    splitLines,
    flushable(
      (input: Block | SourceStart): unknown => expander.expand(input),
      () => expander.finish(),
    ),
    (lines: Lines) => (lines === END_OF_INPUT ? lines : tokenizer.tokenize(lines)),
    (lines: Lines) => (lines === END_OF_INPUT ? sizer.finish() : (sizer.size(lines), none)),
    secondPass,
    (program: Program) => format(program, output),
    deliver,
  ];
}

/** The same stages in a loop, for a source that is too short to pay for streams. */
export function assembleAtOnce(run: Run, output: OutputFormat, inputs: readonly Input[]): Product {
  const decoder = new InputDecoder();
  const cutter = new LineCutter();
  const {expander, tokenizer, sizer, secondPass} = passesOf(run);
  for (let i = 0; i <= inputs.length; i++) {
    for (const text of i < inputs.length ? decoder.decode(inputs[i]) : decoder.finish()) {
      const lines = cutter.cut(text);
      if (lines === undefined) continue;
      for (const batch of expander.expand(inputFor(lines, run.allocator))) sizer.size(tokenizer.tokenize(batch));
    }
  }
  expander.finish();
  return format(secondPass(sizer.finish()), output);
}
