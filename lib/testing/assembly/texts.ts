// What expand takes, and which of it still counts after an `end`.
import type {FileFrame} from '../../assembler/expand/frames.js';
import {Block, LineCutter} from '../../assembler/read/block.js';
import {type Input, InputDecoder, inputFor, type SourceStart} from '../../assembler/read/stage.js';
import {byteString} from '../../core/text/text.js';

export type Text = Block | SourceStart;

export function* textsOf(inputs: Iterable<Input>): Generator<Text> {
  const decoder = new InputDecoder();
  const cutter = new LineCutter();
  function* cut(texts: Iterable<string>): Generator<Text> {
    for (const text of texts) {
      const lines = cutter.cut(text);
      if (lines !== undefined) yield inputFor(lines);
    }
  }
  for (const input of inputs) yield* cut(decoder.decode(input));
  yield* cut(decoder.finish());
}

/** The lines of its latest block that a file has not come to. */
export const unreadIn = ({block: {bytes}, position}: FileFrame): Block =>
  new Block(byteString(bytes, position, bytes.length));

const TEST_LINE = /^\S*[ \t]+test[ \t]+"/im;

const hasTest = (text: Text): boolean =>
  text instanceof Block && TEST_LINE.test(byteString(text.bytes, 0, text.bytes.length));

/** Of all that follows an `end`: the later files, and the rest of its own if that has a test. Mostly it is no source. */
export function stillWanted(rest: readonly Text[]): readonly Text[] {
  const next = rest.findIndex((text) => !(text instanceof Block));
  const ownCount = next < 0 ? rest.length : next;
  return rest.slice(0, ownCount).some(hasTest) ? rest : rest.slice(ownCount);
}
