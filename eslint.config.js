import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const injectIt = 'Platform code belongs in src/hosts. Inject a service instead.';
const platformGlobals = [
  ...['window', 'document', 'navigator', 'self', 'globalThis', 'process', 'Buffer', 'console'],
  ...['fetch', 'performance', 'Date', 'setTimeout', 'setInterval', 'requestAnimationFrame'],
];
const gpuGlobals = ['GPUBufferUsage', 'GPUTextureUsage', 'GPUShaderStage', 'GPUMapMode'].map(
  (name) => ({ name, message: 'Node lacks this global. Use src/interfaces/gpu-flags.ts.' }),
);

export default defineConfig(
  { ignores: ['**/dist', 'test-output', 'docs/api'] },
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['test/**/*.ts', '*.ts'], extends: [typescript.configs.strict] },
  {
    files: ['test/**/*.ts'],
    rules: { '@typescript-eslint/no-extraneous-class': 'off' },
  },
  {
    files: ['src/**/*.ts', 'examples/**/*.ts', 'templates/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // `return this.run()` and `() => this.run()` are plain enough when both sides are void.
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'no-restricted-globals': ['error', ...gpuGlobals],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/hosts/**', 'src/cli/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...gpuGlobals,
        ...platformGlobals.map((name) => ({ name, message: injectIt })),
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: injectIt },
      ],
    },
  },
);
