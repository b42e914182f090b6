// The `.cpuprofile` of Chrome's DevTools, which VS Code opens too.
import {type CallNode, type Routine, walk} from './recorder.js';

/** DevTools takes a time of 0 for none, and then shows nothing. */
const START = 1_000_000;

interface ProfileNode {
  readonly id: number;
  readonly callFrame: object;
  readonly hitCount: number;
  readonly children: number[];
}

/**
 * A cycle is a microsecond. Each chain of calls is one sample, as long as all its calls together, so the flame graph
 * shows shares and not the order of events. `urlOf` takes the name of a source file.
 */
export function cpuProfile(roots: readonly CallNode[], urlOf: (file: string) => string): string {
  const nodes: ProfileNode[] = [];
  function add({name, place}: Routine, hitCount: number): ProfileNode {
    const url = place?.file ? urlOf(place.file) : '';
    const callFrame = {
      functionName: name,
      scriptId: '0',
      url,
      lineNumber: (place?.line ?? 0) - 1,
      columnNumber: url ? 0 : -1,
    };
    return nodes[nodes.push({id: nodes.length + 1, callFrame, hitCount, children: []}) - 1];
  }
  const path = [add({name: '(root)', place: undefined}, 0)];
  const samples: number[] = [];
  // A sample lasts until the next one.
  const timeDeltas = [0];
  let endTime = START;
  for (const call of walk(roots)) {
    if (call === undefined) {
      path.pop();
      continue;
    }
    const node = add(call.routine, call.ownCycles);
    path[path.length - 1].children.push(node.id);
    path.push(node);
    samples.push(node.id);
    timeDeltas.push(call.ownCycles);
    endTime += call.ownCycles;
  }
  samples.push(path[0].id);
  return `${JSON.stringify({nodes, startTime: START, endTime, samples, timeDeltas})}\n`;
}
