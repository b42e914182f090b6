// `--help`, `--usage` and `--version`.
import packageJson from '../../package.json' with {type: 'json'};
import type {Caller} from './caller.js';
import type {CommonRequest} from './common-flags.js';
import type {Grammar, Parser} from './parser.js';
import {printText} from './writing/outputs.js';

export function usageOf({name, synopsis, examples}: Grammar<never>): string {
  const lines = [`${name} ${synopsis}`, ...examples.slice(0, 2)];
  return `Usage: ${lines.join('\n       ')}\n\`${name} --help\` lists the options.\n`;
}

function versionOf({name}: Grammar<never>): string {
  const model = name === 'lwrun-s' ? '' : `, compatible with ${name.slice(0, -2)} from lwtools 4.25`;
  return `${name} ${packageJson.version}${model}\n`;
}

export async function printInformation<Request>(
  wanted: NonNullable<CommonRequest['information']>,
  parser: Parser<Request>,
  caller: Caller,
): Promise<void> {
  // To load commander would cost every run a tenth of what it adds to Node's start.
  if (wanted === 'help') return printText((await import('./help.js')).helpFor(parser), caller);
  return printText((wanted === 'usage' ? usageOf : versionOf)(parser.grammar), caller);
}
