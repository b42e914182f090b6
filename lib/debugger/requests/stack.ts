import type {DebugProtocol as Dap} from '@vscode/debugprotocol';
import {Fault} from '../../core/diagnostics/fault.js';
import {type Client, referenceTo} from '../client.js';
import type {Debugging} from '../debugging.js';
import type {Frame} from '../views/frames.js';
import {textOf} from '../views/listings.js';
import type {Requests} from './handler.js';

async function placeOf(
  {statement, address}: Frame,
  {listings}: Debugging,
  client: Client,
): Promise<ReturnType<Client['placeOf']>> {
  if (statement) return client.placeOf(statement);
  const {listing, line} = await listings.showing(address);
  return {source: {name: listing.name, sourceReference: listing.number}, ...client.position(line)};
}

export const STACK_REQUESTS: Requests = {
  stackTrace: ({startFrame = 0, levels}: Dap.StackTraceArguments, session) =>
    session.inspect(async (debugging): Promise<Dap.StackTraceResponse['body']> => {
      const frames = await debugging.frames();
      const stackFrames: Dap.StackFrame[] = [];
      for (const frame of frames.slice(startFrame, levels ? startFrame + levels : undefined)) {
        stackFrames.push({
          id: startFrame + stackFrames.length + 1,
          name: frame.name,
          instructionPointerReference: referenceTo(frame.address),
          ...(await placeOf(frame, debugging, session.client)),
        });
      }
      return {stackFrames, totalFrames: frames.length};
    }),

  source({source, sourceReference}: Dap.SourceArguments, session): Dap.SourceResponse['body'] {
    const listing = session.present().listings.numbered(source?.sourceReference ?? sourceReference);
    if (!listing) throw new Fault('bad-usage', 'there is no such source');
    return {content: textOf(listing)};
  },

  exceptionInfo(_, session): Dap.ExceptionInfoResponse['body'] {
    const {stop} = session.present();
    if (stop?.reason !== 'exception') throw new Fault('bad-usage', 'the program has not stopped at a fault');
    const {code, message, notes} = stop.diagnostic;
    return {exceptionId: code, description: [message, ...notes].join('\n'), breakMode: 'always'};
  },
};
