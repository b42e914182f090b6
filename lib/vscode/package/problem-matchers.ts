import {MATCHERS, NAME} from '../names.js';

/** An open file has the server's messages, under the same owner. */
const COMMON = {owner: NAME, source: NAME, applyTo: 'closedDocuments'};
const PLACE = String.raw`^(\S.*?)\((\d+)\)`;
const GROUPS = {file: 1, line: 2, severity: 3};

export const PROBLEM_MATCHERS = [
  {
    ...COMMON,
    name: MATCHERS.lwasm,
    label: 'Messages of lwasm-s and lwasm',
    fileLocation: ['autoDetect', '${workspaceFolder}'],
    pattern: {regexp: `${PLACE} : (ERROR|WARNING) : (.*)$`, ...GROUPS, message: 4},
  },
  {
    ...COMMON,
    name: MATCHERS.vs,
    label: 'Messages of lwasm-s --error-format=vs',
    // VS Code need not look for these files. It drops a message whose file it has not found by the end of the task.
    fileLocation: 'absolute',
    pattern: {regexp: String.raw`${PLACE}: (error|warning) (LW\d+): (.*)$`, ...GROUPS, code: 4, message: 5},
  },
];
