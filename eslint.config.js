import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// In each list, a folder imports only from those before it.
const ENGINE = ['case', 'inflow', 'lp', 'model', 'export', 'sddp', 'study'];
const STUDIO = ['state', 'kit', 'features', 'shell'];
const SOURCE = ['engine', 'files', 'workers', 'library', 'studio', 'cli'];

const forbid = (regex, message) => ({ regex, message });
const upward = (layers, layer) => {
  const later = layers.slice(layers.indexOf(layer) + 1);
  return later.length > 0
    ? [forbid(`^(\\.\\./)+(${later.join('|')})(/|$)`, 'Imports point up the layers.')]
    : [];
};
const PLAIN = forbid(
  '^(node:|react|zustand|comlink)',
  'The engine and the file readers are plain TypeScript.',
);
const ONE_DOOR = forbid('^(\\.\\./)+engine/', 'Import from the engine by its door, `src/engine/index.ts`.');
const TWO_DOORS = forbid(
  '^(\\.\\./)+engine/(?!classroom$)',
  'The classroom has two doors: `engine` and `engine/classroom`.',
);

/** A later entry replaces an earlier one for the files that both match. */
const restrict = (folder, ...patterns) => ({
  files: [`src/${folder}/**`],
  ignores: ['**/*.test.*'],
  rules: { 'no-restricted-imports': ['error', { patterns: patterns.flat() }] },
});

const boundaries = [
  ...SOURCE.map((layer) => restrict(layer, upward(SOURCE, layer), ONE_DOOR)),
  restrict('files', upward(SOURCE, 'files'), ONE_DOOR, PLAIN),
  ...ENGINE.map((layer) =>
    restrict(`engine/${layer}`, upward(SOURCE, 'engine'), upward(ENGINE, layer), PLAIN),
  ),
  ...STUDIO.map((layer) =>
    restrict(`studio/${layer}`, upward(SOURCE, 'studio'), upward(STUDIO, layer), ONE_DOOR),
  ),
  restrict('studio/features/classroom', upward(SOURCE, 'studio'), upward(STUDIO, 'features'), TWO_DOORS),
  {
    files: ['src/{engine,files}/**'],
    ignores: ['**/*.test.*'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
  },
];

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  { files: ['src/studio/{kit,features,shell}/**'], extends: [reactHooks.configs.flat.recommended] },
  boundaries,
);
