// The jobs of recorded builds, for the tools that measure the language server on real projects.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {COMMAND, temporaryFolder} from './paths.js';

export const linesOf = (batch) => fs.readFileSync(batch, 'latin1').match(/^[^#\n].*/gm) ?? [];

/**
 * Assembles lines of a batch file in `root`, with their code going elsewhere. Gives the jobs that succeed, each with
 * its line, its code and the real paths of the files that it read as source.
 */
export function buildsIn(root, lines) {
  const scratch = temporaryFolder();
  const jobs = lines.map((line, i) => `${line} -o ${scratch}/${i} --depfile=${scratch}/${i}.d\n`);
  fs.writeFileSync(`${scratch}/jobs`, jobs.join(''), 'latin1');
  const env = {...process.env, SOURCE_DATE_EPOCH: '0'};
  spawnSync(process.execPath, [COMMAND, `--batch=${scratch}/jobs`], {cwd: root, env, stdio: 'ignore'});
  const builds = lines.flatMap((line, i) => {
    if (!fs.existsSync(`${scratch}/${i}.d`)) return [];
    const folder = path.resolve(root, /^-C (\S+)/.exec(line)?.[1] ?? '');
    const [rule] = fs.readFileSync(`${scratch}/${i}.d`, 'utf8').replaceAll('\\\n', '').split('\n');
    const names = rule.match(/(?:\\.|\S)+/g).slice(1);
    const read = names.map((name) => fs.realpathSync(path.resolve(folder, name.replace(/\\(.)/g, '$1'))));
    return {
      line,
      code: fs.readFileSync(`${scratch}/${i}`),
      read: read.filter((file) => !fs.readFileSync(file).includes(0)),
    };
  });
  fs.rmSync(scratch, {recursive: true});
  return builds;
}
