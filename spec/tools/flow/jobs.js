// Runs the assemblies of a recorded build in this process.
import path from 'node:path';
import {commandNamed} from '../../support/in-process.js';
import {inFolder} from '../../support/shell.js';

const WORD = /(?:'[^']*'|\\.|[^\s'\\])+/g;
const GIVES_NO_CODE = /^(?:--depend|--preprocess|-P|--version|-V|--help)/;
const NAMES_FORMAT = /^(?:--format=|--(?:raw|obj|decb|abs)$|-f.|-9?[rb]$)/;

export function jobsIn(batch, start) {
  const lines = batch.split('\n').filter((line) => /^\s*[^\s#]/.test(line));
  return lines.flatMap((line) => {
    const args = line.match(WORD).map((word) => word.replace(/'([^']*)'|\\(.)/g, '$1$2'));
    const folder = args[0] === '-C' ? path.resolve(start, args.splice(0, 2)[1]) : start;
    return args.some((arg) => GIVES_NO_CODE.test(arg)) ? [] : [{args, folder}];
  });
}

async function run(args, folder) {
  const [stdout, stderr] = [[], []];
  const relay = {
    outputStats() {},
    checkpoint() {},
    async deliver() {},
    write: (bytes) => stdout.push(Buffer.from(bytes)),
  };
  const caller = {folder, environment: {}, isTerminal: () => false, complain: (bytes) => stderr.push(bytes), relay};
  const status = await commandNamed('lwasm-s').run(args, caller);
  return {status, stdout: Buffer.concat(stdout).toString('latin1'), stderr: Buffer.concat(stderr).toString()};
}

/** Undefined if the job fails. `home` is what its file names count from. */
export async function warningsOf({args, folder}, home = folder) {
  const flags = ['--no-output', '--warn=flow', '--no-warn=all', '--max-errors=0', '--error-format=json'];
  const {status, stderr} = await run([...args, ...flags], folder);
  if (status !== 0) return undefined;
  return stderr
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
    .filter(({severity}) => severity === 'warning')
    .map((warning) => ({...warning, place: `${path.resolve(home, warning.file)}:${warning.line}`}));
}

export const flattened = async ({args, folder}) => (await run([...args, '--flatten'], folder)).stdout;

/** The same for a flat source in place of the job's own. */
export async function warningsOfText(job, text) {
  const args = [
    ...job.args.filter((arg, i) => NAMES_FORMAT.test(arg) || [arg, job.args[i - 1]].includes('-f')),
    'flat.asm',
  ];
  const files = {'flat.asm': Buffer.from(text, 'latin1')};
  return (await inFolder(files, async (folder) => ({found: await warningsOf({args, folder}, job.folder)}))).found;
}
