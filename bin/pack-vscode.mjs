// Packs the VS Code extension, with the commands of the present build in it.
//   FILE      where it goes; lwasm-s.vsix by default
//   --folder  leaves it unpacked in the folder FILE, for `code --extensionDevelopmentPath`
import {execSync} from 'node:child_process';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import os from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {build} from 'esbuild';
import {licencesOf} from './licences.mjs';

/** It has hundreds of dependencies that nothing else needs, so npm fetches it when it is first used. */
const PACKER = '@vscode/vsce@3.9.2';

const require = createRequire(import.meta.url);
const {values, positionals} = parseArgs({options: {folder: {type: 'boolean'}}, allowPositionals: true});
const target = path.resolve(positionals[0] ?? 'lwasm-s.vsix');
process.chdir(path.dirname(require.resolve('../package.json')));

const bundle = (entry, options) =>
  build({entryPoints: [`lib/vscode/${entry}`], bundle: true, platform: 'node', target: 'node20', ...options});

async function writeExtension(folder) {
  const write = (name, text) => fs.writeFileSync(path.join(folder, name), text);
  const copy = (from, to = from) => fs.cpSync(from, path.join(folder, to));
  const namesIn = (from) => fs.readdirSync(from).map((name) => `${from}/${name}`);
  for (const name of [...namesIn('bin'), ...namesIn('dist')]) {
    if (/\.(?:js|json|txt)$/.test(name) && name !== 'dist/index.js') copy(name);
  }
  copy('LICENSE');
  copy('lib/vscode/package/README.md', 'README.md');

  const outfile = path.join(folder, 'client.js');
  const client = await bundle('client/extension.ts', {outfile, external: ['vscode'], minify: true, metafile: true});
  write('licences.txt', licencesOf([client]));

  const [{contents}] = (await bundle('package/manifest.ts', {format: 'cjs', write: false})).outputFiles;
  const module = {};
  new Function('module', 'require', Buffer.from(contents).toString())(module, require);
  const files = module.exports.packageFiles(require('../package.json'));
  for (const name in files) write(name, `${JSON.stringify(files[name], undefined, 2)}\n`);
}

if (values.folder) {
  await writeExtension(target);
} else {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lwasm-s-'));
  try {
    await writeExtension(folder);
    const pack = 'vsce package --no-dependencies --allow-missing-repository --out packed.vsix';
    execSync(`npm exec --yes --ignore-scripts --package=${PACKER} -- ${pack}`, {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    fs.copyFileSync(path.join(folder, 'packed.vsix'), target);
    console.log(target);
  } finally {
    fs.rmSync(folder, {recursive: true});
  }
}
