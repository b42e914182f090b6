import test from 'ava';
import {allCases, inForm} from './cases.js';
import {hasTool} from './shell.js';

/** Makes a test of each case that `isWanted`. `run` takes its name, its command and its files. */
export function testCases(isWanted, run, titleEnding = '') {
  for (const {name, command, needs, files, ...expected} of allCases().filter(isWanted)) {
    (needs && !hasTool(needs) ? test.skip : test)(name + titleEnding, async (t) =>
      check(t, await run(name, command, files), expected),
    );
  }
}

function check(t, result, {status, outputs, patterns, messages}) {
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
}
