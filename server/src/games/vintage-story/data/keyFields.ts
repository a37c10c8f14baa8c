// The fields of assets that hold a key.

import type { KeyPattern } from '../../../symbols/pattern';
import {
  type EditableRange,
  type Lookup,
  OPTIONAL_LOOKUP,
  PLAIN_LOOKUP,
  type Reference,
} from '../../../translation/reference';
import { escape } from '../../../syntax/json/strings';
import { endOf, type Node } from '../../../syntax/tree';
import type { SourceFile } from '../../../text/sourceFile';
import { qualify } from '../translation/keys';
import { TYPE_ASSET } from '../formats/assetLocation';
import { patternOfPlaceholders } from '../formats/variantPlaceholders';
import type { AssetPart, AssetText } from './assetTexts';

interface KeyField {
  readonly asset: RegExp;
  readonly names: RegExp;
  readonly lookup?: Lookup;
  accepts?(text: string): boolean;
}

const RICH_TEXT_LOOKUP: Lookup = { ...PLAIN_LOOKUP, shownAs: 'richText' };

const HANDBOOK = /^config\/handbook\//;
const LORE = /^config\/lore\//;

/** A longer text is shown as it is. */
const MAX_HANDBOOK_KEY_LENGTH = 254;

const KEY_FIELDS: readonly KeyField[] = [
  // Source: vssurvivalmod, GuiHandbookTextPage.cs, Init.
  { asset: HANDBOOK, names: /^\/title$/ },
  {
    asset: HANDBOOK,
    names: /^\/text$/,
    lookup: RICH_TEXT_LOOKUP,
    accepts: (text) => text.length <= MAX_HANDBOOK_KEY_LENGTH,
  },
  // Source: vssurvivalmod, Journal.cs.
  { asset: LORE, names: /^\/title$/ },
  { asset: LORE, names: /^\/pieces$/, lookup: RICH_TEXT_LOOKUP },
  // Source: vssurvivalmod, DlgTalkComponent.cs, genText.
  { asset: /^config\//, names: /^\/components\/text\/value$/, lookup: RICH_TEXT_LOOKUP },
  // Source: vssurvivalmod, the files under Systems/Handbook.
  { asset: TYPE_ASSET, names: /\/attributes\/handbook\/extrasections\/text$/, lookup: RICH_TEXT_LOOKUP },
  { asset: TYPE_ASSET, names: /\/attributes\/handbook\/(extrasections\/title|createdby|foundin|groupcode)$/ },
  // Source: vssurvivalmod, BEGenericTypedContainer.cs, BEItemFlow.cs and the behaviors; vsessentialsmod, BehaviorNameTag.cs.
  {
    asset: TYPE_ASSET,
    names: /\/attributes\/(dialogtitlelangcode(\/[^/*]*)?|itemflowobjectlangcode|creaturedietgroup)$/,
  },
  { asset: TYPE_ASSET, names: /behaviors\/(.*\/)?((action|surfaceerror|dialogtitle)langcode|unrevealeddisplayname)$/ },
  // Source: vsapi, GuiJsonDialog.cs, ComposeElement.
  { asset: /^dialog\//, names: /\/elements\/(label|text|tooltips?|names)$/ },
];

export function keysIn(file: SourceFile, part: AssetPart, texts: () => readonly AssetText[]): Reference[] {
  const fields = KEY_FIELDS.filter(({ asset }) => asset.test(part.asset));
  if (fields.length === 0) return [];

  const references: Reference[] = [];
  for (const { node, text, names } of texts()) {
    const field = fields.find((other) => other.names.test(names) && (other.accepts?.(text) ?? true));
    if (!field) continue;
    let lookup = field.lookup ?? PLAIN_LOOKUP;
    if (!part.isEnabled) lookup = OPTIONAL_LOOKUP;
    references.push(referenceAt(file, node, patternOfPlaceholders(text), lookup));
  }
  return references;
}

/** `before` is what the reader puts before the string; `passed` includes it. */
export function referenceAt(file: SourceFile, node: Node, passed: KeyPattern, lookup: Lookup, before = ''): Reference {
  const isUnclosed = node.isUnclosed ?? false;
  const end = isUnclosed ? endOf(node) : endOf(node) - 1;
  const location = { path: file.path, start: node.offset + 1, end };
  const quote = file.text[node.offset];
  const editableRange: EditableRange = {
    ...location,
    before: [before],
    after: [''],
    isUnclosed,
    escape: (text) => escape(text, quote),
  };
  return { ...location, passed, key: qualify(passed), lookup, editableRanges: [editableRange] };
}
