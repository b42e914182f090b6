// A panel with the picture of `--memory-map`, which follows each save.
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import {commands, type Disposable, ViewColumn, type WebviewPanel, window, workspace} from 'vscode';
import type {JobCommands} from '../../editor/protocol/jobs.js';
import {COMMANDS} from '../names.js';
import type {Program} from './program.js';
import type {Server} from './server.js';

const inHtml = (text: string): string => text.replace(/[&<]/g, (char) => `&#${char.charCodeAt(0)};`);

const page = (body: string): string => `<!DOCTYPE html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<style>img { max-width: 100%; margin-top: 1em }</style>
${body}`;

export class MemoryMap implements Disposable {
  private shown: {readonly panel: WebviewPanel; readonly job: JobCommands} | undefined = undefined;
  private drawing = new AbortController();
  private readonly onSave = workspace.onDidSaveTextDocument(() => this.draw());

  constructor(
    private readonly program: Program,
    private readonly server: Server,
  ) {}

  async show(): Promise<void> {
    const job = await this.server.jobOfOpenSource();
    const panel = this.shown?.panel ?? (await this.newPanel());
    panel.title = `Memory map of ${job.title}`;
    panel.reveal(undefined, true);
    this.shown = {panel, job};
    await this.draw();
  }

  dispose(): void {
    this.onSave.dispose();
    this.shown?.panel.dispose();
  }

  /** The picture is wide, so it goes below the source. */
  private async newPanel(): Promise<WebviewPanel> {
    await commands.executeCommand('workbench.action.newGroupBelow');
    const panel = window.createWebviewPanel(COMMANDS.memoryMap, '', ViewColumn.Active);
    panel.onDidDispose(() => (this.drawing.abort(), (this.shown = undefined)));
    return panel;
  }

  private async draw(): Promise<void> {
    if (!this.shown) return;
    const {panel, job} = this.shown;
    this.drawing.abort();
    const {signal} = (this.drawing = new AbortController());
    const body = await this.pictureOf(job, signal).catch(({message}: Error) => `<pre>${inHtml(message)}</pre>`);
    if (!signal.aborted) panel.webview.html = page(body);
  }

  /** Rejects with the assembler's messages. */
  private async pictureOf({source}: JobCommands, signal: AbortSignal): Promise<string> {
    const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'lwasm-s-'));
    try {
      const file = path.join(folder, 'map.svg');
      const {status, stderr} = await this.program.run(['--no-output', `--memory-map=${file}`], source, signal);
      if (status !== 0) throw new Error(stderr);
      return `<img alt="The memory map" src="data:image/svg+xml;base64,${await fs.readFile(file, 'base64')}">`;
    } finally {
      await fs.rm(folder, {recursive: true, force: true});
    }
  }
}
