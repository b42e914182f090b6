import os from 'node:os';
import test from 'ava';
import {allCases, inForm} from './support/cases.js';
import {hasTool, shell, throttled} from './support/shell.js';

const run = throttled(os.availableParallelism(), shell);

for (const {name, command, needs, files, status, outputs, patterns, messages} of allCases()) {
  (needs && !hasTool(needs) ? test.skip : test)(name, async (t) => {
    const result = await run(command, files);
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
