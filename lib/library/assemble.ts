import {finished} from 'node:stream/promises';
import type {Program} from '../assembler/emit/program.js';
import {DEFAULT_LISTING_STYLE, listing, type ListingStyle} from '../assembler/reports/listing.js';
import {finalSymbolValue} from '../assembler/reports/symbols.js';
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {readable} from '../core/text/text.js';
import {GLOBAL} from '../core/values/symbol-names.js';
import {chunked, joined} from '../formats/pieces.js';
import type {AssembleOptions, ListingOptions} from './options.js';
import {Session} from './session.js';

export interface Assembly {
  /** The output file. */
  code: Uint8Array;
  /** The global symbols that have a value. In a section, that is the offset from its start. */
  symbols: Map<string, number>;
  /** The warnings. */
  diagnostics: Diagnostic[];
  /** Present if asked for. */
  listing?: string;
}

/**
 * Assembles a whole source. A string is taken as UTF-8.
 * Rejects with an `AssemblyError` if the source has errors, and with a `TypeError` if an option is wrong.
 */
export async function assemble(source: string | Uint8Array, options: AssembleOptions = {}): Promise<Assembly> {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    throw new TypeError('the source must be a string or a Uint8Array');
  }
  const style = options.listing ? styleFor(options.listing === true ? {} : options.listing) : undefined;
  const assembly: Assembly = {code: new Uint8Array(), symbols: new Map(), diagnostics: []};
  const {stream, run, diagnostics} = new Session(options, style !== undefined, ({program, code}) => {
    assembly.code = joined(code());
    assembly.symbols = globalSymbols(program);
    if (style) assembly.listing = readable(Buffer.from(joined(chunked(listing(program, style)))).toString('latin1'));
  });
  await finished(stream.end(source)).finally(() => run.close());
  return {...assembly, diagnostics};
}

function globalSymbols(program: Program): Map<string, number> {
  const {symbols} = program.resolver;
  const values = new Map<string, number>();
  for (const symbol of symbols.defined()) {
    if (symbols.names.scopeOf(symbol) !== GLOBAL) continue;
    const {value} = finalSymbolValue(program, symbols.versionOf(symbol).value);
    if (value !== undefined) values.set(readable(symbols.names.nameOf(symbol)), value);
  }
  return values;
}

function styleFor({symbols, fileNames, tabs, columns}: ListingOptions): ListingStyle {
  return {
    symbols: symbols === 'global' ? symbols : symbols ? 'all' : 'none',
    fileNames: fileNames ?? DEFAULT_LISTING_STYLE.fileNames,
    tabs: tabs ?? DEFAULT_LISTING_STYLE.tabs,
    columns: columns ?? DEFAULT_LISTING_STYLE.columns,
  };
}
