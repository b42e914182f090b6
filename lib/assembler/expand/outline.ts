import {Line} from '../../core/language/line.js';
import {IntTable} from '../../core/storage/int-table.js';
import type {Block} from '../read/block.js';
import {type Shape, splitPlainly} from './fields.js';

const enum Column {
  Shape,
  Flags,
  End,
  LabelEnd,
  NameStart,
  NameEnd,
  NameKey,
  OperandStart,
  Width,
}

const NOT_PLAIN = -1;

const outlines = new WeakMap<Block, Outline>();

/** What `splitPlainly` finds on each line of a block that job after job reads. */
export class Outline {
  private readonly rows = new IntTable(Column.Width);

  static of(block: Block): Outline {
    if (!outlines.has(block)) outlines.set(block, new Outline(block));
    return outlines.get(block) as Outline;
  }

  private constructor(block: Block) {
    const line = new Line();
    for (let start = 0; start < block.bytes.length; start = block.endOfLine(start) + 1) {
      line.pointAt(block.bytes, start, start);
      const shape = splitPlainly(line, block) ?? NOT_PLAIN;
      const row = this.rows.add() * Column.Width;
      const {cells} = this.rows;
      cells[row + Column.Shape] = shape;
      cells[row + Column.Flags] = line.flags;
      cells[row + Column.End] = line.end;
      cells[row + Column.LabelEnd] = line.labelEnd;
      cells[row + Column.NameStart] = line.nameStart;
      cells[row + Column.NameEnd] = line.nameEnd;
      cells[row + Column.NameKey] = line.nameKey;
      cells[row + Column.OperandStart] = line.operandStart;
    }
  }

  /** Does to the line what `splitPlainly` did to the one with this index. */
  recall(line: Line, index: number): Shape | undefined {
    const {cells} = this.rows;
    const row = index * Column.Width;
    line.flags = cells[row + Column.Flags];
    line.end = cells[row + Column.End];
    line.labelStart = line.start;
    line.labelEnd = cells[row + Column.LabelEnd];
    line.nameStart = cells[row + Column.NameStart];
    line.nameEnd = cells[row + Column.NameEnd];
    line.nameKey = cells[row + Column.NameKey];
    line.operandStart = cells[row + Column.OperandStart];
    return cells[row + Column.Shape] === NOT_PLAIN ? undefined : cells[row + Column.Shape];
  }
}
