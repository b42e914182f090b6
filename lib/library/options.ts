/** How to assemble. Each option mirrors the flag of the same name. */
export interface Options {
  /** `decb` unless given. */
  format?:
    | 'decb'
    | 'raw'
    | 'rawrel'
    | 'abs'
    | 'dragon'
    | 'flex'
    | 'hex'
    | 'ihex'
    | 'srec'
    | 'basic'
    | 'os9'
    | 'obj'
    | 'lwmod'
    | 'rom'
    | 'cas'
    | 'wav';
  /** `6309` unless given. */
  cpu?: '6809' | '6309';
  /** Symbols to define as if by `set`. A string is read as `-D` reads it. */
  defines?: Readonly<Record<string, number | boolean | string>>;
  pragmas?: readonly string[];
  includeDirs?: readonly string[];
  /** Contents by path. If given, these are the only files there are, and the disk is not touched at all. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** What messages and listings call the source. Its includes are sought beside it. `<input>` unless given. */
  fileName?: string;
  /** The name that an `lwmod` module carries. `a.out` unless given. */
  outputName?: string;
  /** What a tape calls the program. It follows `outputName` unless given. */
  name?: string;
  /** Optional warnings to give, or `all`. */
  warn?: readonly string[];
  noWarn?: readonly string[];
  warnError?: boolean;
  maxDepth?: number;
  maxExpansion?: number;
  maxOutput?: number;
  maxErrors?: number;
}

export interface AssembleOptions extends Options {
  /** Also make a listing. */
  listing?: boolean | ListingOptions;
}

export interface ListingOptions {
  /** End with the symbol table, or with its global symbols only. */
  symbols?: boolean | 'global';
  /** True unless given. */
  fileNames?: boolean;
  /** 8 unless given; 0 keeps tabs. */
  tabs?: number;
  /** The columns of label, opcode, operand and comment. */
  columns?: readonly [number, number, number, number];
}

/** How to link. Each option mirrors the flag of the same name. */
export interface LinkOptions extends Pick<Options, 'files' | 'name' | 'warn' | 'noWarn' | 'warnError'> {
  /** `decb` unless given. */
  format?:
    | 'decb'
    | 'raw'
    | 'raw2'
    | 'lwex'
    | 'flex'
    | 'os9'
    | 'srec'
    | 'ihex'
    | 'uniflex'
    | 'abs'
    | 'dragon'
    | 'rom'
    | 'cas'
    | 'wav';
  /** The path of a script, in place of the format's own. */
  script?: string;
  /** An exported symbol, or an address. */
  entry?: string | number;
  /** As `-l` takes them: `c` is libc.a. Their members are placed before the inputs. */
  libraries?: readonly string[];
  libraryDirs?: readonly string[];
  /** Addresses by section name. */
  sectionBases?: Readonly<Record<string, number>>;
  gcSections?: boolean;
  /** The name of an OS-9 module that gives none itself. `a.out` unless given. */
  outputName?: string;
  /** Also make a map. */
  map?: boolean;
}
