// Renames random labels of a real project, whose server knows only the first build or none, and checks all the builds.
import fs from 'node:fs';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {parseArgs} from 'node:util';
import {Editor} from '../support/editor.js';
import {Random} from '../support/random.js';
import {buildsIn, linesOf} from '../support/recorded-builds.js';

const {values: options, positionals} = parseArgs({options: {guessed: {type: 'boolean'}}, allowPositionals: true});
const [count, folder, ...batches] = positionals;
if (batches.length === 0) {
  console.error(
    'usage: node spec/tools/renames.js [--guessed] COUNT PROJECT BATCH...\nIt edits PROJECT, and puts it back.',
  );
  process.exit(2);
}

const root = fs.realpathSync(folder);
const builds = batches.map((batch) => buildsIn(root, linesOf(batch)));
const files = [...new Set(builds[0].flatMap(({read}) => read))].filter((file) => file.startsWith(root)).sort();
const random = new Random(1);

const has = ({code}, name) => code.toString('latin1').split('\0').includes(name);

/** An object has its symbols in it, in some order. The new name is as long as the old. */
const sorted = ({code}, name, newName) =>
  Buffer.from(code.toString('latin1').replaceAll(newName, name), 'latin1').sort();

function harmIn(build, edited, name, newName) {
  const touched = build.filter(({read}) => read.some((file) => edited.includes(file)));
  const again =
    touched.length > 0
      ? buildsIn(
          root,
          touched.map(({line}) => line),
        )
      : [];
  if (again.length < touched.length) return 'a job fails';
  const isObject = ({code}) => code.toString('latin1', 0, 5) === 'LWOBJ';
  const isSame = (job, i) =>
    job.code.equals(again[i].code) ||
    (isObject(job) && sorted(job, name, name).equals(sorted(again[i], name, newName)));
  if (!touched.every(isSame)) return 'a job changes';
  const imports = ({code}) => code.includes(`\x02${name}\0`);
  const isLeftBehind = build.some((job) => isObject(job) && !touched.includes(job) && imports(job));
  return isLeftBehind && again.some((job) => isObject(job) && has(job, newName)) && 'an importer is left behind';
}

function apply(changes) {
  const originals = new Map();
  for (const [uri, edits] of Object.entries(changes)) {
    const file = fileURLToPath(uri);
    originals.set(file, fs.readFileSync(file));
    const lines = fs.readFileSync(file, 'latin1').split(/(?<=\n|\r(?!\n))/);
    for (const {range, newText} of edits) {
      const {line, character} = range.start;
      lines[line] = lines[line].slice(0, character) + newText + lines[line].slice(range.end.character);
    }
    fs.writeFileSync(file, lines.join(''), 'latin1');
  }
  return originals;
}

const editor = await Editor.start({}, {rootUri: pathToFileURL(root).href});
if (!options.guessed) await editor.type(`${root}/lwasm.jobs`, fs.readFileSync(batches[0], 'utf8'));
const tally = {made: 0, refused: 0, harmful: 0};
while (tally.made + tally.refused < Number(count)) {
  // Half are from the files that several jobs read, where a rename reaches furthest.
  const file = random.pick(random.chance(50) ? files : random.pick(builds[0]).read);
  const text = fs.readFileSync(file, 'latin1');
  const name = random.pick(text.match(/^[A-Za-z][\w.$]{3,}(?=[\s:])/gm) ?? ['']);
  if (name === '') continue;
  const newName = `Zq${name.slice(2)}`;
  await editor.type(file, text);
  const position = {line: text.split(/\r\n?|\n/).findIndex((line) => line.split(/[\s:]/)[0] === name), character: 0};
  const result = await editor.ask('rename', file, '', {position, newName}).catch((error) => error);
  await editor.close(file);
  const originals = apply(result.changes ?? {});
  const harm = builds.map((build) => harmIn(build, [...originals.keys()], name, newName)).find(Boolean);
  for (const [edited, bytes] of originals) fs.writeFileSync(edited, bytes);
  tally[result.changes ? 'made' : 'refused']++;
  if (harm) tally.harmful++;
  console.log(`${file.slice(root.length + 1)} ${name}: ${result.message ?? `${originals.size} files`} ${harm ?? ''}`);
}
await editor.stop();
console.log(tally);
process.exitCode = tally.harmful > 0 ? 1 : 0;
