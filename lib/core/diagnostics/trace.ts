import {readable} from '../text/text.js';
import type {TraceStep} from './diagnostic.js';
import type {Origin} from './place.js';

const INNERMOST_KEPT = 24;
const OUTERMOST_KEPT = 8;

/** Each trace is built from its parent's, so a message at every level of a deep recursion stays cheap. */
const traces = new WeakMap<Origin, readonly TraceStep[]>();

/** The calls that led to an origin, innermost first, with each repeated call folded into one step. */
export function traceOf(origin: Origin): readonly TraceStep[] {
  const untraced: Origin[] = [];
  let trace: readonly TraceStep[] | undefined;
  for (let next: Origin | undefined = origin; next && !(trace = traces.get(next)); next = next.parent) {
    untraced.push(next);
  }
  trace ??= [];
  for (const inner of untraced.reverse()) traces.set(inner, (trace = extended(trace, inner)));
  return trace;
}

function extended(outer: readonly TraceStep[], origin: Origin): readonly TraceStep[] {
  const {kind, callerFile: file, callerLine: line} = origin;
  if (kind === 'source') return outer;
  const name = kind === 'macro' ? readable(origin.name) : origin.name;
  const earlier = outer.find((step) => step.line === line && step.file === file && step.name === name);
  const step = {kind, name, file, line, count: (earlier?.count ?? 0) + 1};
  return shortened([step, ...outer.filter((other) => other !== earlier)]);
}

function shortened(trace: TraceStep[]): TraceStep[] {
  if (trace.length <= INNERMOST_KEPT + OUTERMOST_KEPT + 1) return trace;
  const count = trace.slice(INNERMOST_KEPT, -OUTERMOST_KEPT).reduce((sum, step) => sum + step.count, 0);
  const omitted: TraceStep = {kind: 'omitted', name: '', file: '', line: 0, count};
  return [...trace.slice(0, INNERMOST_KEPT), omitted, ...trace.slice(-OUTERMOST_KEPT)];
}
