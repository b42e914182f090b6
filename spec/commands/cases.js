// The cases that need a shell.
import os from 'node:os';
import test from 'ava';
import {testCases} from '../support/case-tests.js';
import {needsNoShell} from '../support/in-process.js';
import {servedShell, shell, throttled} from '../support/shell.js';

/** These groups are about what a process does. */
const NEEDS_PROCESSES = /^(?:pipes|terminal|exec|files)\//;

const HAS_NATIVE_STUBS = process.platform === 'linux' && process.arch === 'x64';

/** These make no call, or record, which always takes shell stubs. */
const SAME_WITH_ANY_STUBS = /interrupt|ctrl-c|killed-build|no-such-command|record/;

// Many of them spend their time waiting.
const run = throttled(os.availableParallelism() * 3, (name, ...args) =>
  NEEDS_PROCESSES.test(name) ? shell(...args) : servedShell(...args),
);

testCases(({command}) => !needsNoShell(command), run);

// Where the stubs of --exec are native, those of other systems need a run of their own.
if (HAS_NATIVE_STUBS) {
  testCases(
    ({name}) => name.startsWith('exec/') && !SAME_WITH_ANY_STUBS.test(name),
    (name, command, files) => run(name, `export LWASM_S_STUBS=sh; ${command}`, files),
    ', with shell stubs',
  );
}

(HAS_NATIVE_STUBS ? test : test.skip)('the stubs are native unless LWASM_S_STUBS says otherwise', async (t) => {
  const look = `lwasm-s --exec sh -c 'head -c 4 "$(command -v lwasm)"'`;
  t.is(String((await shell(`${look}; LWASM_S_STUBS=sh ${look}`)).stdout), '\x7fELF#!/b');
});
