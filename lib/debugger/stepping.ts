// The commands that move a program. Each starts from the statement that the user is shown, if there is one.
import type {Execution, Outcome, Stop} from './execution.js';
import {instructionAt, instructionIn} from './instructions.js';
import {chainOf, type Statement} from './statements.js';
import {type Call, type Past, wordIn} from './target.js';

/** A routine may drop its return address, and go back to one of this many callers. */
const CALLERS_WATCHED = 4;

export type Granularity = 'line' | 'instruction';

export class Stepper {
  constructor(
    private readonly execution: Execution,
    private readonly from: Statement | undefined,
    private readonly granularity: Granularity = 'line',
  ) {}

  continue(): Promise<Stop> {
    return this.ending(this.execution.runTo(new Set()));
  }

  async into(): Promise<Stop> {
    const {execution, from} = this;
    if (!this.isOnMacroCall(from)) return this.ending(execution.step());
    const chain = chainOf(execution.debuggee.statements.at(await execution.pc()));
    return {reason: 'step', statement: chain.find(({parent}) => parent === from)};
  }

  over(): Promise<Stop> {
    return this.ending(this.isOnMacroCall(this.from) ? this.leave(this.from) : this.overInstruction());
  }

  async out(): Promise<Stop> {
    const macroCall = this.from?.parent;
    if (this.isOnMacroCall(macroCall)) return this.ending(this.leave(macroCall));
    const call = (await this.execution.debuggee.target.calls()).at(0);
    return call ? this.ending(this.finish(call)) : this.continue();
  }

  /** By line it passes over calls and macro calls, as `over` does. */
  async back(history: Past): Promise<Stop> {
    const {execution, from} = this;
    const {statements, target} = execution.debuggee;
    const depthNow = (await target.calls()).length;
    const inside = new Set(chainOf(from?.parent));
    const startsLine = (address: number): boolean =>
      (chainOf(statements.at(address)).findLast((statement) => !inside.has(statement))?.address ?? address) === address;
    const isGoal = (address: number, depth: number): boolean =>
      this.granularity === 'instruction' || depth < depthNow || (depth === depthNow && startsLine(address));
    return this.ending(execution.rewind(history, isGoal));
  }

  continueBack(history: Past): Promise<Stop> {
    return this.ending(this.execution.rewind(history));
  }

  private isOnMacroCall(statement: Statement | undefined): statement is Statement {
    return this.granularity === 'line' && statement?.macro !== undefined;
  }

  private async ending(outcome: Outcome): Promise<Stop> {
    const {execution, from, granularity} = this;
    const stop = await outcome;
    if (stop || granularity === 'instruction') return stop ?? {reason: 'step'};
    return {reason: 'step', statement: execution.debuggee.statements.entered(await execution.pc(), from)};
  }

  private async overInstruction(): Outcome {
    const {execution} = this;
    const {target} = execution.debuggee;
    const {pc: site, s: before} = await target.registers();
    const {isCall, length} = await instructionAt(site, target);
    const stop = await execution.step();
    if (stop || !isCall) return stop;
    const {pc, s} = await target.registers();
    // The host may have answered the call at once.
    return s === before || pc === site + length ? undefined : this.finish({site, stack: s});
  }

  /** Runs until a call returns. One that returns to the same place in a recursion leaves this one's stack as it is. */
  private async finish({site, stack}: Pick<Call, 'site' | 'stack'>): Outcome {
    const {execution} = this;
    const {target, statements} = execution.debuggee;
    const goals = new Set<number>();
    const callers = (await target.calls()).filter((call) => call.stack > stack).slice(0, CALLERS_WATCHED);
    for (const address of [site, ...callers.map((call) => call.site)]) {
      const {length, text} = await instructionAt(address, target);
      const next = (address + length) & 0xffff;
      // Arguments may follow a call, as the number of a system call does.
      goals.add(next).add(statements.following(address) ?? (text === 'swi2' ? next + 1 : next));
    }
    const wayBack = async (): Promise<number> => wordIn(await target.read(stack, 2));
    const original = await wayBack();
    for (;;) {
      const stop = await execution.runTo(goals);
      const {s} = await target.registers();
      if (stop || (s - stack) << 16 > 0 || (await wayBack()) !== original) return stop;
    }
  }

  /** Runs at full speed up to each instruction that leaves a macro call, or whose way on is not known. */
  private async leave(call: Statement): Outcome {
    const {execution} = this;
    const {target, atlas, statements} = execution.debuggee;
    const inside = new Set(statements.instructionsOf(call));
    const goals = new Set<number>();
    for (const address of inside) {
      const {bytes, size} = atlas.lineAt(address) ?? {bytes: new Uint8Array(), size: 0};
      const {isCall, isComputed, destination} = instructionIn(bytes, address, target);
      if (isCall || isComputed) goals.add(address);
      else for (const next of [address + size, destination ?? address]) if (!inside.has(next)) goals.add(next & 0xffff);
    }
    let stop: Stop | undefined;
    do stop = await (goals.has(await execution.pc()) ? this.overInstruction() : execution.runTo(goals));
    while (!stop && inside.has(await execution.pc()));
    return stop;
  }
}
