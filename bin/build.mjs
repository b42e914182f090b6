// Builds dist/: the library with its type declarations, and the command as one bundle with a code cache.
//   --no-types  leaves the declarations as they are
//   --readable  does not minify the command, for profiling
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import os from 'node:os';
import path from 'node:path';
import {build} from 'esbuild';

const require = createRequire(import.meta.url);
process.chdir(path.dirname(require.resolve('../package.json')));
const {dependencies} = require('../package.json');
const common = {bundle: true, platform: 'node', target: 'node20', logLevel: 'warning'};

// Stand-ins that save start-up time. esbuild would copy each module of Node's that is imported, and
// commander asks for child_process, for subcommands that we do not have, and for a wrapper of `process`.
const STAND_INS = {
  'import-statement node:fs': 'export default require("fs");',
  'import-statement node:path': 'export default require("path");',
  'require-call node:child_process': '',
  'require-call node:process': 'module.exports = process;',
};

const leanBuiltins = {
  name: 'lean builtins',
  setup(bundler) {
    bundler.onResolve({filter: /^node:/}, ({path: name, kind}) =>
      `${kind} ${name}` in STAND_INS ? {path: `${kind} ${name}`, namespace: 'stand-in'} : undefined,
    );
    bundler.onLoad({filter: /./, namespace: 'stand-in'}, ({path: key}) => ({contents: STAND_INS[key]}));
  },
};

function buildCommand() {
  return build({
    ...common,
    entryPoints: ['lib/cli/main.ts'],
    outfile: 'dist/cli.js',
    format: 'iife',
    globalName: 'cli',
    banner: {js: '(function (require) {\n"use strict";'},
    footer: {js: 'return cli;\n})'},
    minify: !process.argv.includes('--readable'),
    supported: {'dynamic-import': false},
    plugins: [leanBuiltins],
  });
}

/** The bundle contains the dependencies, so it ships with their licences. */
function writeLicences() {
  const notices = Object.keys(dependencies)
    .filter((name) => !name.startsWith('@types/'))
    .map((name) => `${name}\n\n${fs.readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
  fs.writeFileSync('dist/cli.licences.txt', notices.join('\n\n'));
}

/** V8 caches the functions that have run. Loading them takes time too, so only those that every job needs are run. */
async function writeCodeCache() {
  const {main, saveCache} = require('./lwasm-s.js').load();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lwasm-s-'));
  fs.writeFileSync(`${folder}/in.asm`, 'go lda #1\n rts\n');
  for (const format of ['--decb', '--raw']) {
    process.exitCode ||= await main('lwasm-s', [format, '-o', `${folder}/out`, `${folder}/in.asm`]);
  }
  fs.rmSync(folder, {recursive: true});
  saveCache();
}

const withTypes = !process.argv.includes('--no-types');
fs.rmSync(withTypes ? 'dist' : 'dist/cli.cache', {recursive: true, force: true});
await build({...common, entryPoints: ['lib/index.ts'], outfile: 'dist/index.js', format: 'esm', packages: 'external'});
await buildCommand();
writeLicences();
await writeCodeCache();
if (withTypes) execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], {stdio: 'inherit'});
fs.chmodSync('bin/lwasm-s.js', 0o755);
