import {assembleAtOnce, stages} from '../../assembler/chain.js';
import type {OutputFormat} from '../../assembler/emit/program.js';
import type {Product} from '../../assembler/output/stage.js';
import {type Input, LINE_SPLITTING} from '../../assembler/read/stage.js';
import type {Run} from '../../assembler/run.js';

/** For a source of less than this, setting up streams would take longer than assembling it. */
const WORTH_STREAMING = 1 << 20;

type Deliver = (product: Product) => Promise<void>;

/** Runs the input through the chain. */
export async function drive(run: Run, output: OutputFormat, input: Generator<Input>, deliver: Deliver): Promise<void> {
  try {
    const opening: Input[] = [];
    for (let size = 0; size < WORTH_STREAMING;) {
      const next = input.next();
      if (next.done) return await deliver(assembleAtOnce(run, output, opening));
      opening.push(next.value);
      if (next.value instanceof Uint8Array) size += next.value.length;
    }
    await runStreaming(run, output, [opening, input], deliver);
  } catch (thrown) {
    throw run.failureFor(thrown);
  } finally {
    input.return(undefined);
    run.close();
  }
}

async function runStreaming(
  run: Run,
  output: OutputFormat,
  parts: readonly Iterable<Input>[],
  deliver: Deliver,
): Promise<void> {
  const {lineSplitter, streamOf} = await import('../../assembler/streams.js');
  const chain = streamOf(run, stages(run, output, lineSplitter(LINE_SPLITTING), deliver));
  // A write that an error cuts short may never call back.
  let wake = (): void => undefined;
  chain
    .on('error', () => undefined)
    .once('close', () => wake())
    .resume();
  for (const part of parts) {
    for (const input of part) {
      await new Promise<void>((resolve) => chain.write(input, (wake = () => resolve())));
      if (chain.errored) throw chain.errored;
    }
  }
  await new Promise<void>((resolve) => chain.end().once('close', resolve));
  if (chain.errored) throw chain.errored;
}
