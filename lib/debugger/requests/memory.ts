import type {DebugProtocol as Dap} from '@vscode/debugprotocol';
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {hexBytes} from '../../core/text/text.js';
import {addressIn, referenceTo} from '../client.js';
import type {Requests} from './handler.js';
import {edit} from './variables.js';

/** For a row beyond the ends of memory. Clients know to pass over this address. */
const NO_INSTRUCTION: Dap.DisassembledInstruction = {address: '-1', instruction: '', presentationHint: 'invalid'};

function startOf({memoryReference, offset}: {memoryReference: string; offset?: number}): number {
  const address = addressIn(memoryReference, offset);
  if (!Number.isInteger(address)) throw new Fault('bad-usage', `${quoted(String(memoryReference))} is no address`);
  return address;
}

/** How many of these bytes there are. */
const existing = (address: number, count: number): number =>
  address < 0 ? 0 : Math.max(Math.min(count, ADDRESS_SPACE - address), 0);

export const MEMORY_REQUESTS: Requests = {
  readMemory: (args: Dap.ReadMemoryArguments, session) =>
    session.inspect(async ({debuggee}): Promise<Dap.ReadMemoryResponse['body']> => {
      const address = startOf(args);
      const bytes = await debuggee.target.read(address, existing(address, args.count));
      return {
        address: address < 0 ? String(address) : referenceTo(address),
        data: Buffer.from(bytes).toString('base64'),
        unreadableBytes: address < 0 ? Math.min(-address, args.count) : args.count - bytes.length,
      };
    }),

  writeMemory: (args: Dap.WriteMemoryArguments, session) =>
    session.inspect(async ({debuggee}): Promise<Dap.WriteMemoryResponse['body']> => {
      const address = startOf(args);
      const bytes = Buffer.from(args.data, 'base64');
      const count = existing(address, bytes.length);
      if (count < bytes.length && !args.allowPartial) {
        throw new Fault('out-of-range', 'memory goes from $0000 to $FFFF');
      }
      await edit(session, () => debuggee.target.write(address, bytes.subarray(0, count)));
      return {bytesWritten: count};
    }),

  disassemble: (args: Dap.DisassembleArguments, session) =>
    session.inspect(async ({debuggee, disassembler}): Promise<Dap.DisassembleResponse['body']> => {
      const rows = await disassembler.rows(
        startOf(args),
        args.instructionOffset ?? 0,
        Math.min(args.instructionCount, ADDRESS_SPACE),
      );
      const instructions = rows.map((row): Dap.DisassembledInstruction => {
        if (!row) return NO_INSTRUCTION;
        const statement = debuggee.statements.at(row.address);
        const place = statement && session.client.placeOf(statement);
        return {
          address: referenceTo(row.address),
          instructionBytes: hexBytes(row.bytes).replace(/..\B/g, '$& '),
          instruction: row.text,
          symbol: row.label,
          location: place?.source,
          line: place?.line,
        };
      });
      return {instructions};
    }),
};
