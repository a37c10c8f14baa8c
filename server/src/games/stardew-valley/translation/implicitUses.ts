// The ways in which a mod may use keys that it never names, so that none of its keys can be called unused.
// These are our own heuristics.

import { matchesPattern } from '../../../symbols/pattern';
import { memoizeWeak } from '../../../text/memo';
import { pathFrom } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../../mods/modView';
import { isForContentPatcher } from '../contentPatcher/contentPack';
import { loadedLangFiles } from '../contentPatcher/loadedFiles';
import { BASE_LOCALE } from './locales';

/** Code that goes through all texts, or hands the table to other code. `Any()` only asks whether there are texts. */
const READS_ANY_KEY = /\.Get(Translations|Keys)\(\)(?!\s*\.Any\(\))|(?<!Init\([\w.]*)\.Translation\s*[,)]/;

/** StardewUI looks up the keys that its view files name as `{#key}`, and those files are not read by Modlang. */
const REGISTERS_VIEWS = /\.RegisterViews\(/;

const readsAnyKey = memoizeWeak(({ text }: SourceFile) => READS_ANY_KEY.test(text) || REGISTERS_VIEWS.test(text));

export function implicitUses(mod: ModView): (key: string) => boolean {
  if (hasUnseenUses(mod)) return () => true;
  const loadedPaths = loadedLangFiles(mod);
  if (loadedPaths.length === 0) return () => false;

  // A lang file that is loaded as an asset gives the game all its keys.
  return (key) => {
    const entry = mod.catalog.exact(key, BASE_LOCALE);
    if (!entry) return false;
    const path = pathFrom(mod.layout.root, entry.path).toLowerCase();
    return loadedPaths.some((pattern) => matchesPattern(pattern, path));
  };
}

function hasUnseenUses(mod: ModView): boolean {
  const { files } = mod.program;
  if (files.length > 0) return files.some(readsAnyKey);
  // A pack for another framework is read by that framework's rules.
  return !isForContentPatcher(mod);
}
