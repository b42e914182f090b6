import {traceOf} from '../../core/diagnostics/trace.js';
import {readable, utf8ByteString} from '../../core/text/text.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {add} from '../../core/values/sum.js';
import type {Program} from '../emit/program.js';
import {assembledLines, finalValue} from './lines.js';

/** Goes up only when a reader of the last version could misread the file. */
const VERSION = 1;

/** `--source-map`: for each line that gives bytes, where they go and where the line came from. */
export function* sourceMap(program: Program): Generator<string> {
  yield `{"version":${VERSION},"ranges":[`;
  let separator = '\n';
  for (const {line, length} of assembledLines(program)) {
    if (length === 0) continue;
    const loadAddress = finalValue(program, line, line.address);
    const address = finalValue(program, line, add(line.address, line.phaseShift)) ?? loadAddress;
    const range = {
      address,
      length,
      loadAddress: loadAddress === address ? undefined : loadAddress,
      section: line.section === NO_SECTION ? undefined : readable(program.linkage.sections[line.section].name),
      file: line.file,
      line: line.number,
      trace: line.origin ? traceOf(line.origin) : [],
    };
    yield separator + utf8ByteString(JSON.stringify(range));
    separator = ',\n';
  }
  yield '\n]}\n';
}
