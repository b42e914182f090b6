// The life of a session: launch, configuration, one stop after another, and the end.
import type {DebugProtocol} from '@vscode/debugprotocol';
import {Fault} from '../core/diagnostics/fault.js';
import {diagnosticOf} from '../core/diagnostics/reporter.js';
import {reasonFor} from '../core/host/host.js';
import {Breakpoints} from './breakpoints/breakpoints.js';
import {Client} from './client.js';
import {Debugging} from './debugging.js';
import type {Stop} from './execution.js';
import {launch} from './launch.js';
import type {Order} from './order.js';
import {Output} from './output.js';
import {Stepper} from './stepping.js';

export const THREAD = 1;

export const faultIn = (thrown: unknown): Fault =>
  thrown instanceof Fault ? thrown : new Fault('internal', `lwasm-s failed: ${reasonFor(thrown)}`);

function stoppedBody(stop: Exclude<Stop, {reason: 'exit'}>): DebugProtocol.StoppedEvent['body'] {
  if (stop.reason === 'exception') return {reason: stop.reason, text: stop.diagnostic.message};
  if (stop.reason !== 'hit') return {reason: stop.reason, description: stop.why};
  const breakpoints = stop.hits.map(({breakpoint}) => breakpoint);
  return {reason: breakpoints[0].wish.kind, hitBreakpointIds: breakpoints.map(({id}) => id)};
}

export class Session {
  client = new Client();
  readonly output: Output;
  readonly breakpoints: Breakpoints;
  /** What is to follow the response to the request at hand. */
  readonly sequels: (() => void)[] = [];
  debugging: Debugging | undefined = undefined;
  private order: Order | undefined;
  private isConfigured = false;
  private hasStarted = false;
  private ending: Promise<void> | undefined;

  constructor(private readonly send: (event: string, body?: object) => void) {
    this.output = new Output((body) => send('output', body));
    this.breakpoints = new Breakpoints(this.output);
  }

  get isOver(): boolean {
    return this.ending !== undefined;
  }

  tell(event: string, body?: object): void {
    this.output.flush();
    this.send(event, body);
  }

  /** Throws a `Fault` if there is no program. */
  present(): Debugging {
    if (this.debugging && !this.isOver) return this.debugging;
    throw new Fault('bad-usage', this.isOver ? 'the session is over' : 'no program has been launched');
  }

  /** A running program is held for the action. */
  async inspect<Result>(action: (debugging: Debugging) => Result | Promise<Result>): Promise<Result> {
    const debugging = this.present();
    return debugging.execution.whileStill(() => action(debugging));
  }

  async launch(order: Order): Promise<Debugging> {
    if (this.debugging || this.isOver) throw new Fault('bad-usage', 'a session has only one program');
    const debuggee = await launch(order, this.output, (fault) => void this.fail(fault));
    this.debugging = new Debugging(debuggee, this.breakpoints);
    this.order = order;
    this.sequels.push(() => this.startIfReady());
    return this.debugging;
  }

  /** The client has sent its breakpoints. That may be before the launch. */
  finishConfiguration(): void {
    this.isConfigured = true;
    this.sequels.push(() => this.startIfReady());
  }

  /** The program moves once the request is answered. */
  resume(command: () => Promise<Stop>): void {
    this.sequels.push(() => void this.travel(command));
  }

  /** Lets go of the target, once. */
  end(): Promise<void> {
    return (this.ending ??= this.letGo());
  }

  /** For a target that is lost. */
  async fail(fault: Fault): Promise<void> {
    if (this.isOver || !this.debugging) return;
    this.debugging.debuggee.report(diagnosticOf(fault));
    await this.end();
  }

  private async letGo(): Promise<void> {
    if (this.debugging) {
      const {execution, debuggee} = this.debugging;
      execution.pause();
      await execution.whileStill(() => debuggee.close());
    }
    this.tell('terminated');
  }

  private startIfReady(): void {
    const {order, debugging} = this;
    if (!order || !debugging || !this.isConfigured || this.hasStarted) return;
    const {execution, debuggee} = debugging;
    void this.travel(async () => {
      const stop = await execution.begin();
      if (stop?.reason === 'exit' || stop?.reason === 'exception') return stop;
      if (order.stopOnEntry) return {reason: 'entry', statement: debuggee.statements.entered(await execution.pc())};
      return stop ?? new Stepper(execution, undefined).continue();
    });
  }

  private async travel(command: () => Promise<Stop>): Promise<void> {
    const debugging = this.debugging as Debugging;
    const {debuggee} = debugging;
    this.hasStarted = true;
    let stop: Stop;
    try {
      stop = await debugging.move(command);
    } catch (thrown) {
      const fault = faultIn(thrown);
      if (fault.isFatal || this.isOver) return this.fail(fault);
      debuggee.report(diagnosticOf(fault));
      stop = {reason: 'pause', why: fault.message};
    }
    if (this.isOver) return;
    if (stop.reason === 'exception') debuggee.report(stop.diagnostic);
    if (stop.reason === 'exit' || this.order?.noDebug) {
      this.tell('exited', {exitCode: stop.reason === 'exit' ? stop.status : 1});
      return this.end();
    }
    this.tell('stopped', {...stoppedBody(stop), threadId: THREAD, allThreadsStopped: true});
  }
}
