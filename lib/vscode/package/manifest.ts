// The extension's package.json, and the files that it names.
import {JOBS_FILE} from '../../editor/protocol/jobs.js';
import {COMMANDS, JOBS_LANGUAGE, LANGUAGE, NAME} from '../names.js';
import {DEBUGGER} from './debugger.js';
import {GRAMMAR, JOBS_GRAMMAR} from './grammar.js';
import {PROBLEM_MATCHERS} from './problem-matchers.js';

const ENDINGS = ['asm', 'as', 'a', 's', 'a09', 's09', 'inc', 'd', 'def', 'defs', 'equ', 'mac', 'src'];
const WHEN_TRUSTED = 'isWorkspaceTrusted';

const LANGUAGE_CONFIGURATION = {
  comments: {lineComment: ';'},
  brackets: [
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
  ],
  // A quote may stand alone, as in `#'A`.
  autoClosingPairs: ['()', '[]', '{}'].map(([open, close]) => ({open, close, notIn: ['string', 'comment']})),
  surroundingPairs: ['()', '[]', '{}', '""'].map(([open, close]) => [open, close]),
  wordPattern: String.raw`[\w.@?$]+`,
};

const SETTINGS = {
  [`${NAME}.flow`]: {
    type: 'boolean',
    default: false,
    markdownDescription: 'Follow the code, and show the warnings of `--warn=flow`: an unbalanced stack and its like.',
  },
  [`${NAME}.columns`]: {
    type: 'array',
    items: {type: 'integer', minimum: 1, maximum: 200},
    maxItems: 3,
    default: [],
    markdownDescription:
      'Where formatting puts the opcode, the operand and the comment, counted from 0, as in `[8, 16, 32]`. If it is empty, the file keeps its own, or gets some that fit.',
  },
  [`${NAME}.buildCommand`]: {
    type: 'string',
    default: 'make -B',
    scope: 'resource',
    description: 'The command that is offered for recording the jobs. It should build everything anew.',
  },
};

const CONTRIBUTIONS = {
  languages: [
    {
      id: LANGUAGE,
      aliases: ['6809 Assembly', LANGUAGE],
      extensions: ENDINGS.flatMap((ending) => [`.${ending}`, `.${ending.toUpperCase()}`]),
      filenames: ['defsfile', 'DEFSFILE'],
      configuration: 'language.json',
    },
    {id: JOBS_LANGUAGE, aliases: ['lwasm-s Jobs'], filenames: [JOBS_FILE], configuration: 'jobs-language.json'},
  ],
  grammars: [
    {language: LANGUAGE, scopeName: GRAMMAR.scopeName, path: 'grammar.json'},
    {language: JOBS_LANGUAGE, scopeName: JOBS_GRAMMAR.scopeName, path: 'jobs-grammar.json'},
  ],
  semanticTokenScopes: [{language: LANGUAGE, scopes: {label: ['entity.name.function'], macro: ['entity.name.type']}}],
  configuration: {title: NAME, properties: SETTINGS},
  configurationDefaults: {
    [`[${LANGUAGE}]`]: {
      'editor.tabSize': 8,
      'editor.inlayHints.maximumLength': 0,
      'editor.semanticHighlighting.enabled': true,
      // Enter after `rts` should start a line, though the list of opcodes is showing.
      'editor.acceptSuggestionOnEnter': 'smart',
      'editor.wordBasedSuggestions': 'off',
    },
  },
  commands: [
    {command: COMMANDS.record, title: "Record the Build's Jobs", enablement: WHEN_TRUSTED},
    {command: COMMANDS.memoryMap, title: 'Show the Memory Map', icon: '$(map)', enablement: WHEN_TRUSTED},
    {command: COMMANDS.restart, title: 'Restart the Language Server'},
  ].map((command) => ({...command, category: NAME})),
  menus: {
    'editor/title': [{command: COMMANDS.memoryMap, when: `resourceLangId == ${LANGUAGE}`, group: 'navigation'}],
    commandPalette: [{command: COMMANDS.memoryMap, when: `resourceLangId == ${LANGUAGE}`}],
  },
  taskDefinitions: [
    {
      type: NAME,
      when: 'processExecutionSupported',
      required: ['args'],
      properties: {
        args: {type: 'array', items: {type: 'string'}, description: 'The command line of lwasm-s.'},
        cwd: {type: 'string', description: "The folder to run it in; the workspace's by default."},
      },
    },
  ],
  problemMatchers: PROBLEM_MATCHERS,
  breakpoints: [{language: LANGUAGE}],
  debuggers: [DEBUGGER],
};

/** By name. `version` and `license` are the package's. */
export const packageFiles = ({version, license}: {version: string; license: string}): Record<string, unknown> => ({
  'package.json': {
    name: NAME,
    displayName: 'lwasm-s: 6809 and 6309 Assembly',
    description: 'Edit, build, test and debug 6809 and 6309 source in the language of lwasm',
    publisher: NAME,
    version,
    license,
    categories: ['Programming Languages', 'Debuggers', 'Formatters', 'Testing'],
    // The first whose Node is new enough for the assembler.
    engines: {vscode: '^1.96.0'},
    main: 'client.js',
    files: ['*.js', '*.json', '*.md', '*.txt', 'LICENSE*', 'bin', 'dist'],
    extensionKind: ['workspace'],
    activationEvents: [
      `workspaceContains:**/${JOBS_FILE}`,
      'workspaceContains:**/*.{asm,ASM}',
      `onDebugResolve:${LANGUAGE}`,
      `onDebugDynamicConfigurations:${LANGUAGE}`,
    ],
    capabilities: {
      virtualWorkspaces: false,
      untrustedWorkspaces: {
        supported: 'limited',
        description: 'Editing works. Builds, tests, the memory map and debugging need a trusted workspace.',
        restrictedConfigurations: [`${NAME}.buildCommand`],
      },
    },
    contributes: CONTRIBUTIONS,
  },
  'language.json': LANGUAGE_CONFIGURATION,
  'grammar.json': GRAMMAR,
  'jobs-language.json': {comments: {lineComment: '#'}},
  'jobs-grammar.json': JOBS_GRAMMAR,
});
