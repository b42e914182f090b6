// A real VS Code, served on loopback by code-server and driven in a browser.
import {execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {pathFromEnvironment} from './references.js';

const PATIENCE_MILLISECONDS = 90_000;

const SETTINGS = {
  // Without these, VS Code's own extensions try to reach the network.
  'telemetry.telemetryLevel': 'off',
  'workbench.enableExperiments': false,
  'extensions.autoCheckUpdates': false,
  'json.schemaDownload.enable': false,
  'typescript.disableAutomaticTypeAcquisition': true,

  'typescript.tsc.autoDetect': 'off',
  'npm.autoDetect': 'off',
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.tips.enabled': false,
  'editor.minimap.enabled': false,
  'editor.cursorBlinking': 'solid',
  'files.autoSave': 'off',
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'terminal.integrated.gpuAcceleration': 'off',
};

/** Tries until the result is truthy, and gives that. */
export async function until(what, attempt) {
  for (const end = Date.now() + PATIENCE_MILLISECONDS; Date.now() < end; await sleep(250)) {
    const result = await attempt();
    if (result) return result;
  }
  throw new Error(`it never came about that ${what}`);
}

export class Workbench {
  #command = pathFromEnvironment('CODE_SERVER', "code-server's command");
  #chromium = pathFromEnvironment('CHROMIUM', 'Chromium');
  #playwright = createRequire(import.meta.url)(pathFromEnvironment('PLAYWRIGHT', 'the package playwright-core'));
  #server;
  #browser;
  page;

  /** `home` is a new folder for its settings and extensions. */
  async start(home, extension, project) {
    const flags = [`--config=${home}/config.yaml`, `--user-data-dir=${home}`, `--extensions-dir=${home}/extensions`];
    const env = {...process.env, EXTENSIONS_GALLERY: '{}'};
    fs.mkdirSync(`${home}/User`, {recursive: true});
    fs.writeFileSync(`${home}/User/settings.json`, JSON.stringify(SETTINGS));
    execFileSync(this.#command, [...flags, '--install-extension', extension], {env, timeout: PATIENCE_MILLISECONDS});

    const alone = ['--bind-addr=127.0.0.1:0', '--auth=none', '--disable-telemetry', '--disable-update-check'];
    this.#server = spawn(this.#command, [...flags, ...alone], {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    let log = '';
    this.#server.stdout.on('data', (chunk) => (log += chunk));
    const [address] = await until('code-server listened', () => /http:\/\/127\.0\.0\.1:\d+/.exec(log));

    this.#browser = await this.#playwright.chromium.launch({executablePath: this.#chromium});
    this.page = await this.#browser.newPage({viewport: {width: 1200, height: 760}});
    this.page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await this.page.route(
      (url) => url.protocol.startsWith('http') && url.origin !== address,
      (route) => route.abort(),
    );
    await this.page.goto(`${address}/?folder=${encodeURIComponent(project)}`);
    await this.sees('.explorer-folders-view', /\S/);
  }

  async stop() {
    await this.#browser?.close();
    if (!this.#server) return;
    process.kill(-this.#server.pid);
    await once(this.#server, 'exit');
  }

  /** What the elements that are in sight say. */
  async textOf(selector) {
    const texts = await this.page.locator(selector).filter({visible: true}).allInnerTexts();
    return texts.join('\n').replaceAll('\u00a0', ' ');
  }

  sees(selector, pattern) {
    return until(`${selector} showed ${pattern}`, async () => pattern.test(await this.textOf(selector)));
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Chooses from the list that is open. */
  async pick(text) {
    await this.page.locator('.quick-input-list .monaco-list-row', {hasText: text}).first().click();
  }

  async #ask(text) {
    await this.press('F1');
    await this.page.locator('.quick-input-box input').fill(text);
  }

  async command(title) {
    await this.#ask(`>${title}`);
    await this.pick(title);
  }

  /** The titles that the palette has for a text. */
  async commandsFor(text) {
    await this.#ask(`>${text}`);
    await this.sees('.quick-input-list', new RegExp(text));
    const titles = await this.textOf('.quick-input-list .label-name');
    await this.press('Escape');
    return titles.split('\n');
  }

  /** Lines and columns count from 1. */
  async open(name, line = 1, column = 1) {
    await this.#ask(`${name}:${line}:${column}`);
    await this.pick(path.basename(name));
    await this.sees('.statusbar', new RegExp(`Ln ${line}, Col`));
  }

  async screenshot(file) {
    await this.page.mouse.move(0, 0);
    await this.page.screenshot({path: file, animations: 'disabled'});
  }

  /** The element of the editor that holds a word, on the first line that matches. */
  word(line, text) {
    return this.page.locator('.view-line', {hasText: line}).locator('span > span', {hasText: text}).first();
  }
}
