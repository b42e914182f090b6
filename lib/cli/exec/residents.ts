import {type ChildProcess, spawn, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {IS_WINDOWS} from '../../core/host/paths.js';
import {Event, SLOTS} from './protocol.js';
import type {Site} from './stubs.js';

const {O_NONBLOCK, O_RDONLY, O_RDWR} = fs.constants;
const PATIENCE_MILLISECONDS = 3000;

/** The processes that answer the stubs. Each ends when its requests do, also if this process is killed. */
export class Residents {
  private readonly running: {child: ChildProcess; requests: number; ended: Promise<unknown>}[] = [];

  /** Returns whether the system has the shell and the FIFOs that this takes. */
  start({folder, commands}: Site, count: number): boolean {
    const numbers = (length: number): number[] => Array.from({length}, (_, i) => i);
    const requestsOf = (resident: number): string => `${folder}/${resident}.requests`;
    const answersOf = (slot: number): string => `${folder}/${slot}.answers`;
    const fifos = [...numbers(count).map(requestsOf), ...numbers(SLOTS).map(answersOf)];
    const script = ['-c', 'command -p mkfifo -m 600 "$@"', 'sh', ...fifos];
    if (IS_WINDOWS || spawnSync('/bin/sh', script, {stdio: 'ignore'}).status !== 0) return false;

    for (const resident of numbers(count)) {
      const requests = fs.openSync(requestsOf(resident), O_RDWR);
      const slots = numbers(SLOTS).filter((slot) => slot % count === resident);
      const inherited = [
        fs.openSync(requestsOf(resident), O_RDONLY),
        ...slots.map((slot) => fs.openSync(answersOf(slot), O_RDWR | O_NONBLOCK)),
      ];
      const child = spawn(process.execPath, [`${commands}/resident.js`, folder, String(count)], {
        stdio: ['ignore', 'ignore', 'ignore', ...inherited],
        // So that it outlives a signal to the whole build, and can clean up.
        detached: true,
        // Node would spend as long on them as on the rest of its start.
        env: {...process.env, NODE_EXTRA_CA_CERTS: undefined},
      });
      for (const fd of inherited) fs.closeSync(fd);
      const ended = new Promise((resolve) => child.on('error', resolve).on('exit', resolve));
      this.running.push({child, requests, ended});
      // Stubs go on writing to a dead resident, and must not find its FIFO full.
      void ended.then(() => this.release(child));
    }
    return true;
  }

  async stop(): Promise<void> {
    const running = [...this.running];
    for (const {child, requests} of running) {
      fs.writeSync(requests, `0 0 ${Event.End}\n`);
      this.release(child);
    }
    const timer = setTimeout(() => running.forEach(({child}) => child.kill('SIGKILL')), PATIENCE_MILLISECONDS);
    await Promise.all(running.map(({ended}) => ended));
    clearTimeout(timer);
  }

  private release(child: ChildProcess): void {
    const index = this.running.findIndex((resident) => resident.child === child);
    if (index >= 0) fs.closeSync(this.running.splice(index, 1)[0].requests);
  }
}
