import {Tokenizer} from '../../assembler/tokenize/tokenizer.js';
import {Mode, Width} from '../../core/language/addressing.js';
import type {Batch} from '../../core/language/line.js';
import {symbolsUsedBy} from './line-collector.js';

/** An OS-9 module is tested at address 0 with DP elsewhere, so `jsr label` must not become a direct address. */
export class WideningTokenizer extends Tokenizer {
  /** The labels of code, as opposed to the offsets of variables. */
  farLabels: ReadonlySet<number> = new Set();

  override tokenize(batch: Batch): Batch {
    const {farLabels} = this;
    const lines = farLabels.size > 0 ? batch.lines.slice(batch.from, batch.count) : [];
    super.tokenize(batch);
    for (const line of lines) {
      const isOpen = line.operation.instruction && line.mode === Mode.Address && line.width === Width.Auto;
      if (isOpen && symbolsUsedBy(line).some((symbol) => farLabels.has(symbol))) line.width = Width.Word;
    }
    return batch;
  }
}
