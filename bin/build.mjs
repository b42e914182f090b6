// Builds dist/: the library with its type declarations, and the command as one bundle with a code cache.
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

// Two things that would cost start-up time: esbuild's copy of each of Node's modules that is
// imported, and child_process, which commander loads for subcommands that we do not have.
const leanBuiltins = {
  name: 'lean builtins',
  setup(bundler) {
    bundler.onResolve({filter: /^node:/}, ({path: name, kind, namespace}) =>
      namespace !== 'lean' && (kind === 'import-statement' ? name !== 'node:stream' : name === 'node:child_process') ? {path: name, namespace: 'lean'} : undefined);
    bundler.onLoad({filter: /./, namespace: 'lean'}, ({path: name}) =>
      ({contents: name === 'node:child_process' ? '' : `export default require('${name}');`}));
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

/** V8 caches only the functions that have run, so the samples are assembled first. */
async function writeCodeCache() {
  const {main, saveCache} = require('./lwasm-s.js').load();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lwasm-s-'));
  const jobs = [['samples/hello.asm'], ['--raw', 'samples/macros/demo.asm'], ['--format=os9', '-pnoforwardrefmax', 'samples/os9/greet.asm']];
  for (const job of jobs) process.exitCode ||= await main('lwasm-s', [`--output=${folder}/out`, ...job]);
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
