import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports run one way: easy → routines → algorithms → kernels → core. */
const mayNotImport = (files, regex) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message: 'That layer lies above this one.' }] }] },
});

export default tseslint.config(
  { ignores: ['dist', 'build', 'async/program.ts', 'lib/kernels/simd/binaries'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  // The easy calls count `arguments`, since a rest parameter would show in their types.
  { files: ['easy/**'], rules: { 'prefer-rest-params': 'off' } },
  { files: ['**/*.test.ts'], languageOptions: { globals: globals.jest } },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  mayNotImport(['routines/**'], '/easy/'),
  mayNotImport(['lib/**'], '/(easy|routines)/'),
  mayNotImport(['lib/kernels/*.ts'], '^\\.\\./(?!core/)'),
  mayNotImport(['lib/core/**'], '^\\.\\./'),
);
