import js from '@eslint/js';
import {defineConfig} from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import {importOrder} from './.ci/import-order.js';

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
    plugins: {local: {rules: {'import-order': importOrder}}},
    rules: {
      'local/import-order': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      '@typescript-eslint/only-throw-error': ['error', {allow: [{from: 'file', name: 'Fault'}]}],
      // Bytes and table cells are compared with the enums that name them.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
);
