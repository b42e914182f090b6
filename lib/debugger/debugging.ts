import {Handles} from '@vscode/debugadapter';
import type {Breakpoints} from './breakpoints/breakpoints.js';
import type {Debuggee} from './debuggee.js';
import {Execution, type Stop} from './execution.js';
import {Expressions} from './expressions.js';
import type {Statement} from './statements.js';
import {Disassembler} from './views/disassembly.js';
import {type Frame, framesOf} from './views/frames.js';
import type {Item} from './views/items.js';
import {Listings} from './views/listings.js';
import {Scopes} from './views/scopes.js';

/** A debuggee, with the means to move it and to look at it. */
export class Debugging {
  readonly expressions: Expressions;
  readonly execution: Execution;
  readonly scopes: Scopes;
  readonly disassembler: Disassembler;
  readonly listings: Listings;
  /** The items with children that the client has seen since the latest stop. */
  readonly parents = new Handles<Pick<Item, 'children' | 'count'>>();
  stop: Stop | undefined = undefined;
  private knownFrames: Frame[] | undefined;

  constructor(
    readonly debuggee: Debuggee,
    breakpoints: Breakpoints,
  ) {
    this.expressions = new Expressions(debuggee);
    this.execution = new Execution(debuggee, breakpoints);
    this.scopes = new Scopes(debuggee, this.expressions);
    this.disassembler = new Disassembler(debuggee);
    this.listings = new Listings(this.disassembler);
  }

  /** Where the user is told that the program stands. */
  async shown(): Promise<Statement | undefined> {
    const {stop} = this;
    const chosen = stop?.reason === 'exit' ? undefined : stop?.statement;
    return chosen ?? this.debuggee.statements.around(await this.execution.pc());
  }

  async frames(): Promise<Frame[]> {
    if (this.execution.isRunning) return framesOf(this.debuggee, undefined);
    return (this.knownFrames ??= await framesOf(this.debuggee, await this.shown()));
  }

  /** For the locals of a frame. Frames count from 1, the innermost. */
  async scopeOf(frameId = 1): Promise<number | undefined> {
    return (await this.frames()).at(frameId - 1)?.statement?.scope;
  }

  async move(command: () => Promise<Stop>): Promise<Stop> {
    const {target} = this.debuggee;
    const start = target.cycles?.() ?? 0;
    this.parents.reset();
    this.stop = this.knownFrames = undefined;
    this.stop = await this.execution.journey(command);
    this.scopes.cyclesSpent = (target.cycles?.() ?? 0) - start;
    return this.stop;
  }

  /** Makes a change for the user. Tells whether it has moved the program. */
  async edit(change: () => Promise<void>): Promise<boolean> {
    const before = await this.execution.pc();
    await change();
    this.knownFrames = undefined;
    const hasMoved = (await this.execution.pc()) !== before;
    if (hasMoved) this.stop = undefined;
    return hasMoved;
  }
}
