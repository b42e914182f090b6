// The examples in the manual. A fenced block whose first line is a comment with a file name is that
// file. In a `console` block, the lines that start with `$ ` are commands and the rest is their output.
import fs from 'node:fs';
import path from 'node:path';
import {ROOT} from './paths.js';
import {inFolder, servedEnvironment, shellIn} from './shell.js';

export const PAGES = [
  'README.md',
  ...fs
    .readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const readPage = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');

export function* examplesIn(page) {
  const files = {};
  for (const [, language, text] of readPage(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)) {
    const name = /^(?:\*|\/\/) (\S+\.\w+)\n/.exec(text)?.[1];
    if (name) files[name] = text;
    if (language !== 'console') continue;
    const commands = text.match(/(?<=^\$ ).*/gm);
    yield {commands, files: {...files}, output: text.replace(/^\$ .*\n/gm, '')};
  }
}

const LINKS = {samples: `${ROOT}samples`, 'node_modules/lwasm-s': ROOT};

/** Runs commands as if in a clone, with the package installed. Gives all that they print. */
export async function printedBy(commands, files = {}) {
  const {stdout} = await inFolder(files, async (folder) => {
    fs.mkdirSync(`${folder}/node_modules`);
    for (const [name, target] of Object.entries(LINKS)) fs.symlinkSync(target, `${folder}/${name}`);
    const result = await shellIn(folder, ['exec 2>&1', ...commands].join('\n'), await servedEnvironment());
    for (const name of Object.keys(LINKS)) fs.unlinkSync(`${folder}/${name}`);
    return result;
  });
  return stdout.toString();
}
