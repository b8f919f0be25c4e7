import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder imports only from those before it.
const ENGINE = ['text', 'case', 'inflow', 'lp', 'model', 'sddp', 'study', 'analysis', 'classroom', 'files'];
const LAYERS = [...ENGINE, 'workers', 'store', 'ui', 'cli'];

function layerRules(layer, index) {
  const later = LAYERS.slice(index + 1);
  const patterns = [{ regex: `^(\\.\\./)+(${later.join('|')})/`, message: 'Imports point up the layers.' }];
  const rules = { 'no-restricted-imports': ['error', { patterns }] };
  if (ENGINE.includes(layer)) {
    patterns.push({ regex: '^(node:|react|zustand|comlink)', message: 'The engine is plain TypeScript.' });
    rules['no-restricted-globals'] = ['error', 'window', 'document', 'navigator', 'process', 'Buffer'];
  }
  return { files: [`src/${layer}/**`], ignores: ['**/*.test.*'], rules };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  { files: ['src/ui/**'], extends: [reactHooks.configs.flat.recommended] },
  LAYERS.slice(0, -1).map(layerRules),
);
