import type { Game } from '../game';
import { assetReader } from './schemas';
import { codeRules } from './csharp';
import { GeneratedClass } from './csharp/generatedClass';
import { dataReader } from './contentPatcher/contentPack';
import { extraction } from './csharp/extraction';
import { findMods } from './discovery/findMods';
import { normalizeCase, fileFormat, readLangFile, SEPARATOR } from './translation/langFile';
import { BASE_LOCALE, BUILT_IN, ENGLISH_LOCALE, fallbacksOf } from './translation/locales';
import { englishWithoutDefault } from './translation/checks/missingDefault';
import { render } from './translation/render';
import { checkText, unfilledBy } from './translation/checks/text';
import { tokensIn } from './translation/tokens';
import { implicitUses } from './translation/implicitUses';

const missingText = (key: string): string => `(no translation:${key})`;

export const stardewValley: Game = {
  id: 'stardew-valley',
  title: 'Stardew Valley',
  discovery: { markers: ['manifest.json'], findMods },
  fileFormat,
  translation: {
    files: {
      nesting: { separator: SEPARATOR, supportIn: () => 'rejected' },
      readsWideEncodings: true,
      read: readLangFile,
      keyOf: (name) => name,
      translationPathOf: (path, locale) => path.replace(/(?<=^\/i18n\/)default/i, locale),
      check: (role, mod) =>
        role.locale === BASE_LOCALE
          ? new GeneratedClass(mod).collisionsIn(role.path)
          : englishWithoutDefault(role, mod),
    },
    keys: {
      separators: SEPARATOR,
      normalize: normalizeCase,
      winner: 'first',
      isFileOrderKnown: false,
      spellingsOf: (key) => [key],
      areShared: false,
      missingText,
      implicitUses,
    },
    locales: {
      base: BASE_LOCALE,
      baseTitle: 'default.json',
      english: ENGLISH_LOCALE,
      known: BUILT_IN.map((code) => code.slice(0, 2)),
      acceptsOthers: true,
      fallbacksOf,
    },
    texts: {
      check: checkText,
      unfilledBy,
      placeholderNamesIn: (text) => tokensIn(text).map(({ name }) => name),
      explainBlank: ({ key }) => ({
        severity: 'warning',
        effect: `the player sees ${missingText(key)}`,
        looksMissing: true,
      }),
      render: (entry, _locale, _mod, variant) => render(entry, variant),
    },
  },
  csharp: { rulesFor: codeRules, extraction },
  dataFiles: { keyReader: dataReader, assetReader },
};
