import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {Fault} from '../core/diagnostics/fault.js';
import type {Patience} from '../core/diagnostics/patience.js';
import {diagnosticOf, Failure, Reporter} from '../core/diagnostics/reporter.js';
import type {Host} from '../core/host/host.js';
import type {Line} from '../core/language/line.js';
import {type Allocator, Arena, HEAP} from '../core/storage/arena.js';
import {Spool} from '../core/storage/spool.js';
import {SymbolTable} from '../core/values/symbols.js';
import {UserFunctions} from '../core/values/user-functions.js';
import type {Settings} from './settings.js';

/** What a run tells its caller while it works. */
export interface Observer {
  diagnostic(diagnostic: Diagnostic): void;
  /** Gives the error that a failed run ends with, once all its diagnostics are delivered. */
  failure?(): Error;
  /** Hears of each line once it is sized, and of the symbol that its label names. With it, lines have their `notes`. */
  readonly line?: (line: Line, label: number) => void;
  /** Called often. `lines` counts expansions too. */
  progress?(phase: 'assembling' | 'sizing' | 'emitting', lines: number): void;
}

/** A file that the source brought in. */
export interface Dependency {
  readonly kind: 'source' | 'include' | 'binary';
  readonly path: string;
}

interface Closable {
  close(): void;
}

/** What the stages of one assembly share. Two runs share nothing. */
export class Run {
  readonly allocator: Allocator;
  readonly reporter: Reporter;
  readonly symbols: SymbolTable;
  readonly functions = new UserFunctions();
  /** In the order of opening, with repeats. */
  readonly dependencies: Dependency[] = [];
  /** How much source has been read, which is what the limits on a whole run grow with. */
  sourceBytes = 0;
  /** The source has a preprocessor's line markers. */
  isPreprocessed = false;
  /** A flag or a pragma asks for the 6309, which is otherwise only the default. */
  names6309: boolean;
  /** A note on an include that was passed over, if that has the name which is missing. */
  whereElse: (name: string, patience: Patience) => string | undefined = () => undefined;
  /** What `close` must close. */
  readonly resources = new Set<Closable>();

  constructor(
    readonly settings: Settings,
    readonly host: Host,
    readonly observer: Observer,
  ) {
    this.names6309 = settings.names6309;
    this.reporter = new Reporter(settings, (diagnostic) => observer.diagnostic(diagnostic));
    this.allocator = settings.isOneOfMany ? new Arena() : HEAP;
    this.symbols = new SymbolTable(settings.keepsVersions, this.allocator);
  }

  createSpool(): Spool {
    const spool = new Spool(this.host, this.allocator);
    this.resources.add(spool);
    return spool;
  }

  /** What to end the chain with. A fault that belongs to no line, such as a full disk, is reported here. */
  failureFor(thrown: unknown): Error {
    if (thrown instanceof Fault) this.observer.diagnostic(diagnosticOf(thrown));
    if (thrown instanceof Fault || thrown instanceof Failure) return this.observer.failure?.() ?? new Failure();
    return thrown as Error;
  }

  close(): void {
    for (const resource of this.resources) resource.close();
    this.resources.clear();
    this.allocator.close();
  }
}
