// The top of content.json and of the files that it includes.
// Source: Content Patcher, RawContentPack.cs, TryReloadContent, and IncludePatch.cs, AttemptLoad.

import type { BoundNode } from '../../../../schema/boundNode';
import { list, type Schema } from '../../../../schema/schema';
import type { Diagnostic } from '../../../../text/diagnostic';
import { quoted } from '../../../../text/wording';
import { LATEST_FORMAT } from '../../contentPatcher/formatVersion';
import { customLocations } from '../customLocations';
import { ANY_PATCH, isFieldOfPatch } from '../patches';
import { hasContent, keywordOf, lacks, record } from './fields';
import { FORMAT, PACK_REFUSED, tooNewInPatches, tooNewInRoot } from './formatRules';
import { PATCH_SNIPPETS } from './snippets';
import type { StrayRule } from './strayFields';
import { ALIAS_TOKEN_NAMES, CONFIG_SCHEMA, DYNAMIC_TOKENS } from './tokenDeclarations';

const CHANGES = list('The patches. They apply in this order, unless a priority says otherwise.', ANY_PATCH, {
  snippets: PATCH_SNIPPETS,
  rules: { check: tooNewInPatches },
});

const ONLY_IN_CONTENT_JSON: Record<string, Schema> = {
  Format: FORMAT,
  ConfigSchema: CONFIG_SCHEMA,
  DynamicTokens: DYNAMIC_TOKENS,
  AliasTokenNames: ALIAS_TOKEN_NAMES,
  CustomLocations: customLocations,
};

const fieldOutsidePatch: StrayRule = ({ name, value }, root) => {
  // Without "Changes" the file has a graver diagnostic.
  if (lacks(root, 'Changes') && lacks(root, 'CustomLocations')) return 'quiet';
  if (!isFieldOfPatch(name)) return undefined;
  if (/^logname$/i.test(name) || !hasContent(value)) return 'quiet';
  return ['warning', `${quoted(name)} belongs in a patch of "Changes". Here it has no effect.`];
};

function* checkContentJson(root: BoundNode): Generator<Diagnostic> {
  if (lacks(root, 'Format')) {
    const message = `content.json needs a "Format", such as "${LATEST_FORMAT}.0". ${PACK_REFUSED}`;
    yield (root.children.get('Format') ?? root).diagnostic('error', message);
  }
  if (lacks(root, 'Changes') && lacks(root, 'CustomLocations')) {
    const message = `content.json needs at least one patch in "Changes". ${PACK_REFUSED}`;
    yield (root.children.get('Changes') ?? root).diagnostic('error', message);
  }
  yield* tooNewInRoot(root);
}

export const CONTENT_JSON = record(
  { Format: FORMAT, Changes: CHANGES, ...ONLY_IN_CONTENT_JSON },
  checkContentJson,
  fieldOutsidePatch,
);

const fieldOfIncludedFile: StrayRule = (member, root) => {
  const name = keywordOf(member.name, ONLY_IN_CONTENT_JSON);
  if (name === undefined) return fieldOutsidePatch(member, root);
  if (!hasContent(member.value)) return 'quiet';
  return ['error', `Only content.json may have "${name}". Content Patcher ignores every patch of this file.`];
};

function checkIncludedFile(root: BoundNode): Diagnostic[] {
  if (!lacks(root, 'Changes')) return [];
  const empty = hasContent(root.node) ? root.children.get('Changes') : root;
  if (empty)
    return [empty.diagnostic('info', 'This file is included but has no patch, so Content Patcher logs a warning.')];
  return [
    root.diagnostic('error', 'An included file needs its patches in "Changes". Content Patcher ignores this file.'),
  ];
}

export const INCLUDED_FILE = record({ Changes: CHANGES }, checkIncludedFile, fieldOfIncludedFile);
