import type {Fault} from '../../../core/diagnostics/fault.js';
import type {Origin, Place} from '../../../core/diagnostics/place.js';
import type {Line} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {EMPTY, Snippet, spelled} from '../bodies/snippet.js';
import {NUMBERS_ONLY, type Template, textTemplate} from '../bodies/template.js';
import type {Expander} from '../expander.js';
import type {BodyFrame, Rounds} from '../frames.js';
import type {Nests} from '../scopes/nests.js';
import {Foresight, type Prospect} from './foresight.js';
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
  private scope = 0;
  private goesOn = true;

  /** `opening` is its first line, whose scope is `firstScope`. */
  constructor(
    private readonly expander: Expander,
    private readonly plan: Plan,
    private readonly body: readonly Template[],
    private readonly origin: Origin,
    private readonly opening: Place,
    firstScope: number,
  ) {
    const {scopes} = expander;
    this.pragmas = opening.pragmas;
    this.nests = scopes.nests;
    this.scopesAround = [firstScope, scopes.current];
    this.roundScope = this.pragmas & Pragma.Modern ? new RoundScope(this) : undefined;
    this.frame = expander.pushBody(origin, {body, hasEndLabel: false, hasOwnPoints: false}, plan.argumentsFor(0));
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
    const {plan, roundScope, scope} = this;
    const broken = roundScope?.takeBrokenPromise(scope);
    if (broken) {
      // The name means the outer one after all.
      const [name, home] = broken;
      const link = textTemplate('\\1 equ \\2', this.opening, NUMBERS_ONLY);
      frame.restart([link], [EMPTY, passedFrom(scope, name), passedFrom(home, name)]);
      return true;
    }
    if (roundScope) this.nests.open.delete(scope);
    if (!this.goesOn || ++this.round === plan.count) return false;
    frame.restart(this.body, plan.argumentsFor(this.round));
    frame.listedNumber = 0;
    this.expander.scopes.begin();
    this.beginRound();
    return true;
  }

  foresee(): readonly Prospect[] {
    const {typesetter, opcodes, frames} = this.expander;
    const foresight = new Foresight(typesetter, opcodes, frames.meter);
    const body = this.plan.count === undefined ? this.body.with(0, textTemplate('', this.opening)) : this.body;
    foresight.read(body, this.plan.argumentsFor(this.round), this.origin, this.pragmas);
    return foresight.prospects;
  }

  flagsOf(name: string, scope: number): number {
    return this.expander.oracle.flagsOf(name, scope);
  }

  warnOnce(line: Line, fault: Fault): void {
    this.expander.traps.warnOnce(line, fault);
  }

  private beginRound(): void {
    this.scope = this.expander.scopes.current;
    this.goesOn = this.plan.count !== undefined;
    if (!this.roundScope) return;
    this.roundScope.begin(this.plan.hasItems === true);
    this.nests.open.set(this.scope, this.roundScope);
  }
}
