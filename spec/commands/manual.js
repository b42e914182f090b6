import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import test from 'ava';
import {examplesIn, PAGES, printedBy, readPage} from '../support/examples.js';
import {ROOT} from '../support/paths.js';
import {hasTool, throttled} from '../support/shell.js';

const run = throttled(os.availableParallelism(), printedBy);

/** `od` and `wc` pad their columns differently from system to system. */
const wordsByLine = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).join(' '));

const testFor = (commands) =>
  commands.some((command) => command.startsWith('cpp ')) && !hasTool('cpp') ? test.skip : test;

for (const page of PAGES) {
  for (const {commands, files, output} of examplesIn(page)) {
    testFor(commands)(`${page}: ${commands.at(-1)}`, async (t) => {
      t.deepEqual(wordsByLine(await run(commands, files)), wordsByLine(output));
    });
  }
}

// Each sample says in its opening comment how to assemble it.
for (const name of fs
  .readdirSync(path.join(ROOT, 'samples'), {recursive: true})
  .filter((file) => /\.(?:asm|S|js)$/.test(file))) {
  const commands = readPage(`samples/${name}`).match(/(?<=^(?: ?\*|\/\/) {3}).*lwasm-s.*/gm);
  testFor(commands)(`samples/${name} assembles as it says`, async (t) => {
    for (const command of commands) t.is(await run([`{ ${command}; } > /dev/null; echo $?`]), '0\n', command);
  });
}

test('every link in the manual leads to a file and a heading', (t) => {
  const anchorsOf = (page) =>
    readPage(page)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  for (const page of PAGES) {
    for (const [link, file, anchor] of readPage(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? path.join(path.dirname(page), file) : page;
      t.true(
        fs.existsSync(path.join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor)),
        `${page}: ${link}`,
      );
    }
  }
});

test('the command-line page names every flag', async (t) => {
  const page = readPage('docs/command-line.md');
  const flags = (await run(['lwasm-s --help'])).match(/--[\w-]+/g);
  t.deepEqual(
    flags.filter((flag) => !page.includes(`\`${flag}`)),
    [],
  );
});
