import type {Fault} from '../../../core/diagnostics/fault.js';
import type {Origin, Place} from '../../../core/diagnostics/place.js';
import type {Line} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {EMPTY, Snippet, spelled} from '../bodies/snippet.js';
import {NUMBERS_ONLY, type Template, textTemplate} from '../bodies/template.js';
import type {BodyFrame, Rounds} from '../frames.js';
import type {Nests} from '../scopes/nests.js';
import type {ExpandState} from '../state.js';
import {Foresight} from './foresight.js';
import {Prospects} from './prospects.js';
import {type Loop, RoundScope} from './round-scope.js';

/** What the first line of a loop says about its rounds. */
export interface Plan {
  /** Undefined if each round starts with a test. */
  readonly count: number | undefined;
  /** The line that starts each round: its test, or what sets its counter. */
  readonly prologue?: Template;
  /** Its arguments go into more than the prologue. */
  readonly hasItems?: boolean;
  /** For a round, counted from 0. */
  argumentsFor(round: number): readonly Snippet[];
}

/** A name as it would come in from `scope`. */
function passedFrom(scope: number, name: string): Snippet {
  const {text, to} = spelled(name);
  const marks: number[] = [];
  for (const {index} of name.matchAll(/[@?$]/g)) marks.push(index, scope);
  return new Snippet(text, 0, to, marks);
}

/** A `rept`, `irp` or `while` that is running. */
export class RunningLoop implements Rounds, Loop {
  readonly pragmas: number;
  readonly nests: Nests;
  readonly scopesAround: readonly [number, number];
  private readonly frame: BodyFrame;
  private readonly roundScope: RoundScope | undefined;
  private round = 0;
  private goesOn = true;

  /** `opening` is its first line, whose scope is `firstScope`. */
  constructor(
    private readonly state: ExpandState,
    private readonly plan: Plan,
    private readonly body: readonly Template[],
    private readonly origin: Origin,
    private readonly opening: Place,
    firstScope: number,
  ) {
    const {scopes} = state;
    this.pragmas = opening.pragmas;
    this.nests = scopes.nests;
    this.scopesAround = [firstScope, scopes.current];
    this.roundScope = this.pragmas & Pragma.Modern ? new RoundScope(this) : undefined;
    this.frame = state.pushBody(origin, {body, hasEndLabel: false, hasOwnPoints: false}, plan.argumentsFor(0));
    this.frame.rounds = this;
    this.beginRound();
  }

  get current(): number {
    return this.frame.body === this.body ? this.frame.position - 1 : this.body.length;
  }

  get isAtCounter(): boolean {
    return this.plan.prologue !== undefined && this.current === 0;
  }

  /** Whether the line being expanded is the test of a `while`. */
  get isAtTest(): boolean {
    return this.plan.count === undefined && this.current === 0;
  }

  /** The test has held. */
  pass(): void {
    this.goesOn = true;
    this.frame.position = 1;
  }

  stop(): void {
    this.goesOn = false;
  }

  refill(frame: BodyFrame): boolean {
    const {plan, roundScope} = this;
    const broken = roundScope?.takeBrokenPromise();
    if (broken) {
      // The name means the outer one after all.
      const [name, scope, home] = broken;
      const link = textTemplate('\\1 equ \\2', this.opening, NUMBERS_ONLY);
      frame.restart([link], [EMPTY, passedFrom(scope, name), passedFrom(home, name)]);
      return true;
    }
    if (roundScope) this.nests.open.delete(roundScope.scope);
    if (!this.goesOn || ++this.round === plan.count) return false;
    frame.restart(this.body, plan.argumentsFor(this.round));
    frame.listedNumber = 0;
    this.state.scopes.begin();
    this.beginRound();
    return true;
  }

  foresee(): Prospects {
    const {typesetter, opcodes, frames} = this.state;
    const prospects = new Prospects(this.pragmas);
    const foresight = new Foresight(prospects, typesetter, opcodes, frames.meter);
    const body = this.plan.count === undefined ? this.body.with(0, textTemplate('', this.opening)) : this.body;
    foresight.read(body, this.plan.argumentsFor(this.round), this.origin, this.pragmas);
    return prospects;
  }

  flagsOf(name: string, scope: number): number {
    return this.state.oracle.flagsOf(name, scope);
  }

  warnOnce(line: Line, fault: Fault): void {
    this.state.traps.warnOnce(line, fault);
  }

  private beginRound(): void {
    this.goesOn = this.plan.count !== undefined;
    if (!this.roundScope) return;
    this.roundScope.begin(this.state.scopes.current, this.plan.hasItems === true);
    this.nests.open.set(this.roundScope.scope, this.roundScope);
  }
}
