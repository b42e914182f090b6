import {Configuration} from '../assembler/configuration.js';
import {DEFAULT_LISTING_STYLE, type ListingStyle} from '../assembler/reports/listing.js';
import type {ErrorFormat} from '../core/diagnostics/render.js';

/** As a file name: standard input or standard output. */
export const STANDARD = '-';

/** What messages call a file that is read. */
export const inputName = (name: string): string => (name === STANDARD ? '<stdin>' : name);

export type ReportName = 'symbolDump' | 'listing' | 'map' | 'depfile' | 'sourceMap';

/** What one command line asks for. */
export class Request {
  readonly configuration = new Configuration();
  files: string[] = [];
  output: string | undefined = undefined;
  writesCode = true;
  /** Where each report goes. */
  readonly reports = new Map<ReportName, string>();
  listingStyle: ListingStyle = DEFAULT_LISTING_STYLE;
  /** Set if the source is only to be read, for this report. */
  scan: 'dependencies' | 'expandedSource' | undefined = undefined;
  allowsMissingIncludes = false;
  errorFormat: ErrorFormat = 'lwasm';
  batch: string | undefined = undefined;
  isInBatch = false;
  /** Set if this is all that is wanted. */
  information: 'help' | 'usage' | 'version' | undefined = undefined;
}
