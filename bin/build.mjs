// Builds dist/: the library with its type declarations, and a bundle and code cache for each command.
//   --no-types  leaves the declarations as they are
//   --if-stale  does nothing if no input has changed since the last build
//   --readable  does not minify the command, for profiling
import {execFileSync} from 'node:child_process';
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import {createRequire} from 'node:module';

import path from 'node:path';
import {build} from 'esbuild';
import {licencesOf} from './licences.mjs';

const require = createRequire(import.meta.url);
process.chdir(path.dirname(require.resolve('../package.json')));
const {bin} = require('../package.json');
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

const CACHED = ['assemble', 'link', 'resident', 'run', 'test'];
const OTHERS = ['exec', 'editor', 'analysis', 'debugger', 'flow'];

// A run loads lib/flow only if it follows the code, so the cached bundles get it from a bundle of its own.
const flowOnDemand = {
  name: 'flow on demand',
  setup(bundler) {
    bundler.onResolve({filter: /\/flow\/index\.js$/}, () => ({path: path.resolve('lib/commands/flow-on-demand.ts')}));
  },
};

function buildBundle(name) {
  return build({
    ...common,
    entryPoints: [`lib/commands/${name}.ts`],
    outfile: `dist/${name}.js`,
    format: 'iife',
    globalName: 'cli',
    banner: {js: '(function (require, __dirname) {\n"use strict";'},
    footer: {js: 'return cli;\n})'},
    minify: !process.argv.includes('--readable'),
    supported: {'dynamic-import': false},
    metafile: true,
    plugins: CACHED.includes(name) ? [leanBuiltins, flowOnDemand] : [leanBuiltins],
  });
}

/** All that a build depends on. */
function inputsHash() {
  const sources = ['lib', 'bin'].flatMap((folder) =>
    fs.readdirSync(folder, {recursive: true}).map((name) => path.join(folder, name)),
  );
  const hash = createHash('sha256').update(`${process.version} ${process.argv.includes('--readable')}`);
  for (const name of [...sources.sort(), 'package.json', 'tsconfig.json', 'node_modules/.package-lock.json']) {
    if (fs.statSync(name, {throwIfNoEntry: false})?.isFile()) hash.update(`${name}\0`).update(fs.readFileSync(name));
  }
  return hash.digest('hex');
}

const STAMP = 'dist/.inputs';
const inputs = inputsHash();
if (process.argv.includes('--if-stale') && fs.existsSync(STAMP) && fs.readFileSync(STAMP, 'utf8') === inputs) {
  process.exit();
}

const withTypes = !process.argv.includes('--no-types');
for (const name of fs.existsSync('dist') ? fs.readdirSync('dist') : []) {
  if (withTypes || name !== 'types') fs.rmSync(`dist/${name}`, {recursive: true});
}
await build({...common, entryPoints: ['lib/index.ts'], outfile: 'dist/index.js', format: 'esm', packages: 'external'});
fs.writeFileSync('dist/licences.txt', licencesOf(await Promise.all([...CACHED, ...OTHERS].map(buildBundle))));
for (const name of CACHED) await require('./lwasm-s.js').prepare(name);
// Checking is `npm run typecheck`'s job. An install that ignores the lock file gets other types, and must still build.
if (withTypes) execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--noCheck'], {stdio: 'inherit'});
for (const file of Object.values(bin)) fs.chmodSync(file, 0o755);
fs.writeFileSync(STAMP, inputs);
