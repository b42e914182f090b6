// Packs the extension, installs it in a real VS Code, and tries each of its parts as a user would.
//   CODE_SERVER=... CHROMIUM=... PLAYWRIGHT=... node spec/tools/vscode.js SCREENSHOTS [FILE.vsix]
// With XROAR and XROAR_ROMS, as for debug-xroar.js, it also debugs on that emulator.
import assert from 'node:assert/strict';
import {execFileSync, spawn} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {ROOT, temporaryFolder} from '../support/paths.js';
import {until, Workbench} from '../support/vscode.js';
import {FILES} from './vscode/project.js';

const [screenshots, packed] = process.argv.slice(2).map((name) => path.resolve(name));
if (!screenshots) {
  console.error('Name a folder for the screenshots.');
  process.exit(2);
}
const code = new Workbench();
const scratch = temporaryFolder();
const project = `${scratch}/star`;
const inProject = (name) => path.join(project, name);
const styleOf = (element, name) => element.evaluate((it, key) => globalThis.getComputedStyle(it)[key], name);
const EDITOR = '.editor-instance .view-lines';

const COCO = '-no-c -machine coco2bus -no-machine-cart -ui null -ao null -gdb -gdb-ip 127.0.0.1'.split(' ');
const {XROAR, XROAR_ROMS} = process.env;
const xroar = XROAR && spawn(XROAR, [...COCO, '-rompath', XROAR_ROMS], {stdio: 'ignore'});

async function endDebugging() {
  await code.press('Shift+F5');
  await code.page.locator('.debug-toolbar').waitFor({state: 'hidden'});
}

const STEPS = {
  async 'colours and hints, before any trust'() {
    await code.open('game.asm');
    await code.sees('.statusbar', /Restricted Mode[^]*6809 Assembly/);
    await code.sees(EDITOR, /3 bytes, 3 cycles \(6809\)/);
    const words = [
      code.word(/row\s5/, 'start'),
      code.word(/row\s5/, 'ldd'),
      code.word(/row\s5/, '0503'),
      code.word(/row\s5/, 'row'),
    ];
    await until('the fields had four colours', async () => {
      return new Set(await Promise.all(words.map((word) => styleOf(word, 'color')))).size === 4;
    });
    await until('the skipped line faded', async () => (await styleOf(code.word(/rub\sit/, 'clr'), 'opacity')) < 1);
    assert.deepEqual(
      (await code.commandsFor('lwasm-s')).filter((title) => /Record|Memory/.test(title)),
      [],
    );
    assert.deepEqual(fs.readdirSync(project).sort(), ['Makefile', 'draft.asm', 'game.asm', 'inc']);
  },

  async 'help on an instruction'() {
    await code.open('game.asm', 17, 10);
    await code.command('Show or Focus Hover');
    await code.sees('.monaco-hover', /Multiplies A by B[^]*Cycles \(6809\): 11/);
  },

  async 'a definition in an include with a capital ending'() {
    await code.press('Escape');
    await code.open('game.asm', 18, 20);
    await code.press('F12');
    await code.sees(EDITOR, /the text screen/);
    await code.sees('.statusbar', /6809 Assembly/);
  },

  async 'a fix, formatting, a comment and completion'() {
    await code.open('draft.asm', 1, 3);
    await code.page.locator('.squiggly-error').waitFor({state: 'attached'});
    await code.command('Auto Fix...');
    await code.sees(EDITOR, / lda #1/);
    await code.command('Format Document');
    await code.sees(EDITOR, /top {5}rts/);
    await code.press('Control+/');
    await code.sees(EDITOR, /; lda/);
    await code.press('Control+End');
    await code.page.keyboard.type(' PSHS A,');
    await code.press('Control+Space');
    await code.sees('.suggest-widget', /^B\s+CC\s+D\s+DP/);
  },

  async trust() {
    await code.press('Escape');
    await code.command('File: Revert File');
    await code.command('Manage Workspace Trust');
    await code.page
      .locator('.workspace-trust-editor .monaco-button', {hasText: /^Trust/})
      .first()
      .click();
    await until('it was trusted', async () => !/Restricted/.test(await code.textOf('.statusbar')));
    await code.command('View: Close All Editors');
  },

  async 'recording the jobs'() {
    await code.open('game.asm');
    await code.command("Record the Build's Jobs");
    await code.sees('.quick-input-widget', /builds everything anew/);
    await code.press('Enter');
    await until('there were jobs', () => fs.existsSync(inProject('lwasm.jobs')));
    assert.match(fs.readFileSync(inProject('lwasm.jobs'), 'utf8'), /^-9 -Iinc -o game.bin game.asm$/m);
  },

  async 'the build task'() {
    await code.sees('.terminal-wrapper', /Terminal will be reused/);
    await code.command('Terminal: Kill All Terminals');
    fs.rmSync(inProject('game.bin'));
    await code.command('Tasks: Run Build Task');
    await code.pick('build game.bin');
    await until('it was built', () => fs.existsSync(inProject('game.bin')));
    await code.sees('.terminal-wrapper', /Terminal will be reused/);
  },

  async 'the problem matcher'() {
    fs.writeFileSync(inProject('inc/closed.asm'), ' nop\n jmp nowhere\n');
    fs.appendFileSync(inProject('lwasm.jobs'), '-C inc -o closed.bin closed.asm\n');
    await code.command('Tasks: Run Build Task');
    await code.pick('build all jobs');
    await code.sees('.terminal-wrapper', /exit code: 1/);
    await code.command('View: Focus Problems');
    await code.sees('.markers-panel', /closed\.asm\s*inc[^]*`nowhere` is not defined[^]*LW0053[^]*Ln 2/);
    fs.writeFileSync(inProject('inc/closed.asm'), ' nop\n');
    await code.command('Tasks: Rerun Last Task');
    await code.sees('.statusbar', /^\s*0\s+0\s/);
  },

  async 'the memory map'() {
    await code.command('View: Toggle Panel Visibility');
    await code.open('game.asm');
    await code.command('Show the Memory Map');
    const image = code.page.frameLocator('iframe.webview').frameLocator('#active-frame').locator('img');
    const svg = Buffer.from((await image.getAttribute('src')).split(',')[1], 'base64').toString();
    assert.match(svg, /0E00-0E15[^]*start/);
  },

  async 'tests, with a failure at its line'() {
    await code.command('View: Close All Editors');
    await code.open('game.asm', 28);
    await code.command('Testing: Focus on Test Explorer View');
    await code.command('Test: Run All Tests');
    await code.sees('.test-explorer', /1\/2/);
    await code.command('View: Toggle Panel Visibility');
    await code.page.locator('.test-explorer .monaco-tl-twistie').first().click();
    await code.sees('.test-explorer', /game\.bin[^]*the first cell\s*\d+ cycles[^]*the last cell/);
    await code.sees('.test-error-content-widget', /cpu\.x is 1504/);
    const [failure, line] = [code.page.locator('.test-error-content-widget'), code.word(/SCREEN\+511/, 'expect')];
    assert.ok(Math.abs((await failure.boundingBox()).y - (await line.boundingBox()).y) < 10);
  },

  async 'F5 with no launch.json stops at a breakpoint'() {
    await code.open('game.asm', 19);
    await code.press('F9', 'F5');
    await code.sees('.debug-call-stack', /locate[^]*19[^]*start/);
    await code.sees('.debug-variables', /X\s*=\s*\$0400/);
    await code.command('View: Toggle Panel Visibility');
  },

  async 'debugging one test, up to its failure'() {
    await endDebugging();
    await code.open('game.asm', 28);
    await code.command('Test: Debug Test at Cursor');
    await code.sees('.debug-call-stack', /locate[^]*19[^]*the last cell/);
    await code.press('F5');
    await code.sees('.exception-widget', /cpu\.x is 1504/);
    await code.sees('.statusbar', /Ln 31,/);
  },

  ...(xroar && {
    async 'debugging on XRoar'() {
      await endDebugging();
      await code.command('Debug: Select and Start Debugging');
      await code.pick('6809 Assembly');
      await code.pick('Debug the open file on XRoar');
      await code.sees('.debug-call-stack', /start[^]*5:1/);
      await code.press('F5');
      await code.sees('.debug-call-stack', /locate[^]*19/);
    },
  }),

  async 'ready configurations'() {
    await endDebugging();
    await code.command('Debug: Add Configuration...');
    await code.sees(EDITOR, /on XRoar[^]*65520/);
  },
};

try {
  for (const [name, text] of Object.entries(FILES)) {
    fs.mkdirSync(path.dirname(inProject(name)), {recursive: true});
    fs.writeFileSync(inProject(name), text);
  }
  fs.mkdirSync(screenshots, {recursive: true});
  const extension = packed ?? `${scratch}/lwasm-s.vsix`;
  if (!packed) execFileSync('npm', ['run', '--silent', 'vsix', '--', extension], {cwd: ROOT});
  await code.start(`${scratch}/home`, extension, project);
  for (const [number, [title, step]] of Object.entries(STEPS).entries()) {
    const file = path.join(screenshots, `${String(number + 1).padStart(2, '0')}-${title.replace(/\W+/g, '-')}.png`);
    await step().finally(() => code.screenshot(file));
    console.log(`ok ${title}`);
  }
} finally {
  if (xroar) xroar.kill('SIGKILL');
  await code.stop();
  fs.rmSync(scratch, {recursive: true});
}
