import { type Entry, isNamedAsComment } from '../../translation/entry';
import { matchesPattern, patternOfGlob } from '../../symbols/pattern';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { quoted } from '../../text/wording';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { isLookedUp, visibleMods } from '../../workspace/queries/lookup';
import { isMentioned, mayFillCatchAll } from '../../workspace/queries/unmatchedLiterals';

export function* unusedKeys(mod: Mod, file: LangFile): Generator<Diagnostic> {
  const { game, layout, config } = mod;
  if (file.locale !== game.translation.locales.base || config.rules?.['unused-key'] === 'off' || layout.hasUnseenCode)
    return;

  const declared = (config.usedKeys ?? []).map((glob) => patternOfGlob(game.translation.keys.normalize(glob)));
  const users = visibleMods(mod).filter(({ isBaseGame }) => !isBaseGame);

  function isUnused(entry: Entry): boolean {
    const { key, name, wildcard } = entry;
    if (isNamedAsComment(entry)) return false;
    if (!layout.namespaces.some((it) => key.startsWith(it)) || wildcard) return false;
    if (users.some((user) => isLookedUp(user, key)) || mod.isImplicitlyUsed(key)) return false;
    if (
      declared.some((pattern) => [key, name].some((it) => matchesPattern(pattern, game.translation.keys.normalize(it))))
    )
      return false;
    return !users.some((user) => isMentioned(user, key, layout.namespaces) || mayFillCatchAll(user, key));
  }

  for (const { key, nameSpan } of file.entries.filter(isUnused)) {
    yield { ...diagnosticAt(nameSpan, 'hint', 'unused-key', `Nothing that Modlang can see uses ${quoted(key)}.`), key };
  }
}
