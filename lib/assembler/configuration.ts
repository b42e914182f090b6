import {FLOW_WARNINGS} from '../core/diagnostics/codes.js';
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {WarningChoice} from '../core/diagnostics/warning-choice.js';
import {chooses6309, DEFAULT_PRAGMAS, Pragma, switched} from '../core/language/pragmas.js';
import type {OutputFormat} from './emit/program.js';
import {requirePragma} from './expand/directives/pragmas.js';
import {findFormat, FORMATS} from './output/formats.js';
import {DEFAULT_LIMITS, type Define, type Limits, type Settings} from './settings.js';

/** What the kind of run and its reports add to the options. */
export type Purpose = Pick<Settings, 'sources' | 'outputName' | 'programName' | 'epoch'> &
  Partial<
    Pick<
      Settings,
      | 'readsStandardInput'
      | 'scanOnly'
      | 'allowsMissingIncludes'
      | 'logsLines'
      | 'logsOrigins'
      | 'transcribes'
      | 'keepsVersions'
      | 'isOneOfMany'
    >
  >;

/** The options that the command line and the library have in common. A bad one throws a `Fault`. */
export class Configuration {
  format: OutputFormat = FORMATS[0];
  pragmas = DEFAULT_PRAGMAS;
  readonly warnings = new WarningChoice();
  readonly includeDirs: string[] = [];
  readonly limits: {-readonly [Name in keyof Limits]: number} = {...DEFAULT_LIMITS};
  private names6309 = false;
  private readonly defines: Define[] = [];

  setFormat(name: string): void {
    const format = findFormat(name);
    if (!format) {
      throw new Fault('bad-usage', `${quoted(name)} is not a format`).note(
        `the formats are ${FORMATS.map((known) => known.name).join(', ')}`,
      );
    }
    this.format = format;
    if (format.hasDataAddress) this.pragmas |= Pragma.DollarNotLocal;
  }

  /** Takes names separated by commas. */
  addPragmas(names: string): void {
    const switches = names.split(/,+/).map(requirePragma);
    this.pragmas = switches.reduce(switched, this.pragmas);
    this.names6309 ||= switches.some(chooses6309);
  }

  define(name: string, value: number | string): void {
    const [number, isWhole] = typeof value === 'number' ? [value | 0, true] : numberIn(value);
    this.defines.push({name, value: number, pragmas: this.pragmas, doubtfulText: isWhole ? undefined : String(value)});
  }

  setLimit(limit: keyof Limits, value: number): void {
    if (!Number.isSafeInteger(value) || value < 0) {
      throw new Fault('bad-usage', `a limit must be a whole number, not ${value}`);
    }
    this.limits[limit] = limit === 'maxErrors' && value === 0 ? Infinity : value;
  }

  /** It names every field, so that the settings of all runs have one shape. */
  settings(purpose: Purpose): Settings {
    const checksFlow = this.warnings.hasAny(FLOW_WARNINGS) && !purpose.scanOnly;
    return {
      target: this.format,
      pragmas: this.pragmas,
      names6309: this.names6309,
      defines: this.defines,
      includeDirs: this.includeDirs,
      limits: this.limits,
      warnings: this.warnings,
      sources: purpose.sources,
      outputName: purpose.outputName,
      programName: purpose.programName,
      epoch: purpose.epoch,
      readsStandardInput: purpose.readsStandardInput ?? false,
      scanOnly: purpose.scanOnly ?? false,
      allowsMissingIncludes: purpose.allowsMissingIncludes ?? false,
      checksFlow,
      logsLines: checksFlow || (purpose.logsLines ?? false),
      logsOrigins: checksFlow || (purpose.logsOrigins ?? false),
      transcribes: purpose.transcribes ?? false,
      keepsVersions: purpose.keepsVersions ?? false,
      isOneOfMany: purpose.isOneOfMany ?? false,
      goesOn: false,
    };
  }
}

/** The assembler's notations, then C's. Like lwasm, the last rows ignore what follows the digits. */
const NOTATIONS: readonly (readonly [RegExp, number])[] = [
  [/^\$([\da-f]+)$|^(\d[\da-f]*)h$/i, 16],
  [/^(?:%|0b)([01]+)$|^([01]+)b$/i, 2],
  [/^@([0-7]+)$|^([0-7]+)[oq]$/i, 8],
  [/^&(\d+)$/, 10],
  [/^0x([\da-f]+)/i, 16],
  [/^(0[0-7]*)/, 8],
  [/^(\d+)/, 10],
];

/** Text that is no number is 0: builds define such symbols just for `ifdef`. */
function numberIn(text: string): [value: number, isWhole: boolean] {
  if (String(Number(text) | 0) === text) return [Number(text), true];
  const [, sign, rest] = /^\s*([-+]?)(.*)$/s.exec(text) ?? [];
  for (const [notation, base] of NOTATIONS) {
    const match = notation.exec(rest);
    if (match) return [parseInt(sign + (match[1] ?? match[2]), base) | 0, match[0] === rest.trimEnd()];
  }
  return [0, text === ''];
}
