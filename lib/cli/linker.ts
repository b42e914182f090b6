import {Fault, quoted} from '../core/diagnostics/fault.js';
import {WarningChoice} from '../core/diagnostics/warning-choice.js';
import {spellingOf} from '../core/text/file-names.js';
import {DEFAULT_OUTPUT} from '../formats/format.js';
import {chunked} from '../formats/pieces.js';
import {programNameFor} from '../formats/tape.js';
import {LINK_FORMATS, linkedFile, linkFormatNamed} from '../linker/formats.js';
import {linkProgram} from '../linker/link.js';
import {droppedSections, linkedRegions, linkMap} from '../linker/maps.js';
import type {LinkInput} from '../linker/units.js';
import {type Caller, diskOf, STANDARD} from './caller.js';
import {type CommonRequest, heedEnvironment, ignore, INFORMATION_FLAGS, MESSAGE_FLAGS} from './common-flags.js';
import {printInformation} from './information.js';
import {inputName, wholeFileNamed} from './inputs.js';
import {MEDIA_FLAGS, MediaRequest, memoryMapOutputs, requireDiskFormat, withDisk} from './media.js';
import {type Grammar, Parser} from './parser.js';
import {Terminal} from './terminal.js';
import {writeOutputs} from './writing/outputs.js';

/** What one command line of the linker asks for. */
class LinkRequest implements CommonRequest {
  readonly warnings = new WarningChoice();
  readonly media = new MediaRequest();
  readonly inputs: LinkInput[] = [];
  readonly libraryDirs: string[] = [];
  readonly sectionBases = new Map<string, number>();
  format = LINK_FORMATS[0];
  output: string | undefined = undefined;
  script: string | undefined = undefined;
  map: string | undefined = undefined;
  entry: number | string | undefined = undefined;
  sysroot = '/';
  dropsUnreached = false;
  listsDropped = false;
  information: CommonRequest['information'] = undefined;

  constructor(readonly terminal: Terminal) {}
}

function addressIn(text: string): number {
  if (/^\+?(?:0x|\$)?[\da-f]+$/i.test(text)) return parseInt(text.replace('$', ''), 16) & 0xffff;
  throw new Fault('bad-usage', `${quoted(text)} is not a hexadecimal address`);
}

function setBase({sectionBases}: LinkRequest, text: string): void {
  const [, name, address = '0'] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? [];
  sectionBases.set(spellingOf(name), addressIn(address));
}

const setFormat = (request: LinkRequest, name: string): void => void (request.format = linkFormatNamed(name));

// prettier-ignore
const GRAMMAR: Grammar<LinkRequest> = {
  name: 'lwlink-s',
  synopsis: '[options] file ...',
  description: 'Links object files and libraries for the 6809 and 6309, as lwlink does.',
  flags: {
    Output: [
      ['-o, --output=FILE', 'write the program to FILE (default: a.out)', (request, file) => (request.output = file)],
      ['-f, --format=NAME', LINK_FORMATS.map(({name}) => name).join(', '), setFormat],
      ['-b, --decb', 'CoCo LOADM file (the default)', (request) => setFormat(request, 'decb')],
      ['-r, --raw', 'just the bytes', (request) => setFormat(request, 'raw')],
      ['-F, --flex', 'FLEX binary', (request) => setFormat(request, 'flex')],
      ['-m, --map=FILE', 'list the sections and symbols', (request, file) => (request.map = file)],
    ],
    Layout: [
      ['-s, --script=FILE', 'place the sections as FILE says', (request, file) => (request.script = file)],
      ['--section-base=NAME=ADDRESS', 'without a script: load a section at this address', setBase],
      ['-e, --entry=SYMBOL', 'start at this symbol or address', (request, text) => (request.entry = /^[\d$]/.test(text) ? addressIn(text) : spellingOf(text))],
      ['--gc-sections', 'drop the sections that nothing reaches', (request) => (request.dropsUnreached = true)],
      ['--print-gc-sections', 'list those sections on standard error', (request) => (request.listsDropped = true)],
    ],
    Libraries: [
      ['-l, --library=NAME', 'take what is needed from libNAME.a', ({inputs}, name) => inputs.push({name, isLibrary: true})],
      ['-L, --library-path=DIR', 'look for libraries in DIR', ({libraryDirs}, folder) => libraryDirs.push(folder), 'may be empty'],
      ['--sysroot=DIR', 'what a leading = of such a folder stands for', (request, folder) => (request.sysroot = folder), 'may be empty'],
    ],
    Media: MEDIA_FLAGS,
    Messages: MESSAGE_FLAGS,
    Other: [['-d, --debug', 'accepted and ignored', ignore], ...INFORMATION_FLAGS],
  },
  onOperand: ({inputs}, name) => inputs.push({name}),
  remarks: 'As a file, - is standard input or standard output.',
  examples: [
    'lwlink-s -o game.bin main.o sound.o',
    'lwlink-s --script=game.link --map=game.map -L. -lgfx --disk=game.dsk,GAME.BIN main.o',
    'lwasm-s --obj main.asm | lwlink-s --raw -o - - > rom.bin',
  ],
};

export class LinkerCommand {
  private readonly parser = new Parser(GRAMMAR);

  /** Gives the exit status. */
  run(args: readonly string[], caller: Caller): Promise<number> {
    const terminal = new Terminal(caller, GRAMMAR.name);
    return terminal.attempt(() => {
      const request = new LinkRequest(terminal);
      this.parser.parse(args, request);
      heedEnvironment(request, caller.environment);
      return request.information
        ? printInformation(request.information, this.parser, caller)
        : carryOut(request, caller);
    });
  }
}

function carryOut(request: LinkRequest, caller: Caller): Promise<void> {
  const {media, map, terminal} = request;
  const output = request.output ?? (media.disk ? undefined : DEFAULT_OUTPUT);
  if (request.inputs.length === 0) {
    throw new Fault('bad-usage', 'there is no file to link').note('--help lists the options');
  }
  if (output === STANDARD && [map, media.memoryMap].includes(STANDARD)) {
    throw new Fault('bad-usage', 'the program and a map cannot both go to standard output').note(
      'give one of them a file',
    );
  }
  requireDiskFormat(media, request.format);
  const disk = diskOf(caller);
  const outputName = output === undefined || output === STANDARD ? DEFAULT_OUTPUT : output;
  const settings = {
    ...request,
    inputs: request.inputs.map((input) =>
      input.name === STANDARD && !input.isLibrary
        ? {name: inputName(STANDARD), contents: wholeFileNamed(STANDARD, disk)}
        : input,
    ),
    libraryDirs: request.libraryDirs.map((folder) =>
      folder.startsWith('=') ? `${request.sysroot}/${folder.slice(1)}` : folder,
    ),
    isForDisk: media.disk !== undefined,
    outputName,
    programName: programNameFor(media.name, outputName),
  };
  const program = linkProgram(settings, disk, (diagnostic) => terminal.show(diagnostic));
  if (request.listsDropped) terminal.print(droppedSections(program));
  const code = (): Iterable<Uint8Array> => chunked(linkedFile(program));
  const outputs = [
    ...(output === undefined ? [] : [{name: output, chunks: code}]),
    ...(map === undefined ? [] : [{name: map, chunks: () => chunked(linkMap(program))}]),
    ...memoryMapOutputs(media, () => linkedRegions(program)),
  ];
  return withDisk(media, code, caller, (more) => writeOutputs([...outputs, ...more], caller, disk));
}
