// Every diagnostic has a name and a number. Numbers below 100, and from 1000 to 1004, are the
// ones that lwasm gives the same mistakes: `testmode` comments and Visual Studio rely on them.

const ERRORS = {
  'needs-6309': 1,
  'needs-6809': 2,
  'bad-alignment': 3,
  'bad-bit-number': 5,
  'out-of-range': 6,
  'condition-not-constant': 7,
  'needs-os9': 8,
  'division-by-zero': 9,
  'negative-fill': 11,
  'no-immediate-form': 12,
  'bad-expression': 14,
  'not-constant': 15,
  'cannot-read': 17,
  'missing-file-name': 18,
  'outside-section': 20,
  'duplicate-macro': 23,
  'stray-endm': 24,
  'unnamed-macro': 25,
  'nested-module': 27,
  'stray-emod': 28,
  'negative-block': 29,
  'negative-reservation': 30,
  'no-byte-offset': 31,
  'unknown-opcode': 32,
  'bad-operand': 33,
  'needs-object': 34,
  'unknown-pragma': 36,
  'bad-register': 37,
  'stray-endsection': 38,
  'stray-extdep': 39,
  'bad-section-flag': 40,
  'bad-section-name': 41,
  'needs-sections': 42,
  'setdp-in-object': 43,
  'setdp-not-constant': 44,
  'bad-string-test': 45,
  'duplicate-struct': 46,
  'unnamed-instance': 47,
  'unnamed-struct': 48,
  'bad-symbol': 50,
  'duplicate-symbol': 51,
  'missing-label': 52,
  'undefined-symbol': 53,
  'undefined-export': 54,
  'bad-transfer': 55,
  'user-error': 56,
  'stray-reorg': 57,
  'cannot-relocate': 58,
  'no-five-bit-offset': 59,
  'bad-binary-start': 60,
  'bad-binary-length': 61,
  'nested-phase': 62,
  'stray-dephase': 63,
  limit: 100,
  cycle: 101,
  'unclosed-block': 102,
  'stray-endr': 103,
  'bad-argument': 104,
  'assertion-failed': 105,
  'test-failed': 106,
  'binary-file': 107,
  'ambiguous-include': 108,
  'does-not-fit-format': 109,
  'cannot-write': 110,
  'bad-usage': 111,
  'wrong-direct-page': 112,
  'damaged-file': 113,
  'bad-script': 114,
  'bad-disk': 115,
  'stray-endproc': 116,
  'stray-endw': 120,
  'not-runnable': 140,
  'illegal-instruction': 141,
  'ran-astray': 142,
  'no-vector': 143,
  'endless-wait': 144,
  'misplaced-test': 150,
  'no-tests': 151,
  'expectation-failed': 152,
  'test-unfinished': 153,
  'no-room': 154,
  'unknown-stack': 160,
  'gdb-stub': 170,
  internal: 199,
};

const DEFAULT_WARNINGS = {
  'section-flags': 1000,
  'stray-endstruct': 1001,
  ifp1: 1002,
  'user-warning': 1003,
  'operand-size': 1004,
  'unclosed-conditional': 1100,
  precedence: 1101,
  'include-case': 1102,
  'surplus-argument': 1103,
  'captured-label': 1104,
  'endm-label': 1105,
  'hidden-macro': 1106,
  elseif: 1107,
  'line-number': 1108,
  'string-in-fcb': 1109,
  'cpp-directive': 1110,
  'define-value': 1111,
  'empty-input': 1112,
  'ignored-pragma': 1113,
  'hidden-set': 1120,
  'escape-parameter': 1121,
  'cycles-cpu': 1130,
  'operand-space': 1201,
  'label-mnemonic': 1202,
  'gap-filled': 1207,
  'stray-bytes': 1208,
  'duplicate-export': 1300,
  'section-overlap': 1301,
  'section-range': 1302,
  'unplaced-section': 1303,
  'section-gap': 1304,
  'unused-file': 1305,
  'entry-outside': 1306,
  'offset-cut': 1307,
  'unset-memory': 1500,
  'memory-differs': 1700,
};

const OPTIONAL_WARNINGS = {
  truncated: 1200,
  overlap: 1203,
  'address-range': 1204,
  'raw-gap': 1205,
  'direct-page': 1206,
  'section-align': 1209,
};

/** `--warn=flow`. They are not among `all`. */
const OF_FLOW = {
  'stack-balance': 1400,
  'stack-paths': 1401,
  'branch-flags': 1402,
  'runs-into-data': 1403,
  'unread-load': 1404,
  'module-address': 1405,
};

export type FlowWarning = keyof typeof OF_FLOW;
export type WarningName = keyof typeof DEFAULT_WARNINGS | keyof typeof OPTIONAL_WARNINGS | FlowWarning;
export type Code = keyof typeof ERRORS | WarningName;

const TABLES: readonly Partial<Record<Code, number>>[] = [DEFAULT_WARNINGS, OPTIONAL_WARNINGS, OF_FLOW, ERRORS];

export const numberOf = (code: Code): number => TABLES.find((table) => code in table)?.[code] as number;

export const isWarning = (code: Code): code is WarningName => !(code in ERRORS);

/** Listings carry only the warnings that lwasm's carry, so that their lines match. */
export const isListed = (code: WarningName): boolean => numberOf(code) < 1100;

export const WARNINGS_BY_DEFAULT = Object.keys(DEFAULT_WARNINGS) as readonly WarningName[];

export const FLOW_WARNINGS = Object.keys(OF_FLOW) as readonly FlowWarning[];

export const ALL_WARNINGS = WARNINGS_BY_DEFAULT.concat(Object.keys(OPTIONAL_WARNINGS) as WarningName[]);
