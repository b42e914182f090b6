import {traceOf} from '../../core/diagnostics/trace.js';
import {ByteWriter, MARGIN, Phrase} from '../../core/storage/byte-writer.js';
import {Char} from '../../core/text/characters.js';
import {readable, utf8ByteString} from '../../core/text/text.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {add} from '../../core/values/sum.js';
import type {Piece} from '../../formats/format.js';
import type {Program} from '../emit/program.js';
import {addressOf, finalValue, linesIn, written} from './lines.js';

/** Goes up only when a reader of the last version could misread the file. */
const VERSION = 1;

const ADDRESS = new Phrase('\n{"address":');
const LENGTH = new Phrase(',"length":');

const json = (value: unknown): string => utf8ByteString(JSON.stringify(value));

/** `--source-map`: for each line that gives bytes, where they go and where the line came from. */
export function* sourceMap(program: Program): Generator<Piece> {
  const line = linesIn(program);
  const out = new ByteWriter();
  let count = 0;
  // What stands before and after the line's number is the same for long stretches.
  let [file, section, origin] = ['', NO_SECTION, -1];
  let [before, after] = [new Phrase(''), new Phrase('')];

  function followContext(): void {
    if (line.file !== file || line.section !== section || count === 0) {
      ({file, section} = line);
      const name = section === NO_SECTION ? '' : `,"section":${json(readable(program.linkage.sections[section].name))}`;
      before = new Phrase(`${name},"file":${json(file)},"line":`);
    }
    if (line.origin === origin) return;
    origin = line.origin;
    after = new Phrase(`,"trace":${json(traceOf(program.sites.loadOrigin(origin)))}}`);
  }

  function writeRange(): void {
    followContext();
    const loadAddress = addressOf(program, line);
    const phased = line.phaseShift === 0 ? undefined : add(add(line.addressBase, line.addressOffset), line.phaseShift);
    const address = (phased === undefined ? undefined : finalValue(program, line, phased)) ?? loadAddress;
    out.reserve(MARGIN + before.length + after.length);
    if (count++ > 0) out.byte(Char.Comma);
    if (address === undefined) {
      out.text('\n{"length":');
    } else {
      out.phrase(ADDRESS);
      out.decimal(address);
      out.phrase(LENGTH);
    }
    out.decimal(line.length);
    if (loadAddress !== address && loadAddress !== undefined) out.text(`,"loadAddress":${loadAddress}`);
    out.phrase(before);
    out.decimal(line.number);
    out.phrase(after);
  }

  yield `{"version":${VERSION},"ranges":[`;
  yield* written(out, () => line.next() && (line.length > 0 && writeRange(), true));
  yield '\n]}\n';
}
