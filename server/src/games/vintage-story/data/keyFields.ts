// The fields of assets that hold a key.

import type { KeyPattern } from '../../../symbols/pattern';
import { type Lookup, OPTIONAL_LOOKUP, PLAIN_LOOKUP, type Reference } from '../../../translation/reference';
import { escape } from '../../../syntax/json/strings';
import { endOf, type Node } from '../../../syntax/tree';
import type { SourceFile } from '../../../text/sourceFile';
import { qualify } from '../translation/keys';
import type { AssetPart, AssetText } from './assetTexts';

interface KeyField {
  readonly asset: RegExp;
  readonly names: RegExp;
  readonly lookup?: Lookup;
  accepts?(text: string): boolean;
}

const RICH_TEXT_LOOKUP: Lookup = { ...PLAIN_LOOKUP, shownAs: 'richText' };

const TYPES = /^(blocktypes|itemtypes|entities)\//;
const HANDBOOK = /^config\/handbook\//;
const LORE = /^config\/lore\//;

/** A longer text is shown as it is (vssurvivalmod GuiHandbookTextPage.cs, Init). */
const MAX_HANDBOOK_KEY_LENGTH = 254;

const KEY_FIELDS: readonly KeyField[] = [
  { asset: HANDBOOK, names: /^\/title$/ },
  {
    asset: HANDBOOK,
    names: /^\/text$/,
    lookup: RICH_TEXT_LOOKUP,
    accepts: (text) => text.length <= MAX_HANDBOOK_KEY_LENGTH,
  },
  { asset: LORE, names: /^\/title$/ },
  { asset: LORE, names: /^\/pieces$/, lookup: RICH_TEXT_LOOKUP },
  { asset: /^config\//, names: /^\/components\/text\/value$/, lookup: RICH_TEXT_LOOKUP },
  { asset: TYPES, names: /\/attributes\/handbook\/extrasections\/text$/, lookup: RICH_TEXT_LOOKUP },
  { asset: TYPES, names: /\/attributes\/handbook\/(extrasections\/title|createdby|foundin|groupcode)$/ },
  { asset: TYPES, names: /\/attributes\/(dialogtitlelangcode(\/[^/*]*)?|itemflowobjectlangcode|creaturedietgroup)$/ },
  { asset: TYPES, names: /behaviors\/(.*\/)?((action|surfaceerror|dialogtitle)langcode|unrevealeddisplayname)$/ },
  { asset: /^dialog\//, names: /\/elements\/(label|text|tooltips?|names)$/ },
];

export function keysIn(file: SourceFile, part: AssetPart, texts: () => readonly AssetText[]): Reference[] {
  const fields = KEY_FIELDS.filter(({ asset }) => asset.test(part.asset));
  const references: Reference[] = [];
  for (const { node, text, names } of fields.length > 0 ? texts() : []) {
    const field = fields.find((other) => other.names.test(names) && (other.accepts?.(text) ?? true));
    if (!field) continue;
    // `{wood}` becomes the state of each variant.
    const [head = '', ...rest] = text.split(/\{[^{}]*\}/);
    const lookup = part.isEnabled ? (field.lookup ?? PLAIN_LOOKUP) : OPTIONAL_LOOKUP;
    references.push(referenceAt(file, node, [head, ...rest], lookup));
  }
  return references;
}

/** `before` is what the reader puts before the string; `passed` includes it. */
export function referenceAt(file: SourceFile, node: Node, passed: KeyPattern, lookup: Lookup, before = ''): Reference {
  const isUnclosed = node.isUnclosed ?? false;
  const place = { path: file.path, start: node.offset + 1, end: endOf(node) - (isUnclosed ? 0 : 1) };
  const quote = file.text[node.offset];
  const range = {
    ...place,
    before: [before],
    after: [''],
    isUnclosed,
    escape: (text: string) => escape(text, quote),
  } as const;
  return { ...place, passed, key: qualify(passed), lookup, editableRanges: [range] };
}
