import {type Line, LineFlag, NO_POINT, Role} from '../../core/language/line.js';
import type {Operation} from '../../core/language/operation.js';
import {Pragma} from '../../core/language/pragmas.js';
import {refusedUnder} from '../../core/language/traits.js';
import {Char, STARTS_COMMENT} from '../../core/text/characters.js';
import {MACRO, type Recording} from './bodies/recording.js';
import {Shape, splitFields} from './fields.js';
import {FileFrame} from './frames.js';
import {followLineMarker} from './line-markers.js';
import {callOn} from './macros/call.js';
import type {Macro} from './macros/macro.js';
import {COST, FEW_ARGUMENTS} from './meter.js';
import type {ExpandState} from './state.js';
import {unknownOpcode} from './unknown-opcode.js';

/** Finds out what a line is, and acts on it if it is a call, or belongs to a body being recorded. */
export function classify(state: ExpandState, line: Line): void {
  const {opcodes, traps, recording, conditions, completer} = state;
  const shape = splitFields(line);
  if (shape !== Shape.Statement) return passOver(state, line, shape);
  const isAssembled = recording === undefined && !conditions.skipping;
  if (isAssembled && line.pragmas & Pragma.Modern) completer.completeHead(line);
  if (line.flags & LineFlag.BranchPoint) passBranchPoint(state, line);

  const builtIn = opcodes.builtInOn(line);
  if (recording !== undefined) return record(state, line, builtIn, recording);
  if (!isAssembled && !conditions.letsThrough(builtIn)) {
    if (conditions.isAtBranch && conditions.skippedMacros === 0 && !builtIn) traps.checkSkipped(line, opcodes);
    return;
  }
  if (line.flags & LineFlag.Numbered) traps.noteLineNumber(line);
  let macro: Macro | undefined;
  if (builtIn !== undefined && opcodes.admits(builtIn, line.pragmas)) line.operation = builtIn;
  else macro = choose(state, builtIn, line);
  if (isAssembled && completer.mayChange(line)) completer.complete(line, macro);
  if (macro !== undefined) expandCall(state, macro, line);
  else if (traps.numberedLines && line.operation.instruction?.syntax === 'branch') traps.checkBranch(line);
}

/** Gives the line a built-in operation or a struct, or else returns the macro that it calls. */
function choose(state: ExpandState, builtIn: Operation | undefined, line: Line): Macro | undefined {
  const {opcodes} = state;
  if (builtIn === undefined && (line.nameEnd === line.nameStart || STARTS_COMMENT[line.text[line.nameStart]])) {
    if (line.flags & LineFlag.Labelled) state.traps.checkLoneLabel(line);
    return undefined;
  }
  const macro = opcodes.calledBy(line, builtIn);
  if (macro !== undefined || (line.flags & LineFlag.Broken && !builtIn)) return macro;
  if (builtIn !== undefined && !(builtIn.traits & refusedUnder(line.pragmas))) line.operation = builtIn;
  else if (opcodes.structNames.has(line.nameText())) line.operation = opcodes.vocabulary.structInstance;
  else throw unknownOpcode(line, builtIn, opcodes, state.run);
  const hidden = opcodes.macros.on(line);
  if (hidden !== undefined) state.macroTraps.noteHidden(hidden, line);
  return undefined;
}

/** As in lwasm, a branch point counts even on a line that is skipped, or stored in one of its macros. */
function passBranchPoint(state: ExpandState, line: Line): void {
  const {recording} = state;
  if (recording && (recording.kind !== MACRO || recording.isModern)) line.ownPoint = NO_POINT;
  else state.scopes.passBranchPoint(line);
}

function passOver(state: ExpandState, line: Line, shape: Shape): void {
  if (shape === Shape.Blank && !state.recording?.kind.ownsBlankLines) state.scopes.end();
  else if (line.text[line.start] === Char.Hash) readHashLine(state, line);
  if (state.recording !== undefined) line.flags |= LineFlag.Consumed;
}

function readHashLine(state: ExpandState, line: Line): void {
  const {top} = state.frames;
  if (top instanceof FileFrame && followLineMarker(line, top)) state.run.isPreprocessed = true;
  else if (!state.conditions.skipping) state.traps.checkHash(line);
}

function record(state: ExpandState, line: Line, operation: Operation | undefined, recording: Recording): void {
  line.flags |= LineFlag.Consumed;
  if (recording.add(line, operation)) {
    line.flags |= LineFlag.Inactive;
    if (line.pragmas & Pragma.CEscapes) state.macroTraps.checkEscapes(line, operation, recording);
  } else {
    state.recording = undefined;
    recording.finish(recording, line);
  }
}

function expandCall(state: ExpandState, macro: Macro, line: Line): void {
  if (line.flags & LineFlag.Broken) return;
  const call = callOn(macro, line);
  const origin = call.originAt(line);
  const surplus = call.given.length - FEW_ARGUMENTS;
  if (surplus > 0) state.frames.meter.count(surplus * COST.argument, origin);
  if (state.run.settings.logsLines) origin.listedName = line.nameText();
  line.note(Role.Call, line.operandStart, call.end, macro.id);
  state.macroTraps.checkCall(call, line);
  line.flags |=
    LineFlag.Consumed |
    (macro.signature.folds ? LineFlag.Folds : 0) |
    (call.given.length === 1 ? LineFlag.NoOperand : 0);
  state.pushBody(origin, macro, call.args, macro.isModern);
}
