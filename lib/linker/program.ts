import type {ReportingPolicy} from '../core/diagnostics/reporter.js';
import type {Format, Loadable} from '../formats/format.js';
import type {Addresses} from './addresses.js';
import type {Script, StandardLayout} from './script.js';
import type {LinkInput, Part, Unit} from './units.js';

/** What a link gives: everything that formats and maps draw on. Its image has the parts that hold bytes. */
export interface LinkedProgram extends Loadable {
  readonly settings: LinkSettings;
  readonly script: Script;
  readonly units: readonly Unit[];
  /** In the order of the output. */
  readonly parts: readonly Part[];
  readonly addresses: Addresses;
}

export interface LinkFormat extends Format<LinkedProgram> {
  readonly layout: StandardLayout;
  /** The sections follow one another in the file, whatever their addresses. */
  readonly isRaw?: boolean;
  /** Its `bss` sections have an address space of their own. */
  readonly hasDataArea?: boolean;
}

export interface LinkSettings extends Pick<ReportingPolicy, 'warnings'> {
  readonly inputs: readonly LinkInput[];
  readonly libraryDirs: readonly string[];
  readonly format: LinkFormat;
  /** A path. */
  readonly script: string | undefined;
  /** By names that are byte strings. They count only without a script. */
  readonly sectionBases: ReadonlyMap<string, number>;
  /** An address, or a symbol as a byte string. It wins over the script's. */
  readonly entry: number | string | undefined;
  readonly dropsUnreached: boolean;
  readonly outputName: string;
  readonly programName: string;
}

export const holdsBytes = ({section, size}: Part): boolean => !section.isBss && size > 0;

export const bytesOfPart = ({code, padding}: Part): Uint8Array =>
  padding.length === 0 ? code : Buffer.concat([code, padding]);

export const totalSize = (parts: readonly Part[]): number => parts.reduce((sum, {size}) => sum + size, 0);
