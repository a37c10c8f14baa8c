// The asset that a patch changes. Source: Content Patcher, PatchLoader.cs, SplitPatches and ParseAssetName, and
// PatchManager.cs, GetCurrentLoaders and GetCurrentEditors.

import type { BoundNode } from '../../../../schema/boundNode';
import type { Format } from '../../../../schema/formats';
import { type Schema, text } from '../../../../schema/schema';
import type { Collector } from '../../../../symbols/collector';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import type { Diagnostic } from '../../../../text/diagnostic';
import { quoted } from '../../../../text/wording';
import { formatVersionOf, isOlderThan } from '../../contentPatcher/formatVersion';
import { normalizeAssetName } from '../../symbols/asset';
import { assetName, definesAsset, optional } from '../../symbols/ids';
import { dataAssetNames } from './dataAssetNames';
import { hasTokens, rawText } from './fields';

/** Source: Stardew Valley, LocalizedContentManager.cs, LanguageCodeString. */
const LOCALES = 'de-DE es-ES fr-FR hu-HU it-IT ja-JP ko-KR pt-BR ru-RU th-TH tr-TR zh-CN'.split(' ');

/** Assets of Stardew Valley 1.5 with their heirs. Source: Content Patcher, Migration_2_0.cs. */
const REMOVED_ASSETS = new Map([
  ['data/objectinformation', 'Data/Objects'],
  ['data/objectcontexttags', 'Data/Objects'],
  ['data/bigcraftablesinformation', 'Data/BigCraftables'],
  ['data/npcdispositions', 'Data/Characters'],
  ['data/blueprints', 'Data/Buildings'],
]);

const CONTENT_FOLDER = /^content[\\/]+(?=.)/i;
const NEVER_ASKED = 'The game never asks for such an asset, so this patch does nothing.';

function checkTarget(target: EmbeddedText, all: readonly EmbeddedText[], out: Collector, { origin }: BoundNode): void {
  const { written } = target;
  if (CONTENT_FOLDER.test(written)) {
    const message = `An asset's name starts below the folder Content. ${NEVER_ASKED}`;
    out.report(target, 'warning', 'patch', message, written.replace(CONTENT_FOLDER, ''));
    return;
  }
  const name = normalizeAssetName(written);
  const locale = name.includes('-') ? LOCALES.find((code) => name.endsWith(`.${code.toLowerCase()}`)) : undefined;
  if (locale !== undefined) {
    const base = name.slice(0, -`.${locale}`.length);
    const isCovered = all.some((other) => normalizeAssetName(other.written) === base);
    const advice = isCovered
      ? 'The one without it covers every language.'
      : `Use "TargetLocale": "${locale}", with a Format from 2.1.0.`;
    out.report(
      target,
      isCovered ? 'hint' : 'warning',
      'patch',
      `A target with a language in its name fits no asset. ${advice}`,
    );
  }
  const heir = REMOVED_ASSETS.get(name);
  const version = heir === undefined ? undefined : formatVersionOf(origin.owner);
  if (version && !isOlderThan(version, '2.0')) {
    const message = `Stardew Valley 1.6 has ${heir} in place of ${quoted(written)}. From "Format" 2.0.0 on, this patch is not converted and does nothing.`;
    out.report(target, 'warning', 'patch', message);
  }
}

function targets(description: string, ofName: Format): Schema {
  const format: Format = (source, out, node) => {
    const all = source.split(',').map((part) => part.trim());
    for (const target of all) {
      ofName(target, out, node);
      checkTarget(target, all, out, node);
    }
  };
  return text(`${description} It has no extension and no language. Several take commas.`, { format });
}

export const LOAD_TARGET = targets('The asset to create or replace, such as Portraits/Abigail.', definesAsset);

/** unloadedAssets.ts says when an unknown one is a fault. */
const optionalAsset = optional(assetName());

export const EDIT_TARGET = targets('The asset to change, such as Maps/Town.', optionalAsset);

const dataAsset: Format = (source, out, node) => {
  optionalAsset(source, out, node);
  out.annotate(source, { choices: () => dataAssetNames().map((label) => ({ label, detail: 'Data of the game' })) });
};

export const DATA_TARGET = targets('The data asset to change, such as Data/Objects.', dataAsset);

function checkLocale(value: BoundNode): Diagnostic[] {
  const written = rawText(value);
  if (hasTokens(value)) return [];
  if (written.includes(',')) {
    return [value.diagnostic('warning', '"TargetLocale" is one code and not a list, so this patch does nothing.')];
  }
  const full = LOCALES.find((code) => code.startsWith(`${written.toLowerCase()}-`));
  if (full === undefined) return [];
  const message = `The game's assets carry the whole code of a language, so ${quoted(written)} fits only one that a mod adds.`;
  return [value.suggest(value.diagnostic('info', message), full)];
}

export const TARGET_LOCALE = text(
  'Applies the patch only to the asset of one language, such as fr-FR. An empty text means the one without a language.',
  { examples: LOCALES, rules: { check: checkLocale } },
);
