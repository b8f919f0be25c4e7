import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// In each list, a folder imports only from those before it.
const ENGINE = [
  'basics',
  'case',
  'inflow',
  'lp',
  'model',
  'export',
  'results',
  'simulation',
  'sddp',
  'worker',
  'run',
  'analysis',
];
const STUDIO = ['state', 'kit', 'features', 'shell'];
const FEATURES = readdirSync(`${import.meta.dirname}/src/studio/features`);
const SOURCE = ['engine', 'editing', 'files', 'workers', 'library', 'studio', 'cli'];
const DOORS = ['basics', 'case', 'fit', 'study', 'analysis'];

const forbid = (regex, message) => ({ regex, message });
const upward = (layers, layer) => {
  const later = layers.slice(layers.indexOf(layer) + 1);
  return later.length > 0
    ? [forbid(`^(\\.\\./)+(${later.join('|')})(/|$)`, 'Imports point up the layers.')]
    : [];
};
const PLAIN = forbid(
  '^(node:|react|zustand|comlink)',
  'The engine, the edits and the file readers are plain TypeScript.',
);
const byDoors = (doors) => [
  forbid(`^(\\.\\./)+engine/(?!(${doors.join('|')})$)`, `The engine's doors are ${doors.join(', ')}.`),
  forbid('^(\\.\\./)+editing/', 'Import from `editing` by its door.'),
];
const WORKER_TYPES = {
  ...forbid('^\\.\\./worker/', 'A run only decides. It reaches a worker by messages.'),
  allowTypeImports: true,
};

/** A later entry replaces an earlier one for the files that both match. */
const restrict = (folder, ...patterns) => ({
  files: [`src/${folder}/**`],
  ignores: ['**/*.test.*'],
  rules: { 'no-restricted-imports': ['error', { patterns: patterns.flat() }] },
});

const boundaries = [
  ...SOURCE.map((layer) => restrict(layer, upward(SOURCE, layer), byDoors(DOORS))),
  ...['editing', 'files'].map((layer) => restrict(layer, upward(SOURCE, layer), byDoors(DOORS), PLAIN)),
  ...ENGINE.map((layer) =>
    restrict(
      `engine/${layer}`,
      upward(SOURCE, 'engine'),
      upward(ENGINE, layer),
      PLAIN,
      layer === 'worker' ? [] : WORKER_TYPES,
    ),
  ),
  ...STUDIO.map((layer) =>
    restrict(`studio/${layer}`, upward(SOURCE, 'studio'), upward(STUDIO, layer), byDoors(DOORS)),
  ),
  ...FEATURES.map((feature) =>
    restrict(
      `studio/features/${feature}`,
      upward(SOURCE, 'studio'),
      upward(STUDIO, 'features'),
      byDoors(feature === 'classroom' ? [...DOORS, 'classroom'] : DOORS),
      forbid(
        `^(\\.\\./)+(${FEATURES.filter((other) => other !== feature).join('|')})/`,
        'Import from another feature by its door.',
      ),
    ),
  ),
  {
    files: ['src/{engine,editing,files}/**'],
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
