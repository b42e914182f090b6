import {AssemblyError, type Diagnostic} from '../core/diagnostics/diagnostic.js';
import {Fault} from '../core/diagnostics/fault.js';
import {Failure} from '../core/diagnostics/reporter.js';
import {WarningChoice} from '../core/diagnostics/warning-choice.js';
import {Disk} from '../core/host/disk.js';
import {Memory} from '../core/host/memory.js';
import {spellingOf} from '../core/text/file-names.js';
import {readable} from '../core/text/text.js';
import {DEFAULT_OUTPUT} from '../formats/format.js';
import {chunked, joined} from '../formats/pieces.js';
import {programNameFor} from '../formats/tape.js';
import {linkedFile, linkFormatNamed} from '../linker/formats.js';
import {linkProgram} from '../linker/link.js';
import {linkMap} from '../linker/maps.js';
import type {LinkSettings} from '../linker/program.js';
import type {LinkOptions} from './options.js';
import {checkingOptions, chooseWarnings} from './session.js';

export interface Linking {
  /** The output file. */
  code: Uint8Array;
  /** The exported symbols, and those that the script defines, with their addresses. */
  symbols: Map<string, number>;
  /** The warnings. */
  diagnostics: Diagnostic[];
  /** Present if asked for. */
  map?: string;
}

function settingsFor(inputs: readonly (string | Uint8Array)[], options: LinkOptions): LinkSettings {
  const isInput = (input: unknown): boolean => typeof input === 'string' || input instanceof Uint8Array;
  if (!(inputs instanceof Array) || inputs.length === 0 || !inputs.every(isInput)) {
    throw new Fault('bad-usage', 'the inputs must be an array of paths and Uint8Arrays, with at least one');
  }
  const {entry, outputName = DEFAULT_OUTPUT} = options;
  const warnings = new WarningChoice();
  chooseWarnings(warnings, options);
  return {
    inputs: [
      ...inputs.map((input, i) =>
        typeof input === 'string' ? {name: input} : {name: `<input ${i + 1}>`, contents: input},
      ),
      ...(options.libraries ?? []).map((name) => ({name, isLibrary: true})),
    ],
    libraryDirs: options.libraryDirs ?? [],
    format: linkFormatNamed(options.format ?? 'decb'),
    script: options.script,
    sectionBases: new Map(
      Object.entries(options.sectionBases ?? {}).map(([name, base]) => [spellingOf(name), base & 0xffff]),
    ),
    entry: typeof entry === 'string' ? spellingOf(entry) : entry,
    dropsUnreached: options.gcSections === true,
    outputName,
    programName: programNameFor(options.name, outputName),
    warnings,
  };
}

/**
 * Links object files and archives, each given as a path or as bytes.
 * Rejects with an `AssemblyError` if they cannot be linked, and with a `TypeError` if an option is wrong.
 */
// eslint-disable-next-line @typescript-eslint/require-await -- it rejects, as `assemble` does, and never throws
export async function link(inputs: readonly (string | Uint8Array)[], options: LinkOptions = {}): Promise<Linking> {
  const settings = checkingOptions(() => settingsFor(inputs, options));
  const diagnostics: Diagnostic[] = [];
  try {
    const program = linkProgram(settings, options.files ? new Memory(options.files) : new Disk(), (found) =>
      diagnostics.push(found),
    );
    const symbols = new Map(Array.from(program.addresses.globals(), ([name, address]) => [readable(name), address]));
    const linking = {code: joined(chunked(linkedFile(program))), symbols, diagnostics};
    return options.map ? {...linking, map: readable([...linkMap(program)].join(''))} : linking;
  } catch (thrown) {
    throw thrown instanceof Failure ? new AssemblyError(diagnostics) : thrown;
  }
}
