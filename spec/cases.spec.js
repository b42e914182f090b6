import os from 'node:os';
import test from 'ava';
import {allCases, inForm} from './support/cases.js';
import {inProcess} from './support/in-process.js';
import {hasTool, servedShell, shell, throttled} from './support/shell.js';

/** These groups are about what a process does, or take too long for a resident. */
const NEEDS_PROCESSES = /^(?:pipes|terminal|exec|files|guards|sizing)\//;

// Many of the cases that need a shell spend their time waiting.
const inShell = throttled(os.availableParallelism() * 2, (name, ...args) =>
  NEEDS_PROCESSES.test(name) ? shell(...args) : servedShell(...args),
);
const inTurn = throttled(1, inProcess);
const run = async (name, command, files) => (await inTurn(command, files)) ?? inShell(name, command, files);

for (const {name, command, needs, files, status, outputs, patterns, messages} of allCases()) {
  (needs && !hasTool(needs) ? test.skip : test)(name, async (t) => {
    const result = await run(name, command, files);
    t.is(result.status, status, result.stderr);

    const produced = Object.entries({...(result.stdout.length > 0 && {stdout: result.stdout}), ...result.written});
    t.deepEqual(
      Object.fromEntries(produced.map(([file, bytes]) => [file, inForm(outputs[file]?.form, bytes)])),
      Object.fromEntries(Object.entries(outputs).map(([file, {expected}]) => [file, expected])),
    );

    if (patterns.length === 0) t.is(result.stderr, '');
    for (const pattern of patterns) t.regex(result.stderr, pattern);
    if (messages) t.is(result.stderr.match(/^\S.* : (ERROR|WARNING) : /gm).length, messages, result.stderr);
    t.notRegex(result.stderr, /^\s+at .*:\d+:\d+\)?$|lwasm-s failed/m);
  });
}
