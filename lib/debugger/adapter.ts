import {DebugSession, Event, Response} from '@vscode/debugadapter';
import type {DebugProtocol} from '@vscode/debugprotocol';
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {numberOf} from '../core/diagnostics/codes.js';
import {BREAKPOINT_REQUESTS} from './requests/breakpoints.js';
import type {Requests} from './requests/handler.js';
import {LIFE_REQUESTS} from './requests/life.js';
import {MEMORY_REQUESTS} from './requests/memory.js';
import {MOVING_REQUESTS} from './requests/moving.js';
import {STACK_REQUESTS} from './requests/stack.js';
import {VARIABLE_REQUESTS} from './requests/variables.js';
import {faultIn, Session} from './session.js';

const REQUESTS: Requests = {
  ...LIFE_REQUESTS,
  ...BREAKPOINT_REQUESTS,
  ...MOVING_REQUESTS,
  ...STACK_REQUESTS,
  ...VARIABLE_REQUESTS,
  ...MEMORY_REQUESTS,
};

/** Joins the protocol to a session. Requests are answered one at a time, so a client need not wait for a launch. */
export class Adapter extends DebugSession {
  /** Resolves when the client has gone, and the target has been let go. */
  readonly finished: Promise<void>;
  private readonly session = new Session((event, body) => this.sendEvent(new Event(event, body)));
  private queue = Promise.resolve();
  private finish = (): void => undefined;

  constructor() {
    super();
    this.finished = new Promise((resolve) => (this.finish = resolve));
  }

  override shutdown(): void {
    this.queue = this.queue.then(() => this.session.end()).then(this.finish);
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    this.queue = this.queue.then(() => this.answer(request));
    if (request.command === 'disconnect') this.shutdown();
  }

  private async answer(request: DebugProtocol.Request): Promise<void> {
    const {session} = this;
    const {command} = request;
    const response: DebugProtocol.Response = new Response(request);
    let fault: Fault | undefined;
    try {
      if (!Object.hasOwn(REQUESTS, command)) {
        throw new Fault('bad-usage', `there is no request ${quoted(String(command))}`);
      }
      response.body = await REQUESTS[command]((request.arguments ?? {}) as never, session);
    } catch (thrown) {
      fault = faultIn(thrown);
      const message = [fault.message, ...fault.notes].join('; ');
      const error = {id: numberOf(fault.code), format: message, showUser: command === 'launch' || command === 'attach'};
      Object.assign(response, {success: false, message, body: {error}});
    }
    session.output.flush();
    this.sendResponse(response);
    for (const sequel of session.sequels.splice(0)) sequel();
    if (fault?.isFatal && fault.code === 'gdb-stub') await session.fail(fault);
  }
}
