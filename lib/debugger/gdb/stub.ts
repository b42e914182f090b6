import {NO_TRAPS} from '../target.js';
import {Connection, type StubListener} from './connection.js';
import {StubMemory} from './memory.js';
import {StubRegisters} from './registers.js';
import {StubTraps} from './traps.js';

/** What every stub can take. */
const LEAST_PACKET_SIZE = 256;

/** A GDB stub whose machine stands still. */
export interface Stub {
  readonly connection: Connection;
  readonly registers: StubRegisters;
  readonly memory: StubMemory;
  readonly traps: StubTraps;
}

export async function connectTo(address: string, listener: StubListener): Promise<Stub> {
  const connection = await Connection.open(address, listener);
  try {
    const features = await connection.ask('qSupported');
    // Some stubs stop their machine only when they are asked why it has stopped.
    await connection.ask('?');
    const registers = await StubRegisters.of(connection, features.includes('qXfer:features:read+'));
    const packetSize = parseInt(/PacketSize=(\w+)/.exec(features)?.[1] ?? '', 16) || LEAST_PACKET_SIZE;
    const memory = new StubMemory(connection, packetSize);
    const traps = await StubTraps.of(connection, memory, (await registers.values()).pc);
    return {connection, registers, memory, traps};
  } catch (fault) {
    await leave({connection});
    throw fault;
  }
}

/** Lets the machine run on, with no trap left in it. A stub that has gone needs no farewell. */
export async function leave({connection, traps}: Pick<Stub, 'connection'> & Partial<Stub>): Promise<void> {
  try {
    await traps?.become(NO_TRAPS);
    if ((await connection.ask('D')) !== 'OK') connection.tell('c');
  } catch {
    return;
  } finally {
    connection.close();
  }
}
