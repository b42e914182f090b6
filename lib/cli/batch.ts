import {Fault} from '../core/diagnostics/fault.js';
import {Origin, type Place} from '../core/diagnostics/place.js';
import {Disk} from '../core/host/disk.js';
import {Decoder} from '../core/text/decoder.js';
import {bytesOf, readable} from '../core/text/text.js';
import {chunksNamed} from './inputs.js';
import {inputName} from './request.js';

/** One command line of a batch file. */
export interface BatchLine {
  readonly place: Place;
  /** Throws a `Fault` if the line's quotes do not pair up. */
  readonly words: () => string[];
}

export function* batchLines(name: string): Generator<BatchLine> {
  const decoder = new Decoder();
  const source = Array.from(chunksNamed(name, new Disk()), (chunk) => decoder.write(chunk)).join('') + decoder.end();
  const file = inputName(name);
  const origin = new Origin('source', file, undefined);
  for (const [ordinal, line] of source.split('\n').entries()) {
    if (/^\s*(?:#|$)/.test(line)) continue;
    const place = {
      file,
      number: ordinal + 1,
      origin,
      ordinal,
      pragmas: 0,
      text: bytesOf(line),
      start: 0,
      end: line.length,
    };
    yield {place, words: () => splitWords(readable(line))};
  }
}

/**
 * A batch of small jobs is over before V8's most thorough optimizations have paid for themselves.
 * Loading `node:v8` takes time too, so single jobs go without.
 */
export async function tuneForManyJobs(): Promise<void> {
  const {setFlagsFromString} = await import('node:v8');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100 --no-turbo-loop-peeling --no-use-osr');
}

const PART = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)|([^ \t'"\\]+)|[ \t]+(?:#.*)?/gsy;

/** Splits a line as a shell would, without expanding anything. */
function splitWords(line: string): string[] {
  const words: string[] = [];
  let isInWord = false;
  let end = 0;
  for (const {0: whole, 1: single, 2: double, 3: escaped, 4: bare} of line.matchAll(PART)) {
    const part: string | undefined = single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? bare;
    if (part !== undefined) words.push((isInWord ? words.pop() : '') + part);
    isInWord = part !== undefined;
    end += whole.length;
  }
  if (end < line.length) {
    throw new Fault(
      'bad-usage',
      line[end] === '\\' ? 'a command cannot go on to the next line' : 'this quote is not closed',
      end,
    );
  }
  return words;
}
