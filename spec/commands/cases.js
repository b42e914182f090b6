// The cases that need a shell.
import os from 'node:os';
import {testCases} from '../support/case-tests.js';
import {needsNoShell} from '../support/in-process.js';
import {servedShell, shell, throttled} from '../support/shell.js';

/** These groups are about what a process does. */
const NEEDS_PROCESSES = /^(?:pipes|terminal|exec|files)\//;

// Many of them spend their time waiting.
const run = throttled(os.availableParallelism() * 3, (name, ...args) =>
  NEEDS_PROCESSES.test(name) ? shell(...args) : servedShell(...args),
);

testCases((command) => !needsNoShell(command), run);
