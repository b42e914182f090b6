import {FORMATS} from '../assembler/output/formats.js';
import type {ListingStyle} from '../assembler/reports/listing.js';
import type {Limits} from '../assembler/settings.js';
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {ERROR_FORMATS} from '../core/diagnostics/render.js';
import {type ReportName, type Request, STANDARD} from './request.js';

type Action = (request: Request, value: string) => void;

/** `-o, --output=FILE` needs a value. `-l, --list[=FILE]` has one only if it is attached. */
export type Flag = readonly [spelling: string, description: string, action: Action];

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
const ignore: Action = () => undefined;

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

function setErrorFormat(request: Request, name: string): void {
  const style = ERROR_FORMATS.find((known) => known === name);
  if (!style) {
    throw new Fault('bad-usage', `${quoted(name)} is not an error format`).note(`they are ${ERROR_FORMATS.join(', ')}`);
  }
  request.errorFormat = style;
}

// prettier-ignore
export const FLAGS: Readonly<Record<string, readonly Flag[]>> = {
  Output: [
    ['-o, --output=FILE', 'write the code to FILE (default: standard output)', setOutput],
    ['--no-output', 'assemble, but write no code', (request) => (request.writesCode = false)],
    ['-f, --format=NAME', FORMATS.map(({name}) => name).join(', '), ({configuration}, name) => configuration.setFormat(name)],
    ['-b, --decb', 'CoCo LOADM file (the default)', format('decb')],
    ['-r, --raw', 'just the bytes', format('raw')],
    ['--abs', 'memory from the lowest address on', format('abs')],
    ['--dragon', 'DragonDOS binary', format('dragon')],
    ['-F, --flex', 'FLEX binary', format('flex')],
    ['--obj', 'object file for lwlink', format('obj')],
  ],
  Source: [
    ['-3, --6309', 'allow 6309 instructions (the default)', pragma('6309')],
    ['-9, --6809', 'allow 6809 instructions only', pragma('6809')],
    ['--6800compat', 'allow 6800 mnemonics', pragma('6800compat')],
    ['-D, --define=NAME[=VALUE]', 'define a symbol, as 1 if no value is given', define],
    ['-I, --includedir=DIR', 'look for includes in DIR too', ({configuration}, folder) => configuration.includeDirs.push(folder)],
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
  ],
  Messages: [
    ['--error-format=STYLE', ERROR_FORMATS.join(', '), setErrorFormat],
    ['--warn=NAMES', 'give these optional warnings, or `all`', ({configuration}, names) => configuration.enableWarnings(names)],
    ['--no-warn=NAMES', 'silence these warnings', ({configuration}, names) => configuration.silenceWarnings(names)],
    ['--warn-error', 'fail if there is a warning', ({configuration}) => (configuration.warningsFail = true)],
  ],
  Limits: [
    ['--max-depth=N', 'macros inside macros (100000)', limit('maxDepth')],
    ['--max-expansion=BYTES', 'text expanded from one source line (64M)', limit('maxExpansion')],
    ['--max-output=BYTES', 'size of the output (1G)', limit('maxOutput')],
    ['--max-errors=N', 'errors before the run stops (100; 0 for no limit)', limit('maxErrors')],
  ],
  Other: [
    ['--batch=FILE', 'run each line of FILE as a command line, in one process', (request, file) => (request.batch = file)],
    ['-d, --debug[=LEVEL]', 'accepted and ignored', ignore],
    ['--unicorns', 'accepted and ignored', ignore],
    ['-?, --help', 'show this help', (request) => (request.information ??= 'help')],
    ['--usage', 'show a short summary', (request) => (request.information ??= 'usage')],
    ['-V, --version', 'show the version', (request) => (request.information ??= 'version')],
  ],
};
