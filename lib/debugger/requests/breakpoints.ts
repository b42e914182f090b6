import type {DebugProtocol as Dap} from '@vscode/debugprotocol';
import {asFault} from '../../core/diagnostics/fault.js';
import {addressText} from '../../core/text/text.js';
import {keyOfFile} from '../../editor/files.js';
import type {Breakpoint, BreakpointKind, Locator} from '../breakpoints/breakpoint.js';
import {onAccess, onAddress, onLine, onName} from '../breakpoints/locators.js';
import type {Terms} from '../breakpoints/rule.js';
import {addressIn, referenceTo} from '../client.js';
import type {Debugging} from '../debugging.js';
import type {Session} from '../session.js';
import type {Item} from '../views/items.js';
import type {Requests} from './handler.js';
import {childNamed} from './variables.js';

export function breakpointBody({id, problem, sites}: Breakpoint, {client, debugging}: Session): Dap.Breakpoint {
  if (problem) return {id, verified: false, message: problem, reason: debugging ? 'failed' : 'pending'};
  const [{trap, statement}] = sites;
  const instructionReference = typeof trap === 'number' ? referenceTo(trap) : undefined;
  return {id, verified: true, instructionReference, ...(statement && client.placeOf(statement))};
}

async function replace<Request extends Terms>(
  session: Session,
  kind: BreakpointKind,
  requests: Request[] = [],
  locatorFor: (request: Request) => Locator,
  group: string = kind,
): Promise<Dap.SetBreakpointsResponse['body']> {
  const change = (): Promise<Breakpoint[]> =>
    session.breakpoints.replace(group, requests, (terms) => ({kind, terms, locate: locatorFor(terms)}));
  const breakpoints = await (session.debugging ? session.inspect(change) : change());
  return {breakpoints: breakpoints.map((breakpoint) => breakpointBody(breakpoint, session))};
}

async function rangeFor(args: Dap.DataBreakpointInfoArguments, debugging: Debugging): Promise<Item['range']> {
  const {name, variablesReference, frameId, bytes, asAddress} = args;
  if (variablesReference) return (await childNamed(name, variablesReference, debugging)).range;
  const text = asAddress ? name.replace(/^0x/i, '$') : name;
  const {range, value} = await debugging.scopes.itemFor(text, await debugging.scopeOf(frameId));
  return {address: range?.address ?? value, size: bytes ?? range?.size ?? 1};
}

export const BREAKPOINT_REQUESTS: Requests = {
  setBreakpoints({source, lines, breakpoints = lines?.map((line) => ({line}))}: Dap.SetBreakpointsArguments, session) {
    const {client, debugging} = session;
    const listing = debugging?.listings.numbered(source.sourceReference ?? 0);
    if (listing) {
      const locatorFor = ({line}: Dap.SourceBreakpoint): Locator =>
        onAddress(listing.rows[client.lineFrom(line) - 1]?.address);
      return replace(session, 'breakpoint', breakpoints, locatorFor, listing.name);
    }
    const file = client.fileFrom(source.path ?? '');
    return replace(
      session,
      'breakpoint',
      breakpoints,
      ({line}) => onLine(file, client.lineFrom(line)),
      keyOfFile(file),
    );
  },

  setFunctionBreakpoints: ({breakpoints}: Dap.SetFunctionBreakpointsArguments, session) =>
    replace(session, 'function breakpoint', breakpoints, ({name}) => onName(name)),

  setInstructionBreakpoints: ({breakpoints}: Dap.SetInstructionBreakpointsArguments, session) =>
    replace(session, 'instruction breakpoint', breakpoints, ({instructionReference, offset}) =>
      onAddress(addressIn(instructionReference, offset)),
    ),

  setDataBreakpoints: ({breakpoints}: Dap.SetDataBreakpointsArguments, session) =>
    replace(session, 'data breakpoint', breakpoints, ({dataId, accessType = 'write'}) => {
      const [reference, size = 1] = dataId.split(',');
      return onAccess(addressIn(reference), Number(size), accessType);
    }),

  dataBreakpointInfo: (args: Dap.DataBreakpointInfoArguments, session) =>
    session.inspect(async (debugging): Promise<Dap.DataBreakpointInfoResponse['body']> => {
      const accessTypes = [...debugging.debuggee.target.accesses];
      if (accessTypes.length === 0) return {dataId: null, description: 'the GDB stub has no watchpoints'};
      try {
        const range = await rangeFor(args, debugging);
        if (!range) return {dataId: null, description: 'only memory can be watched'};
        const description = `${args.name} at ${addressText(range.address)}`;
        return {dataId: `${referenceTo(range.address)},${range.size}`, description, accessTypes};
      } catch (thrown) {
        if (asFault(thrown).code === 'gdb-stub') throw thrown;
        return {dataId: null, description: asFault(thrown).message};
      }
    }),

  /** A fault always stops the program, but some clients send this anyway. */
  setExceptionBreakpoints: () => ({breakpoints: []}),
};
