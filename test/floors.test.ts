import { expect, test } from 'vitest';
import { floorViolation } from '../scripts/floors';

test.each([
  ['server/src/features/hover.ts', '../symbols/trie', false],
  ['server/src/games/index.ts', './vintage-story/translation/keys', false],
  ['server/src/games/one/index.ts', '../shared/folders', false],
  ['server/src/games/shared/folders.ts', '../one/keys', true],
  ['server/src/host/disk.ts', 'node:fs', false],
  ['server/src/symbols/trie.ts', '../features/hover', true],
  ['server/src/features/hover.ts', '../games/vintage-story/translation/keys', true],
  ['server/src/features/hover.ts', '../games/vintage-story', true],
  ['server/src/games/one/index.ts', '../two/keys', true],
  ['server/src/checks/texts.ts', 'node:fs', true],
  ['server/src/features/hover.ts', 'vscode-languageserver', true],
  ['server/src/db/query.ts', '@preact/signals-core', false],
  ['server/src/workspace/mod.ts', '@preact/signals-core', true],
  ['server/src/misc/helpers.ts', './other', true],
  ['client/src/extension.ts', '../../server/src/symbols/trie', true],
])('%s importing %s is a violation: %s', (file, specifier, isViolation) => {
  expect(floorViolation(file, specifier) !== undefined).toBe(isViolation);
});
