import {FORMATS} from '../../assembler/output/formats.js';
import type {ListingStyle} from '../../assembler/reports/listing.js';
import type {Limits} from '../../assembler/settings.js';
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {within} from '../../core/host/paths.js';
import {STANDARD} from '../caller.js';
import {ignore, INFORMATION_FLAGS, MESSAGE_FLAGS} from '../common-flags.js';
import {MEDIA_FLAGS} from '../media.js';
import type {Grammar} from '../parser.js';
import {MACHINE_FLAGS} from '../testing/flags.js';
import type {ReportName, Request} from './request.js';

type Action = (request: Request, value: string) => void;

const format =
  (name: string): Action =>
  ({configuration}) =>
    configuration.setFormat(name);
const pragma =
  (name: string): Action =>
  ({configuration}) =>
    configuration.addPragmas(name);
const report =
  (name: ReportName): Action =>
  ({reports}, file) =>
    reports.set(name, file || STANDARD);

const listingStyle =
  (change: (value: string, style: ListingStyle) => Partial<ListingStyle>): Action =>
  (request, value) => {
    request.listingStyle = {...request.listingStyle, ...change(value, request.listingStyle)};
  };

const scan =
  (wanted: Request['scan'], allowsMissingIncludes: boolean): Action =>
  (request) => {
    if (request.scan !== 'expandedSource') request.scan = wanted;
    request.allowsMissingIncludes ||= allowsMissingIncludes;
  };

const UNITS = ['', 'k', 'm', 'g'];

const limit =
  (name: keyof Limits): Action =>
  ({configuration}, value) => {
    const [, digits, unit] = /^(\d+) ?(?:([kmg])(?:i?b)?)?$/i.exec(value.replace(/[,_]/g, '')) ?? [];
    if (!digits) {
      throw new Fault('bad-usage', `a limit must be a whole number, such as 500 or 64M, not ${quoted(value)}`);
    }
    configuration.setLimit(name, Number(digits) * 1024 ** UNITS.indexOf(unit?.toLowerCase() ?? ''));
  };

const WIDEST_COLUMN = 1000;
const columnIn = (text: string): number => Math.min(Math.abs(parseInt(text, 10)) || 0, WIDEST_COLUMN);

function define({configuration}: Request, text: string): void {
  const [, name, value = '1'] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? [];
  configuration.define(name, value);
}

function setOutput(request: Request, file: string): void {
  request.output = file;
  request.writesCode = true;
}

// prettier-ignore
const FLAGS: Grammar<Request>['flags'] = {
  Output: [
    ['-o, --output=FILE', 'write the code to FILE (default: standard output)', setOutput],
    ['--no-output', 'assemble, but write no code', (request) => (request.writesCode = false)],
    ['-f, --format=NAME', FORMATS.map(({name}) => name).join(', '), ({configuration}, name) => configuration.setFormat(name)],
    ['-b, --decb', 'CoCo LOADM file (the default)', format('decb')],
    ['-r, --raw', 'just the bytes', format('raw')],
    ['--abs', 'memory from the lowest address on', format('abs')],
    ['--dragon', 'DragonDOS binary', format('dragon')],
    ['-F, --flex', 'FLEX binary', format('flex')],
    ['--obj', 'object file for the linker', format('obj')],
  ],
  Source: [
    ['-3, --6309', 'allow 6309 instructions (the default)', pragma('6309')],
    ['-9, --6809', 'allow 6809 instructions only', pragma('6809')],
    ['--6800compat', 'allow 6800 mnemonics', pragma('6800compat')],
    ['-D, --define=NAME[=VALUE]', 'define a symbol, as 1 if no value is given', define],
    ['-I, --includedir=DIR', 'look for includes in DIR too', ({configuration}, folder) => configuration.includeDirs.push(folder), 'may be empty'],
    ['-p, --pragma=NAMES', 'start with these pragmas', ({configuration}, names) => configuration.addPragmas(names)],
  ],
  Reports: [
    ['-l, --list[=FILE]', 'listing', report('listing')],
    ['-s, --symbols', 'end the listing with the symbol table', listingStyle((_, {symbols}) => ({symbols: symbols === 'none' ? 'all' : symbols}))],
    ['--symbols-nolocals', 'the same without local symbols', listingStyle(() => ({symbols: 'global'}))],
    ['--list-nofiles', 'leave file names out of the listing', listingStyle(() => ({fileNames: false}))],
    ['--listcol=L,M,O,C', 'list label, mnemonic, operand and comment at these columns', listingStyle((text) => ({columns: text.split(',').map(columnIn)}))],
    ['-t, --tabs=WIDTH', 'tab width in the listing; 0 keeps tabs', listingStyle((text) => ({tabs: columnIn(text)}))],
    ['-m, --map[=FILE]', 'symbol map for debuggers', report('map')],
    ['--symbol-dump[=FILE]', 'global symbols as source', report('symbolDump')],
    ['--source-map=FILE', 'the source line of each address, as JSON', report('sourceMap')],
    ['--depfile=FILE', 'Make rules for the output', report('depfile')],
    ['--depend', 'only print the files that the source reads', scan('dependencies', false)],
    ['--dependnoerr', 'the same, allowing missing includes', scan('dependencies', true)],
    ['-P, --preprocess', 'only print the source, expanded', scan('expandedSource', true)],
    ['--flatten', 'only print a plain source that gives the same bytes', (request) => (request.flattens = true)],
  ],
  Media: MEDIA_FLAGS,
  'Running and testing': MACHINE_FLAGS,
  Messages: MESSAGE_FLAGS,
  Limits: [
    ['--max-depth=N', 'macros inside macros (100000)', limit('maxDepth')],
    ['--max-expansion=BYTES', 'text expanded from one source line (64M)', limit('maxExpansion')],
    ['--max-output=BYTES', 'size of the output (1G)', limit('maxOutput')],
    ['--max-errors=N', 'errors before the run stops (100; 0 for no limit)', limit('maxErrors')],
  ],
  Builds: [
    ['--exec', 'run the rest of the line, with its calls of lwasm answered by one process', (request) => (request.runsCommand = true), 'ends the options'],
    ['--record=FILE', 'with --exec: write those calls to FILE, as a batch', (request, file) => (request.record = file)],
    ['--shims=DIR', 'write lasting commands named lwasm, lwlink, lwar and lwobjdump into DIR', (request, folder) => (request.shims = folder)],
    ['--batch=FILE', 'run each line of FILE as a command line, in one process', (request, file) => (request.batch = file)],
    ['-C, --directory=DIR', 'run in the folder DIR', (request, folder) => (request.folder = within(request.folder, folder))],
    ['--as-lwasm', "have lwasm's defaults: write a.out, and take no file for an empty source", (request) => (request.isLwasm = true)],
  ],
  Editors: [
    ['--lsp', 'be a language server on standard input and output', (request) => (request.servesEditor = true)],
    ['--dap', 'be a debug adapter on standard input and output', (request) => (request.servesDebugger = true)],
    ['--stdio', 'accepted, since editors add it', ignore],
    ['--clientProcessId=N', 'likewise', ignore],
  ],
  Other: [
    ['-d, --debug[=LEVEL]', 'accepted and ignored', ignore],
    ['--unicorns', 'accepted and ignored', ignore],
    ...INFORMATION_FLAGS,
  ],
};

export const ASSEMBLER_GRAMMAR: Grammar<Request> = {
  name: 'lwasm-s',
  synopsis: '[options] [file ...]',
  description: 'Assembles Motorola 6809 and Hitachi 6309 source, as lwasm does.',
  flags: FLAGS,
  remarks: 'With no file, or with -, the source is standard input. A report with no FILE goes to standard output.',
  examples: [
    'cat game.asm | lwasm-s > game.bin',
    'lwasm-s --raw -o rom.bin rom.asm',
    'cpp -x assembler-with-cpp game.S | lwasm-s --dragon -o game.bin',
    'lwasm-s -9 --format=os9 -Idefs -DLEVEL=2 --depfile=dir.d -ldir.lst -o dir dir.asm',
    'lwasm-s --exec make -j2',
  ],
};
