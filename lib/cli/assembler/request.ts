import {Configuration} from '../../assembler/configuration.js';
import {DEFAULT_LISTING_STYLE, type ListingStyle} from '../../assembler/reports/listing.js';
import type {CommonRequest} from '../common-flags.js';
import {MediaRequest} from '../media.js';
import type {Terminal} from '../terminal.js';
import type {MachineRequest} from '../testing/flags.js';

export type ReportName = 'symbolDump' | 'listing' | 'map' | 'depfile' | 'sourceMap';

/** What one command line asks for. */
export class Request implements CommonRequest {
  readonly configuration = new Configuration();
  readonly warnings = this.configuration.warnings;
  readonly media = new MediaRequest();
  files: string[] = [];
  output: string | undefined = undefined;
  writesCode = true;
  /** Where each report goes. */
  readonly reports = new Map<ReportName, string>();
  listingStyle: ListingStyle = DEFAULT_LISTING_STYLE;
  /** Set if the source is only to be read, for this report. */
  scan: 'dependencies' | 'expandedSource' | undefined = undefined;
  allowsMissingIncludes = false;
  flattens = false;
  /** It has lwasm's defaults: no file is an empty source, and the code goes to a file. */
  isLwasm = false;
  batch: string | undefined = undefined;
  /** `files` is a command to run, with its arguments. */
  runsCommand = false;
  record: string | undefined = undefined;
  /** A folder to write commands with LWTOOLS' names into. */
  shims: string | undefined = undefined;
  servesEditor = false;
  servesDebugger = false;
  /** Present if the program is to be run or tested. */
  machine: MachineRequest | undefined = undefined;
  information: CommonRequest['information'] = undefined;

  /** Relative names start in `folder`. */
  constructor(
    readonly terminal: Pick<Terminal, 'format'>,
    public folder: string,
  ) {}
}
