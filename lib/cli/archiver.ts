import path from 'node:path';
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {didYouMean} from '../core/diagnostics/suggest.js';
import type {Disk} from '../core/host/disk.js';
import {realPath, statIfPresent, windowsDevice, within} from '../core/host/paths.js';
import {fileNameOf, spellingOf} from '../core/text/file-names.js';
import {hex, readable} from '../core/text/text.js';
import {ARCHIVE_MAGIC, type ArchiveMember, readArchive, writeArchive} from '../formats/archive.js';
import {startsWith} from '../formats/byte-reader.js';
import {chunked} from '../formats/pieces.js';
import {type Caller, diskOf, STANDARD} from './caller.js';
import {type CommonRequest, ignore, INFORMATION_FLAGS} from './common-flags.js';
import {printInformation} from './information.js';
import {inputName, wholeFileNamed} from './inputs.js';
import {type Grammar, Parser} from './parser.js';
import {Terminal} from './terminal.js';
import {holding, presentContents} from './writing/lock.js';
import {type Output, writeOutputs} from './writing/outputs.js';
import {endOfLinks} from './writing/replacement.js';

interface ArchiveRequest extends Pick<CommonRequest, 'information'> {
  operation?: (job: ArchiveJob) => Promise<void>;
  merges?: boolean;
  dropsFolders?: boolean;
}

class ArchiveJob {
  private readonly disk: Disk;

  constructor(
    private readonly request: ArchiveRequest,
    private readonly archive: string,
    private readonly files: readonly string[],
    private readonly caller: Caller,
  ) {
    this.disk = diskOf(caller);
  }

  list(): Promise<void> {
    const lines = this.members().map(({name, contents}) => `${name}: ${hex(contents.length, 4).toLowerCase()} bytes\n`);
    return writeOutputs([{name: STANDARD, chunks: () => chunked(lines)}], this.caller, this.disk);
  }

  extract(): Promise<void> {
    const found = new Map(this.members().map(({name, contents}) => [this.stored(name), contents]));
    const wanted = new Set(
      this.files.length > 0 ? this.files.map((file) => this.stored(spellingOf(file))) : found.keys(),
    );
    const outputs = Array.from(wanted, (name): Output => {
      const contents = found.get(name);
      if (contents) return {name: this.placeFor(fileNameOf(name)), chunks: () => [contents]};
      throw new Fault('cannot-read', `${quoted(this.archive)} has no member ${quoted(readable(name))}`).note(
        didYouMean(name, found.keys()),
      );
    });
    return writeOutputs(outputs, this.caller, this.disk);
  }

  /** `keep` says which of the present members stay; without it, the present file is not even read. */
  change(keep?: (members: ArchiveMember[]) => ArchiveMember[]): Promise<void> {
    const {archive, caller, disk} = this;
    const added = this.files.flatMap((file) => {
      const contents = wholeFileNamed(file, disk);
      const isMerged = this.request.merges && startsWith(contents, ARCHIVE_MAGIC);
      return isMerged ? readArchive(contents, file) : [{name: this.stored(spellingOf(file)), contents}];
    });
    const write = (members: ArchiveMember[], beforeCommit?: () => void): Promise<void> =>
      writeOutputs(
        [{name: archive, chunks: () => chunked(writeArchive([...members, ...added])), beforeCommit}],
        caller,
        disk,
      );
    if (!keep || archive === STANDARD) return write(keep ? keep(this.members()) : []);
    return holding(archive, disk, caller.relay, (confirm) => {
      const present = presentContents(archive, caller);
      return write(present.length === 0 ? [] : keep(readArchive(present, archive)), confirm);
    });
  }

  replace(): Promise<void> {
    const replaced = new Set(this.files.map((file) => this.stored(spellingOf(file))));
    return this.change((members) =>
      members.map((member) => ({...member, name: this.stored(member.name)})).filter(({name}) => !replaced.has(name)),
    );
  }

  private members(): ArchiveMember[] {
    return readArchive(wholeFileNamed(this.archive, this.disk), inputName(this.archive));
  }

  private stored(name: string): string {
    return this.request.dropsFolders ? path.basename(name) : name;
  }

  /** A member goes only to a plain file below the current folder, also where links are on the way. */
  private placeFor(name: string): string {
    const here = realPath(this.caller.folder || '.');
    const refusal = (reason: string): Fault =>
      new Fault('cannot-write', `the member ${quoted(name)} ${reason}`).note('--nopaths extracts it into this folder');
    const spelled = within(here, name);
    const isOutside = (file: string): boolean => !file.startsWith(here.endsWith(path.sep) ? here : here + path.sep);
    if (path.isAbsolute(name) || isOutside(path.resolve(spelled))) {
      throw refusal('would be written outside the current folder');
    }
    if (!statIfPresent(path.dirname(spelled))) throw refusal('belongs in a folder that does not exist');
    if (isOutside(endOfLinks(spelled)) || windowsDevice(name) || statIfPresent(spelled)?.isFile() === false) {
      throw refusal('would be written outside the current folder, or to what is no file');
    }
    return name === STANDARD ? `./${name}` : name;
  }
}

const doing = (operation: ArchiveRequest['operation']) => (request: ArchiveRequest) => (request.operation = operation);

// prettier-ignore
const GRAMMAR: Grammar<ArchiveRequest> = {
  name: 'lwar-s',
  synopsis: 'operation [options] archive [file ...]',
  description: 'Keeps libraries of object files, as lwar does.',
  flags: {
    Operations: [
      ['-c, --create', 'make a new archive of the files', doing((job) => job.change())],
      ['-a, --add', 'add the files at its end', doing((job) => job.change((members) => members))],
      ['-r, --replace', 'the same, and remove the members of those names', doing((job) => job.replace())],
      ['-l, --list', 'list its members', doing((job) => job.list())],
      ['-x, --extract', 'write out those members, or all', doing((job) => job.extract())],
    ],
    Options: [
      ['-m, --merge', 'of a file that is an archive, add the members', (request) => (request.merges = true)],
      ['-n, --nopaths', 'leave the folders out of names', (request) => (request.dropsFolders = true)],
      ['-d, --debug', 'accepted and ignored', ignore],
      ...INFORMATION_FLAGS,
    ],
  },
  remarks: 'As the archive, - is standard input or standard output.',
  examples: ['lwar-s -c libgfx.a line.o fill.o', 'lwar-s -l libgfx.a'],
};

export class ArchiverCommand {
  private readonly parser = new Parser(GRAMMAR);

  /** Gives the exit status. */
  run(args: readonly string[], caller: Caller): Promise<number> {
    return new Terminal(caller, GRAMMAR.name).attempt(() => {
      const request: ArchiveRequest = {information: undefined};
      const [archive, ...files] = this.parser.parse(args, request);
      if (request.information) return printInformation(request.information, this.parser, caller);
      if (!request.operation || archive === undefined) {
        throw new Fault('bad-usage', 'an operation and an archive are needed').note('--help lists the operations');
      }
      return request.operation(new ArchiveJob(request, archive, files, caller));
    });
  }
}
