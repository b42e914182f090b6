import {grouped} from '../../core/text/text.js';
import type {Terminal} from '../terminal.js';

const QUIET_SECONDS = 1;
const REDRAW_SECONDS = 0.1;
const BAR_WIDTH = 20;

/** Shows how far a long run has got, if standard error is a terminal. */
export class Progress {
  /** Bytes of the file being read: how many have been read, and how many there are, if that is known. */
  read = 0;
  private total: number | undefined = undefined;
  private lines = 0;
  private readonly start = process.uptime();
  private due = this.start + QUIET_SECONDS;

  constructor(private readonly terminal: Terminal) {}

  startFile(size: number | undefined): void {
    this.read = 0;
    this.total = size;
  }

  update(phase: string, lines = this.lines): void {
    this.lines = lines;
    const now = process.uptime();
    if (now < this.due) return;
    this.due = this.terminal.interactive ? now + REDRAW_SECONDS : Infinity;
    if (!this.terminal.interactive) return;
    const rate = Math.round(lines / (now - this.start) / 1000) * 1000;
    this.terminal.status(`${phase.padEnd(10)} ${this.bar()}${grouped(lines)} lines, ${grouped(rate)}/s`);
  }

  private bar(): string {
    if (!this.total) return '';
    const part = Math.min(1, this.read / this.total);
    return `[${'#'.repeat(Math.floor(part * BAR_WIDTH)).padEnd(BAR_WIDTH, '-')}] ${String(Math.floor(part * 100)).padStart(3)}% `;
  }
}
