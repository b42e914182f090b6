// `--record`: the calls that the stubs noted, as a batch file.
import path from 'node:path';
import {asFault} from '../../core/diagnostics/fault.js';
import {realPath, statIfPresent} from '../../core/host/paths.js';
import {fileNameOf, spellingOf} from '../../core/text/file-names.js';
import {quotedWord} from '../assembler/batch.js';
import {ASSEMBLER_GRAMMAR} from '../assembler/flags.js';
import {Request} from '../assembler/request.js';
import {STANDARD} from '../caller.js';
import {Parser} from '../parser.js';

const HEADING = '# The calls of one build. `lwasm-s --batch=FILE`, in the folder where it began, repeats them.\n';

/** Where a recording began, seen from the folder of its file. Empty if that is the same. */
export const startOfRecording = (batch: Buffer): string =>
  fileNameOf(/^# It began in: (.*)$/m.exec(batch.toString('latin1'))?.[1] ?? '');

/** Why a batch cannot repeat a call, by what the call asks for. */
function obstacleTo(args: readonly string[], parser: Parser<Request>): string | undefined {
  const request = new Request({format: 'lwasm'}, '');
  try {
    request.files = parser.parse(args, request);
  } catch (thrown) {
    return asFault(thrown).message;
  }
  if (request.information || request.batch || request.runsCommand) return 'it is no single assembly';
  if (request.files.length === 0 || request.files.includes(STANDARD)) return 'its source was no file';
  if (args.some((arg) => /[\n\r]|\/dev\/fd\//.test(arg))) return 'an argument has a line end or names a descriptor';
  const writesToStdout =
    request.output === undefined ? !request.isLwasm && !request.media.disk : request.output === STANDARD;
  return writesToStdout && request.writesCode && !request.scan ? 'its code went to standard output' : undefined;
}

/** `noted` is a byte string. Folders are named from `start`, so that the file can move with the project. */
export function* recordedBatch(noted: string, start: string): Generator<string> {
  const parser = new Parser(ASSEMBLER_GRAMMAR);
  const words = noted.split('\0').map(fileNameOf);
  yield HEADING;
  for (let at = 0; at + 2 < words.length;) {
    const [count, folder] = [Number(words[at]), words[at + 1]];
    const args = words.slice(at + 2, (at += 2 + count));
    const relative = path.relative(start, statIfPresent(folder) ? realPath(folder) : folder);
    const obstacle = obstacleTo([...args, ...(/[\n\r]/.test(relative) ? [relative] : [])], parser);
    // With -o, lwasm's defaults change nothing.
    const needed = args.some((arg) => /^(?:-o|--output)/.test(arg)) ? args.filter((arg) => arg !== '--as-lwasm') : args;
    const line = [...(relative === '' ? [] : ['-C', relative]), ...needed].map(quotedWord).join(' ');
    yield `${spellingOf(obstacle ? `# not repeated, since ${obstacle}: ${line}`.replace(/[\n\r]/g, ' ') : line)}\n`;
  }
}
