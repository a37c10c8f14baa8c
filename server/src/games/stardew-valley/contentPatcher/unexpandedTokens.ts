// Tokens in places where Content Patcher does not expand them, so that the player sees them as typed.

import type { FileFacts } from '../../../csharp/rules';
import { fieldOf, membersOf, stringsIn } from '../../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import type { SourceFile } from '../../../text/sourceFile';
import { textOf } from '../../../text/span';
import type { ModView } from '../../../mods/modView';
import type { TextInContext } from '../../translationRules';
import { fileFormat } from '../translation/langFile';
import { BASE_LOCALE } from '../translation/locales';
import { sectionPrefixOf } from './configMenu';
import { isOnGameAsset, NO_PATCH, type Patch } from './patch';
import { idleReference, lookupsIn, referencesOf } from './patchReferences';
import { outermostTokensIn } from './patchTokens';
import { usesAmong } from './textUse';

/** A token with input after its name, or another mod's token. SMAPI's own tokens have neither form. */
const PATCH_TOKEN = /^\{\{\s*[\w.-]+\s*[:|/]/;

/** A translation is handed on as SMAPI gives it. Source: Content Patcher, TranslationValueProvider.cs, GetValues. */
export function patchTokensInText({ text, references }: TextInContext): Diagnostic[] {
  const tokens = outermostTokensIn(text).filter((token) => token.isClosed && PATCH_TOKEN.test(textOf(text, token)));
  // Code may expand them, and a help text may show them on purpose.
  if (tokens.length === 0 || usesAmong(references()).length === 0) return [];
  const message =
    'Content Patcher does not expand its tokens inside a translation, so the player sees this as typed. ' +
    'Write {{name}} here, and pass the token from the patch as |name={{…}}.';
  return tokens.map((token) => diagnosticAt(token, 'warning', 'bad-format', message));
}

/** A loaded file goes to the game as it is. Source: Content Patcher, LoadPatch.cs, Load. */
export function readLoadedFile(file: SourceFile, loader: Patch, i18nNames: readonly string[]): FileFacts {
  const strings = [...stringsIn(fileFormat.parse(file.text).root, { withNames: true })];
  const lookups = strings.flatMap((node) => lookupsIn(file, node, NO_PATCH, i18nNames));
  const severity = isOnGameAsset(loader) ? 'warning' : 'info';
  const message =
    'Content Patcher does not expand tokens in a file that a Load patch brings in, so the player sees this as typed. ' +
    'Move the entry into an EditData patch.';
  return {
    references: lookups.flatMap(referencesOf).map(idleReference),
    diagnostics: lookups.map(({ key }) => diagnosticAt(key.reference, severity, 'bad-format', message)),
  };
}

/**
 * The config menu shows a setting's description or section as typed, unless the pack has the key for it.
 * Source: Content Patcher, GenericModConfigMenuIntegrationForContentPack.cs, TryTranslate.
 */
export function tokensInSettings(mod: ModView, file: SourceFile, i18nNames: readonly string[]): Diagnostic[] {
  if (!/"(Description|Section)"\s*:\s*"[^"]*\{\{/i.test(file.text)) return [];
  const { root } = fileFormat.parse(file.text);
  const diagnostics: Diagnostic[] = [];
  for (const { name, value } of membersOf(fieldOf(root, 'ConfigSchema'))) {
    const section = fieldOf(value, 'Section');
    const shownFields = [
      { node: fieldOf(value, 'Description'), key: `config.${name}.description` },
      { node: section, key: `${sectionPrefixOf(section)}.name` },
    ];
    for (const { node, key } of shownFields) {
      if (!node) continue;
      const [lookup] = lookupsIn(file, node, NO_PATCH, i18nNames);
      if (!lookup || mod.catalog.exact(key, BASE_LOCALE)) continue;
      const advice = node === section ? 'config.section.<section>.name' : key;
      const message = `A setting takes no tokens, so the config menu shows this as typed. Give its text the key ${advice}.`;
      diagnostics.push(diagnosticAt(lookup.key.reference, 'warning', 'bad-format', message));
    }
  }
  return diagnostics;
}
