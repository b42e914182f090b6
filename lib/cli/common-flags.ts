// The flags that the commands share.
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {ERROR_FORMATS} from '../core/diagnostics/render.js';
import type {WarningChoice} from '../core/diagnostics/warning-choice.js';
import type {Environment} from '../core/host/host.js';
import type {Flag} from './parser.js';
import type {Terminal} from './terminal.js';

export interface CommonRequest {
  readonly terminal: Pick<Terminal, 'format'>;
  readonly warnings: WarningChoice;
  /** Set if this is all that is wanted. */
  information: 'help' | 'usage' | 'version' | undefined;
}

function setErrorFormat({terminal}: Pick<CommonRequest, 'terminal'>, name: string): void {
  const style = ERROR_FORMATS.find((known) => known === name);
  if (!style) {
    throw new Fault('bad-usage', `${quoted(name)} is not an error format`).note(`they are ${ERROR_FORMATS.join(', ')}`);
  }
  terminal.format = style;
}

export const ERROR_FORMAT_FLAG = ['--error-format=STYLE', ERROR_FORMATS.join(', '), setErrorFormat] as const;

export const MESSAGE_FLAGS: readonly Flag<CommonRequest>[] = [
  ERROR_FORMAT_FLAG,
  [
    '--warn=NAMES',
    'give these optional warnings, or `all`; `flow` follows the code',
    ({warnings}, names) => warnings.enable(names),
  ],
  ['--no-warn=NAMES', 'silence these warnings', ({warnings}, names) => warnings.silence(names)],
  ['--warn-error', 'fail if there is a warning', ({warnings}) => (warnings.fail = true)],
];

/** For a build whose command lines cannot be edited. */
export function heedEnvironment(
  {warnings}: Pick<CommonRequest, 'warnings'>,
  {LWASM_S_NO_WARN: names}: Environment,
): void {
  if (names) warnings.silence(names.replace(/\s+/g, ','));
}

export const INFORMATION_FLAGS: readonly Flag<Pick<CommonRequest, 'information'>>[] = [
  ['-?, --help', 'show this help', (request) => (request.information ??= 'help')],
  ['--usage', 'show a short summary', (request) => (request.information ??= 'usage')],
  ['-V, --version', 'show the version', (request) => (request.information ??= 'version')],
];

export const ignore = (): void => undefined;
