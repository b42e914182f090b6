// The cases that need no shell.
import {testCases} from './support/case-tests.js';
import {inProcess, needsNoShell} from './support/in-process.js';
import {shell, throttled} from './support/shell.js';

const inTurn = throttled(4, inProcess);

testCases(
  ({command}) => needsNoShell(command),
  async (_name, command, files) => (await inTurn(command, files)) ?? shell(command, files),
);
