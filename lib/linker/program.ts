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
  readonly isTape?: boolean;
  /** Its data has an address space of its own. */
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
  /** The program goes straight onto a disk, to be run from there. */
  readonly isForDisk?: boolean;
  readonly outputName: string;
  readonly programName: string;
}

export const holdsBytes = ({section, size}: Part): boolean => !section.isBss && size > 0;

export const bytesOfPart = ({code, padding}: Part): Uint8Array =>
  padding.length === 0 ? code : Buffer.concat([code, padding]);

export const totalSize = (parts: readonly Part[]): number => parts.reduce((sum, {size}) => sum + size, 0);

export const covers = ({address, size}: Part, wanted: number): boolean => wanted >= address && wanted < address + size;

export const isCode = ({section}: Part): boolean => /code|text|^init$|^start$/i.test(section.name);

/** Cuts parts, in the order of the output, into the runs in which each lies next to the one before. */
export function runsOf(parts: readonly Part[]): Part[][] {
  const runs: Part[][] = [];
  parts.forEach((part, i) => {
    const before = i > 0 ? parts[i - 1] : undefined;
    const touches =
      before && (before.address + before.size === part.address || part.address + part.size === before.address);
    if (touches) runs[runs.length - 1].push(part);
    else runs.push([part]);
  });
  return runs;
}

/** For a format with a data area, the parts in it: `bss`, and what the script loads apart from the code. */
export function dataAreaOf({parts, settings}: LinkedProgram): Set<Part> {
  if (!settings.format.hasDataArea) return new Set();
  const apart = runsOf(parts.filter(holdsBytes)).filter((run, i) => i > 0 && !run.some(isCode));
  return new Set([...parts.filter(({section}) => section.isBss), ...apart.flat()]);
}
