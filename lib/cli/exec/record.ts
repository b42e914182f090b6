// `--record`: the calls that the stubs noted, as a batch file.
import fs from 'node:fs';
import path from 'node:path';
import {addToGroup} from '../../core/collections/groups.js';
import {asFault, type Fault} from '../../core/diagnostics/fault.js';
import {linesOf} from '../../core/diagnostics/text-file.js';
import {statIfPresent, within} from '../../core/host/paths.js';
import {fileNameOf, nativeName, spellingOf} from '../../core/text/file-names.js';
import {bytesOf} from '../../core/text/text.js';
import {batchLines, quotedWord} from '../assembler/batch.js';
import {ASSEMBLER_GRAMMAR} from '../assembler/flags.js';
import {Request} from '../assembler/request.js';
import {isPersonal, STANDARD} from '../caller.js';
import {Parser} from '../parser.js';
import {projectRootOf, realOrSame, withRelativePaths} from './portable-paths.js';

const HEADING = '# The calls of one build. `lwasm-s --batch=FILE`, in the folder where it began, repeats them.';
const BEGINNING = '# It began in: ';

/** A line of a batch file, as a byte string. */
interface Entry {
  readonly text: string;
  /** The same for two calls of which the later replaces the earlier. */
  readonly identity: string;
}

/** Where a recording began, seen from the folder of its file. Empty if that is the same. */
export const startOfRecording = (batch: Buffer): string =>
  fileNameOf(new RegExp(`^${BEGINNING}(.*)`, 'm').exec(batch.toString('latin1'))?.[1] ?? '');

/** Why a batch cannot repeat a call, by what the call asks for. */
function obstacleTo(request: Request, words: readonly string[]): string | undefined {
  if (request.information || request.batch || request.runsCommand) return 'it is no single assembly';
  if (request.files.length === 0 || request.files.includes(STANDARD)) return 'its source was no file';
  if (words.some((word) => /[\n\r]|\/dev\/fd\//.test(word))) return 'an argument has a line end or names a descriptor';
  const writesToStdout =
    request.output === undefined ? !request.isLwasm && !request.media.disk : request.output === STANDARD;
  return writesToStdout && request.writesCode && !request.scan ? 'its code went to standard output' : undefined;
}

function identityOf({folder, files, output, media, reports, scan}: Request): string {
  const full = (name = ''): string => realOrSame(path.resolve(realOrSame(folder), name));
  const products = output === undefined ? [media.disk?.image, ...reports.values()] : [output];
  return JSON.stringify([scan, media.name, [...files, ...products].map((name) => full(name))]);
}

class Recorder {
  private readonly parser = new Parser(ASSEMBLER_GRAMMAR);
  private readonly root: string;

  /** Both folders are real: where the build began, and where its batch file is. */
  constructor(
    private readonly start: string,
    home: string,
  ) {
    this.root = projectRootOf(start, home);
  }

  entryFor(args: readonly string[], folder: string): Entry {
    const relative = path.relative(this.start, folder);
    const request = this.requestOf(() => args, folder);
    const isParsed = request instanceof Request;
    const obstacle = isParsed ? obstacleTo(request, [...args, relative]) : request.message;
    const portable = withRelativePaths(args, folder, isParsed ? realOrSame(request.folder) : folder, this.root);
    // With -o, lwasm's defaults change nothing.
    const needed = portable.filter(
      (arg) => arg !== '--as-lwasm' || !args.some((other) => /^(?:-o|--output)/.test(other)),
    );
    const line = [...(relative === '' ? [] : ['-C', relative]), ...needed].map(quotedWord).join(' ');
    const text = spellingOf(obstacle ? `# not repeated, since ${obstacle}: ${line}`.replace(/[\n\r]/g, ' ') : line);
    return {text, identity: isParsed && !obstacle ? identityOf(request) : text};
  }

  /** The comments of an earlier file, and its jobs whose sources are still there. */
  *entriesIn(batch: Buffer): Generator<Entry> {
    for (const {text} of linesOf('', [batch])) {
      if (text === HEADING || text.startsWith(BEGINNING) || text === '') continue;
      const [job] = batchLines('', [bytesOf(text)]);
      const request = job && this.requestOf(job.words, this.start);
      if (!(request instanceof Request)) {
        yield {text, identity: text};
      } else if (request.files.every((name) => statIfPresent(within(request.folder, name)))) {
        yield {text, identity: identityOf(request)};
      }
    }
  }

  private requestOf(args: () => readonly string[], folder: string): Request | Fault {
    const request = new Request({format: 'lwasm'}, folder);
    try {
      request.files = this.parser.parse(args(), request);
      return request;
    } catch (thrown) {
      return asFault(thrown);
    }
  }
}

/** A build makes only what is out of date, so its calls take the places of their earlier selves, and the rest stay. */
function merged(earlier: readonly Entry[], calls: readonly Entry[]): readonly Entry[] {
  const due = new Map<string, Entry[]>();
  for (const call of calls) addToGroup(due, call.identity, call);
  if (earlier.every(({identity}) => due.has(identity))) return calls;
  const placed = new Set<string>();
  const updated = earlier.flatMap((entry) => {
    const later = due.get(entry.identity);
    return !later ? entry : placed.size < placed.add(entry.identity).size ? later : [];
  });
  return [...updated, ...calls.filter(({identity}) => !placed.has(identity))];
}

/** What `file` is to hold. `noted` is a byte string. Folders are named from `start`, where the build began. */
export function* recordedBatch(noted: string, start: string, file: string): Generator<string> {
  const isFile = file !== STANDARD && !isPersonal(file);
  const place = within(start, file);
  const home = isFile ? realOrSame(path.dirname(place)) : start;
  const recorder = new Recorder(start, home);
  const words = noted.split('\0').map(fileNameOf);
  const calls: Entry[] = [];
  for (let at = 0; at + 2 < words.length;) {
    const [count, folder] = [Number(words[at]), words[at + 1]];
    calls.push(recorder.entryFor(words.slice(at + 2, (at += 2 + count)), realOrSame(folder)));
  }
  const earlier = isFile && statIfPresent(place)?.isFile() ? fs.readFileSync(nativeName(place)) : Buffer.alloc(0);
  yield `${HEADING}\n`;
  if (home !== start && !/[\n\r]/.test(start)) yield `${BEGINNING}${spellingOf(path.relative(home, start))}\n`;
  for (const {text} of merged([...recorder.entriesIn(earlier)], calls)) yield `${text}\n`;
}
