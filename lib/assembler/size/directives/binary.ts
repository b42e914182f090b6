import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {CHUNK_SIZE, type InputFile, reasonFor} from '../../../core/host/host.js';
import {type Line, Role} from '../../../core/language/line.js';
import {Char} from '../../../core/text/characters.js';
import {NO_SECTION} from '../../../core/values/link-terms.js';
import {Operator} from '../../../core/values/operators.js';
import {add, constantOf, subtract} from '../../../core/values/sum.js';
import {readFileName} from '../../expand/directives/includes.js';
import type {Expander} from '../../expand/expander.js';
import {type SecondPass, Task} from '../../intermediate/tasks.js';
import type {Run} from '../../run.js';
import {expressions} from '../../tokenize/operands.js';
import type {Scanner} from '../../tokenize/scanner.js';
import type {Sizer} from '../sizer.js';
import type {Directive} from './directive.js';

/** Against the limit on expansion, so that a repeat around it is stopped in seconds. */
const COST_OF_READING = 512;

/** Leaves the file's path in `line.word`. */
function find({run, files, frames}: Expander, line: Line): void {
  const {name, end} = readFileName(line, true);
  frames.meter.count(COST_OF_READING, line.origin);
  const found = files.find(name, frames.file.path);
  run.dependencies.push({kind: 'binary', path: found?.path ?? files.candidates(name, frames.file.path)[0]});
  if (!found) throw files.notFound(name, frames.file.path);

  if (found.warning) line.warn(found.warning.at(line.operandColumn));
  line.note(Role.File, line.operandStart, end, 0, (line.word = found.path));
}

function parseRange(scanner: Scanner, line: Line): void {
  scanner.at = readFileName(line, true).end;
  if (scanner.take(Char.Comma)) expressions(1, 2)(scanner, line);
}

function reading<T>({host}: Run, path: string, column: number, action: (file: InputFile, size: number) => T): T {
  let file: InputFile | undefined;
  try {
    file = host.open(path);
    if (file?.size === undefined) throw new Error('it is not a regular file');
    return action(file, file.size);
  } catch (error) {
    if (error instanceof Fault) throw error;
    throw new Fault('cannot-read', `cannot read ${quoted(path)}: ${reasonFor(error)}`, column);
  } finally {
    file?.close();
  }
}

function includeBinary(sizer: Sizer, line: Line): void {
  const {operands, resolver, run} = sizer;
  const {word: path, operandColumn: column} = line;
  const size = reading(run, path, column, (_file, bytes) => bytes);
  if (size > 0x7fffffff) throw new Fault('limit', `${quoted(path)} is larger than the limit of 2 GiB`, column);
  const given = line.operandCount > 0 ? operands.next() : 0;
  const start = add(given, resolver.combine(Operator.Less, given, 0), size);
  const length = line.operandCount > 1 ? operands.next() : subtract(size, start);
  if (sizer.advanceBy({bytes: length, within: NO_SECTION, ifNegative: undefined, column}) !== 0) {
    sizer.refuseOutsideSection();
  }

  sizer.journal.defer(COPY, [start, length, size], column, path);
}

const COPY = new Task((pass, [start, length, fileSize], column, path) => {
  const size = constantOf(fileSize);
  const [from, count] = [pass.constant(start, column), pass.constant(length, column)];
  if (from === undefined || count === undefined) return;
  if (from < 0 || from > size) {
    throw new Fault('bad-binary-start', `the start lies outside the file, which has ${size} bytes`, column);
  }
  if (count < 0 || from + count > size) {
    throw new Fault(
      'bad-binary-length',
      `the length must be from 0 to ${size - from}, which is what the file has left, not ${count}`,
      column,
    );
  }
  pass.makeRoom(count);
  reading(pass.run, path, column, (file) => copy(file, from, from + count, pass));
});

function copy(file: InputFile, from: number, to: number, pass: SecondPass): void {
  for (let position = from; position < to;) {
    const chunk = file.read(position, Math.min(CHUNK_SIZE, to - position));
    if (chunk.length === 0) throw new Error('it became shorter during the run');
    pass.bytes(chunk);
    position += chunk.length;
  }
}

export const BINARY: readonly Directive[] = [
  {names: ['includebin'], expand: find, parse: parseRange, size: includeBinary},
];
