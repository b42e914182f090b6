import fs from 'node:fs';
import {whenReady} from '../../core/host/descriptors.js';
import type {Command} from '../caller.js';
import {ignore} from '../common-flags.js';
import {credentialsOf} from './credentials.js';
import {parseNativeCall} from './native/call.js';
import {type Call, Event, FIRST_DESCRIPTOR, parseCall} from './protocol.js';
import {ServedCall} from './served-call.js';

/** An argument that may name something of the caller's own process. */
const PERSONAL = /\/dev\/fd\/|\/proc\//;
/** Names are pasted onto the folder here, and must still fit a path. */
const LONGEST_FOLDER = 512;

/** Answers stubs, one call at a time. A call that waits for its stub's reader steps aside. */
export class Resident {
  /** The supervisor has ended without a word, as when it is killed. */
  isOrphan = false;
  private isDismissed = false;
  private readonly calls = new Map<number, ServedCall>();
  private readonly buffer = Buffer.alloc(4096);
  private readonly callBuffer = Buffer.alloc(16 << 10);
  private readonly credentials = credentialsOf(process.pid);
  private readonly zone = process.env.TZ ?? '';

  constructor(
    private readonly folder: string,
    private readonly residents: number,
    private readonly commandNamed: (name: string) => Command,
  ) {}

  /** Returns when the supervisor has ended. */
  async serve(): Promise<void> {
    const {buffer} = this;
    let rest = '';
    for (let length; (length = whenReady(() => fs.readSync(FIRST_DESCRIPTOR, buffer))) > 0;) {
      const lines = (rest + buffer.toString('latin1', 0, length)).split('\n');
      rest = lines.pop() as string;
      for (const [slot, pid, event] of lines.map((line) => line.split(' '))) {
        await this.handle(Number(slot), Number(pid), event);
      }
    }
    this.isOrphan = !this.isDismissed;
    for (const call of this.calls.values()) await this.resume(call, 'gone');
  }

  private async handle(slot: number, pid: number, event: string): Promise<void> {
    if (event === Event.End) return void (this.isDismissed = true);
    if (event === Event.Call || event === Event.NativeCall) {
      // Only a stub that was killed leaves its slot claimed.
      for (const [other, call] of this.calls) if (!call.isAlive) await this.reclaim(other, call);
      return this.begin(slot, pid, event === Event.NativeCall);
    }
    const call = this.calls.get(slot);
    if (call?.pid !== pid) return;
    return event === Event.Done ? this.free(slot) : this.resume(call, event);
  }

  private answersOf(slot: number): number {
    return FIRST_DESCRIPTOR + 1 + Math.floor(slot / this.residents);
  }

  /** Resolves when the call has ended, or waits. */
  private begin(slot: number, pid: number, isNative: boolean): Promise<void> {
    return new Promise((resolve) => {
      const served = new ServedCall(pid, `${this.folder}/${slot}`, this.answersOf(slot), isNative, resolve);
      this.calls.set(slot, served);
      void this.carryOut(served, slot, isNative)
        .catch(() => ((served.isHandedOver = true), 1))
        .then((status) => served.finish(status))
        .catch(ignore)
        .then(() => served.onWait());
    });
  }

  private async carryOut(served: ServedCall, slot: number, isNative: boolean): Promise<number> {
    const call = (isNative ? parseNativeCall : parseCall)(this.contentsOf(`${this.folder}/${slot}.call`));
    if (!call || !this.canServe(call) || credentialsOf(served.pid) !== this.credentials) return served.handOver();
    process.umask(call.umask);
    return this.commandNamed(call.command).run(call.args, served.caller(call));
  }

  private canServe({environment, folder, limitsFileSize, args}: Call): boolean {
    const isUsualFolder = folder.startsWith('/') && folder.length <= LONGEST_FOLDER;
    return environment.TZ === this.zone && isUsualFolder && !limitsFileSize && !PERSONAL.test(args.join(' '));
  }

  /** They hold until the next call. */
  private contentsOf(file: string): Buffer {
    const {callBuffer} = this;
    const fd = fs.openSync(file, 'r');
    const length = fs.readSync(fd, callBuffer, 0, callBuffer.length, null);
    fs.closeSync(fd);
    return length < callBuffer.length ? callBuffer.subarray(0, length) : fs.readFileSync(file);
  }

  private async resume(call: ServedCall, status: string): Promise<void> {
    if (!call.isWaiting) return;
    await new Promise<void>((resolve) => {
      call.onWait = resolve;
      call.shown(status);
    });
  }

  private async reclaim(slot: number, call: ServedCall): Promise<void> {
    await this.resume(call, 'gone');
    try {
      fs.readSync(this.answersOf(slot), Buffer.alloc(64));
    } catch {
      // It had read all its answers.
    }
    this.free(slot);
  }

  private free(slot: number): void {
    this.calls.delete(slot);
    fs.unlinkSync(`${this.folder}/${slot}.call`);
  }
}
