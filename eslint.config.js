import js from '@eslint/js';
import {defineConfig} from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Imports point one way: a folder may import only from those before it. docs/architecture.md explains them.
const SHARED = ['diagnostics', 'host', 'language', 'storage', 'values'];
const LAYERS = ['read', 'expand', 'tokenize', 'size', 'emit', 'format', 'reports', 'library', 'cli'];

const mayNotImport = (folder, later) => ({
  files: [`lib/${folder}/**`],
  rules: {'no-restricted-imports': ['error', {patterns: later.map((layer) => `**/${layer}/**`)}]},
});

export default defineConfig(
  {ignores: ['dist']},
  js.configs.recommended,
  {
    languageOptions: {globals: globals.node},
    rules: {curly: ['error', 'multi-line', 'consistent'], eqeqeq: 'error', 'prefer-const': 'error'},
  },
  {files: ['bin/*.js'], languageOptions: {sourceType: 'commonjs'}},
  {
    files: ['lib/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {parserOptions: {projectService: true}},
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      '@typescript-eslint/only-throw-error': ['error', {allow: [{from: 'file', name: 'Fault'}]}],
      // Bytes and table cells are compared with the enums that name them.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  SHARED.map((folder) => mayNotImport(folder, LAYERS)),
  LAYERS.slice(0, -1).map((layer, i) => mayNotImport(layer, LAYERS.slice(i + 1))),
);
