// Where the instructions of a program lie: among its data, and in banks that may share addresses.
import type {CodeRun, CodeRuns} from '../../assembler/emit/code-runs.js';
import {Content, type Image, type Stretch} from '../../formats/image.js';

/** Consecutive instructions. Offsets count in the image's bytes. */
export interface Passage {
  readonly run: CodeRun;
  readonly end: number;
  /** Where the data ends that directly follows it in memory; `end` if there is none. */
  readonly dataEnd: number;
  /** What memory holds at `dataEnd`. */
  readonly then: Beyond;
  /** The index of the first passage of its bank: of what is in memory whenever it is. */
  readonly bank: number;
}

export const enum Beyond {
  Unknown,
  Code,
  Reserved,
}

/** Bytes at consecutive addresses. */
interface Block {
  end: number;
  isBeforeReserved: boolean;
}

function blocksOf(image: Image): Block[] {
  const blocks: Block[] = [];
  let before: Stretch | undefined;
  for (const stretch of image.stretches()) {
    if (stretch.content === Content.Org) continue;
    const adjoins = before?.section === stretch.section && before.address + before.length === stretch.address;
    const open = adjoins && before?.content === Content.Bytes ? blocks.at(-1) : undefined;
    const end = stretch.offset + stretch.length;
    if (stretch.content === Content.Reserved) {
      if (open) open.isBeforeReserved = true;
    } else {
      if (open) open.end = end;
      else blocks.push({end, isBeforeReserved: false});
    }
    before = stretch;
  }
  return blocks;
}

export function passagesOf({runs: allRuns, pieceOf}: CodeRuns, image: Image): Passage[] {
  const runs = allRuns.filter(({bytes}) => bytes === image.bytes);
  const blocks = blocksOf(image);
  let [block, bank] = [0, 0];
  return runs.map((run, i) => {
    const end = run.offset + run.length;
    while (blocks[block].end < end) block++;
    if (pieceOf[run.stretch] !== pieceOf[runs[bank].stretch]) bank = i;
    const {end: blockEnd, isBeforeReserved} = blocks[block];
    const next = runs.at(i + 1)?.offset ?? blockEnd;
    const then = next < blockEnd ? Beyond.Code : isBeforeReserved ? Beyond.Reserved : Beyond.Unknown;
    return {run, end, dataEnd: Math.min(next, blockEnd), then, bank};
  });
}
