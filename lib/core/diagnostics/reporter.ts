import {addToGroup} from '../collections/groups.js';
import {grouped} from '../text/text.js';
import {type Code, isListed, isWarning, numberOf} from './codes.js';
import type {Diagnostic} from './diagnostic.js';
import {Fault, quoted} from './fault.js';
import {Patience} from './patience.js';
import type {Place} from './place.js';
import {traceOf} from './trace.js';
import type {WarningPolicy} from './warning-choice.js';
import {whereabouts} from './whereabouts.js';

/** Thrown through the chain once a run has failed and its diagnostics are all delivered. */
export class Failure extends Error {}

const ABOUT_TEXT = new Set<Code>([
  'bad-expression',
  'bad-operand',
  'bad-register',
  'bad-symbol',
  'missing-label',
  'unknown-opcode',
  'undefined-symbol',
  'condition-not-constant',
]);

/** Where a line of a macro reads wrong, the call is often to blame. */
function remarkOnCall({code, message}: Fault, place: Place): string | undefined {
  if (!ABOUT_TEXT.has(code)) return undefined;
  const {doubtfulArgument: word, call} = place.origin;
  if (word === '' || !message.includes(quoted(word))) return call?.remarkOn(place);
  return `${quoted(word)} came in as an argument; if it starts a comment on the call, put \`;\` before it`;
}

export function diagnosticOf(fault: Fault, place?: Place, patience = new Patience()): Diagnostic {
  const notes = [...fault.notes, fault.advice?.(patience), place && remarkOnCall(fault, place)];
  return {
    severity: isWarning(fault.code) ? 'warning' : 'error',
    code: fault.code,
    message: fault.message,
    ...whereabouts(place, fault.column),
    notes: notes.filter((note) => note !== undefined),
    trace: place ? traceOf(place.origin).map((step) => ({...step})) : [],
  };
}

export interface ReportingPolicy {
  readonly warnings: WarningPolicy;
  readonly limits: {readonly maxErrors: number};
  /** Mistakes are passed over, unless they are fatal. */
  readonly scanOnly?: boolean;
  /** For an editor: where a run would stop, other than at a limit, it goes on, and only its messages end. */
  readonly goesOn?: boolean;
  /** Warnings are kept for a listing. */
  readonly logsLines?: boolean;
}

/** Decides which faults become diagnostics, and when the run stops. */
export class Reporter {
  /** Warnings for the listing, by the ordinal of their line. */
  readonly listed = new Map<number, string[]>();
  /** What `testmode` comments expect, by the ordinal of their line. */
  readonly expected = new Map<number, {readonly number: number; met: boolean}>();
  /** How many diagnostics have been delivered. */
  count = 0;
  private errors = 0;
  private isMuted = false;
  private readonly patience = new Patience();
  private latestOrdinal = -1;
  private readonly saidOfLatestLine = new Set<string>();

  constructor(
    private readonly settings: ReportingPolicy,
    private readonly deliver: (diagnostic: Diagnostic) => void,
  ) {}

  get failed(): boolean {
    return this.errors > 0;
  }

  wants(code: Code): boolean {
    return !isWarning(code) || this.settings.warnings.has(code);
  }

  stopsAt({isFatal, code}: Fault): boolean {
    return isFatal && (!this.settings.goesOn || code === 'limit');
  }

  /** Throws `Failure` if the run cannot go on. */
  report(fault: Fault, place?: Place): void {
    const {code, message} = fault;
    place = fault.place ?? place;
    if (this.isMuted && this.stopsAt(fault)) throw new Failure();
    if (this.isMuted) return;
    if (!fault.isFatal && (this.settings.scanOnly || !this.wants(code))) return;
    if (place && (this.wasExpected(fault, place) || this.wasSaid(message, place))) return;
    this.count++;
    if (isWarning(code) && !this.settings.warnings.fail) {
      if (place && this.settings.logsLines && isListed(code)) this.list(message, place);
      this.deliver(diagnosticOf(fault, place, this.patience));
    } else if (place?.origin.looksBinary) {
      const binary = new Fault('binary-file', `${place.file} is a binary file, not assembly source`);
      this.stop({
        ...diagnosticOf(binary.note('`includebin` puts the bytes of a file into the output'), place),
        source: null,
      });
    } else {
      this.fail(fault, place);
    }
  }

  print(message: string, place: Place): void {
    this.count++;
    if (!this.isMuted) {
      this.deliver({...diagnosticOf(new Fault('user-warning', message), place), severity: 'info', code: 'print'});
    }
  }

  /** Throws `Failure` if there has been an error. */
  requireSuccess(): void {
    if (this.failed && !this.settings.goesOn) throw new Failure();
    this.isMuted ||= this.failed;
  }

  private fail(fault: Fault, place: Place | undefined): void {
    const {maxErrors} = this.settings.limits;
    if (++this.errors > maxErrors) {
      const last = new Fault('limit', `stopped after ${grouped(maxErrors)} errors; --max-errors shows more`);
      return this.stop(diagnosticOf(last), !this.settings.goesOn);
    }
    const diagnostic: Diagnostic = {...diagnosticOf(fault, place, this.patience), severity: 'error'};
    if (isWarning(fault.code)) diagnostic.notes.push('--warn-error makes this warning an error');
    if (fault.isFatal) this.stop(diagnostic, this.stopsAt(fault));
    else this.deliver(diagnostic);
  }

  private stop(last: Diagnostic, endsRun = true): void {
    this.errors++;
    this.deliver(last);
    this.isMuted = true;
    if (endsRun) throw new Failure();
  }

  private wasExpected(fault: Fault, place: Place): boolean {
    const expectation = this.expected.get(place.ordinal);
    if (fault.isFatal || expectation?.number !== numberOf(fault.code)) return false;
    return (expectation.met = true);
  }

  /** One line can use a faulty value many times. */
  private wasSaid(message: string, place: Place): boolean {
    if (place.ordinal !== this.latestOrdinal) this.saidOfLatestLine.clear();
    this.latestOrdinal = place.ordinal;
    if (this.saidOfLatestLine.has(message)) return true;
    this.saidOfLatestLine.add(message);
    return false;
  }

  private list(message: string, {ordinal}: Place): void {
    addToGroup(this.listed, ordinal, message);
  }
}
