// Where lines came from. Only messages need that, so the log is read no further than they ask.
import {type LineLog, LoggedLine} from '../../assembler/intermediate/line-log.js';
import {type Place, placeText} from '../../core/diagnostics/place.js';
import {IntTable} from '../../core/storage/int-table.js';

export class Places {
  /** For each line so far, its file and its number there. */
  private readonly known = new IntTable(2);
  private readonly logged: LoggedLine;

  constructor(private readonly log: LineLog) {
    this.logged = new LoggedLine(log, undefined);
  }

  /** As notes name a place. */
  textOf(line: number): string {
    const {known, logged} = this;
    const {files} = this.log.sites;
    while (known.count <= line && logged.next()) {
      const row = known.add() * 2;
      known.cells[row] = files.numberOf(logged.file);
      known.cells[row + 1] = logged.number;
    }
    return placeText({file: files.get(known.cells[line * 2]), number: known.cells[line * 2 + 1]});
  }

  /** For lines in rising order. */
  *of(lines: readonly number[]): Generator<Place> {
    const logged = new LoggedLine(this.log, undefined);
    for (const ordinal of lines) {
      while (logged.ordinal < ordinal) logged.next();
      const {file, number, pragmas, start, end} = logged;
      const text = Buffer.from(logged.text.subarray(start, end));
      const origin = this.log.sites.loadOrigin(logged.origin);
      yield {file, number, origin, ordinal, pragmas, text, start: 0, end: text.length};
    }
  }
}
