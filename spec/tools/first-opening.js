// How many files show a false error to someone who opens a project with no lwasm.jobs. docs/editor.md has the method.
import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {parseArgs} from 'node:util';
import {Editor} from '../support/editor.js';
import {buildsIn, linesOf} from '../support/recorded-builds.js';

const {values: options, positionals} = parseArgs({
  options: {checkout: {type: 'string'}, verbose: {type: 'boolean'}},
  allowPositionals: true,
});
const [folder, ...batches] = positionals;
if (batches.length === 0) {
  console.error('usage: node spec/tools/first-opening.js [--checkout=FOLDER] [--verbose] PROJECT BATCH...');
  process.exit(2);
}

const built = fs.realpathSync(folder);
const root = fs.realpathSync(options.checkout ?? folder);
const files = [...new Set(buildsIn(built, batches.flatMap(linesOf)).flatMap(({read}) => read))]
  .filter((file) => file.startsWith(built + path.sep))
  .map((file) => root + file.slice(built.length))
  .filter((file) => fs.existsSync(file))
  .sort();
const SLIP = ' lda #no.such.name\n';

const editor = await Editor.start({}, {rootUri: pathToFileURL(root).href});
const tally = {'false errors': [], 'asked to record': [], 'slip not shown': []};
for (const file of files) {
  const text = fs.readFileSync(file, 'latin1');
  await editor.type(file, text);
  const messages = await editor.diagnostics(file);
  const error = messages.find(({severity}) => severity === 1);
  const request = messages.find(({code}) => code === 'unknown-flags');
  if (error ?? request) {
    tally[error ? 'false errors' : 'asked to record'].push([file, (error ?? request).message]);
  } else {
    // A server that says nothing would have no false errors either.
    await editor.type(file, SLIP + text);
    await editor.ask('hover', file);
    const isShown = (await editor.diagnostics(file)).some(
      ({severity, range}) => severity === 1 && range.start.line === 0,
    );
    if (!isShown) tally['slip not shown'].push([file, '']);
  }
  await editor.close(file);
}
await editor.stop();

console.log(`${files.length} files that the builds read`);
for (const [kind, found] of Object.entries(tally)) {
  console.log(`${kind}: ${found.length}`);
  if (!options.verbose) continue;
  for (const [file, message] of found) {
    console.log(`  ${path.relative(root, file)} ${message.split('\n', 2).join(' / ')}`);
  }
}
process.exitCode = tally['false errors'].length > files.length / 10 ? 1 : 0;
