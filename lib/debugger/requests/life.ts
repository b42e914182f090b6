import type {DebugProtocol as Dap} from '@vscode/debugprotocol';
import {Client} from '../client.js';
import {orderIn} from '../order.js';
import {type Session, THREAD} from '../session.js';
import {breakpointBody} from './breakpoints.js';
import type {Requests} from './handler.js';

/** Those of the built-in processor. What a stub lacks is withdrawn once it is known. */
const CAPABILITIES: Dap.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsTerminateRequest: true,
  supportsFunctionBreakpoints: true,
  supportsInstructionBreakpoints: true,
  supportsDataBreakpoints: true,
  supportsDataBreakpointBytes: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsSteppingGranularity: true,
  supportsStepBack: true,
  supportsDelayedStackTraceLoading: true,
  supportsExceptionInfoRequest: true,
  supportsEvaluateForHovers: true,
  supportsSetVariable: true,
  supportsSetExpression: true,
  supportsReadMemoryRequest: true,
  supportsWriteMemoryRequest: true,
  supportsDisassembleRequest: true,
};

async function begin(fields: Record<string, unknown>, session: Session, attaches: boolean): Promise<void> {
  const order = orderIn(fields, attaches);
  const {debuggee, expressions} = await session.launch(order);
  const {history, accesses} = debuggee.target;
  const watches = accesses.length > 0;
  if (!history || !watches) {
    const capabilities: Dap.Capabilities = {
      supportsStepBack: history !== undefined,
      supportsDataBreakpoints: watches,
      supportsDataBreakpointBytes: watches,
    };
    session.tell('capabilities', {capabilities});
  }
  if (order.noDebug) return;
  for (const breakpoint of await session.breakpoints.bindTo(debuggee, expressions)) {
    session.tell('breakpoint', {reason: 'changed', breakpoint: breakpointBody(breakpoint, session)});
  }
}

export const LIFE_REQUESTS: Requests = {
  initialize(abilities: Dap.InitializeRequestArguments, session): Dap.Capabilities {
    session.client = new Client(abilities);
    session.sequels.push(() => session.tell('initialized'));
    return CAPABILITIES;
  },
  launch: (fields, session) => begin(fields, session, false),
  attach: (fields, session) => begin(fields, session, true),
  configurationDone: (_, session) => session.finishConfiguration(),
  threads(_, {debugging}): Dap.ThreadsResponse['body'] {
    return {
      threads: [{id: THREAD, name: !debugging ? 'processor' : debugging.debuggee.target.is6309 ? '6309' : '6809'}],
    };
  },
  terminate: (_, session) => session.end(),
  disconnect: (_, session) => session.end(),
};
