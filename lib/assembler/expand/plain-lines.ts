import {type Batch, Line} from '../../core/language/line.js';
import {NOTHING} from '../../core/language/operation.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Shape, splitPlainly} from './fields.js';
import type {FrameStack} from './frame-stack.js';
import type {FileFrame} from './frames.js';
import type {Opcodes} from './opcodes.js';
import {mayPaste} from './pasting.js';
import type {Scopes} from './scopes/scopes.js';

/** The fast lane: reads on in a file for as long as its lines have nothing for the expand stage to do. */
export class PlainLines {
  /** With `omitsComments`, comments and blank lines do not enter the batch. */
  constructor(
    private readonly frames: FrameStack,
    private readonly scopes: Scopes,
    private readonly opcodes: Opcodes,
    private readonly omitsComments: boolean,
  ) {}

  /** Adds to the batch until it has `size` lines, or the next line needs more. */
  read(frame: FileFrame, batch: Batch, size: number, pragmas: number): void {
    const {frames, scopes, opcodes} = this;
    const {vocabulary} = opcodes;
    const {block, origin, file, number, listedNumber} = frame;
    const {bytes} = block;
    const {lines} = batch;
    const {pointBefore, pointAfter} = scopes;
    const {lineCount} = frames;
    const omitsComments = this.omitsComments && !(pragmas & Pragma.TestMode);
    let {count} = batch;
    let {position} = frame;
    let taken = 0;
    for (; count < size && position < bytes.length; taken++) {
      if (count === lines.length) lines.push(new Line());
      const line = lines[count];
      line.pointAt(bytes, position, position);
      const shape = splitPlainly(line, block);
      if (shape === undefined) break;
      const isStatement = shape === Shape.Statement;
      const operation = isStatement
        ? vocabulary.find(bytes, line.nameStart, line.nameEnd, pragmas, line.nameKey)
        : NOTHING;
      if (operation === undefined || operation.expand !== undefined || !opcodes.admits(operation, pragmas)) break;
      if (pragmas & Pragma.Modern && isStatement && mayPaste(line, line.operandStart, line.end)) break;
      position = line.end + 1;
      line.scope = scopes.current;
      if (shape === Shape.Blank) scopes.end();
      if (!isStatement && omitsComments) continue;
      line.operation = operation;
      if (line.origin !== origin) line.origin = origin;
      line.file = file;
      line.ordinal = lineCount + taken;
      line.number = number + taken + 1;
      line.listedNumber = listedNumber + taken + 1;
      line.pragmas = pragmas;
      line.pointBefore = pointBefore;
      line.pointAfter = pointAfter;
      line.faults = line.marks = undefined;
      count++;
    }
    batch.count = count;
    if (taken > 0) frames.skip(frame, taken, position);
  }
}
