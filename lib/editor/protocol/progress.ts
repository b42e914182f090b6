import type {Connection, WorkDoneProgressServerReporter} from 'vscode-languageserver';
import {grouped} from '../../core/text/text.js';

/** Shows how many jobs are indexed, in a client that can show progress. One job alone, as after an edit, is no news. */
export class Progress {
  private reporter: Promise<WorkDoneProgressServerReporter | undefined> | undefined = undefined;
  private shown = -1;

  constructor(private readonly window: Connection['window']) {}

  update({done, total}: {done: number; total: number}): void {
    if (done >= total) {
      void this.reporter?.then((reporter) => reporter?.done());
      this.reporter = undefined;
      this.shown = -1;
    } else if (this.reporter || total - done > 1) {
      const percentage = Math.floor((100 * done) / total);
      // The protocol wants it to rise, though more jobs may turn up.
      if (percentage <= this.shown) return;
      this.shown = percentage;
      const message = `${grouped(done)} of ${grouped(total)} jobs`;
      if (this.reporter) void this.reporter.then((reporter) => reporter?.report(percentage, message));
      else this.reporter = this.begin(percentage, message).catch(() => undefined);
    }
  }

  private async begin(percentage: number, message: string): Promise<WorkDoneProgressServerReporter> {
    const reporter = await this.window.createWorkDoneProgress();
    reporter.begin('Indexing', percentage, message);
    return reporter;
  }
}
