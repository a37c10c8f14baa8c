// How a string in a patch becomes a text, and the {{i18n}} token that looks it up.
// Source: Content Patcher, TranslationValueProvider.cs, GetValues.

import { namesAbove, type Node, nodeAt, spanOf } from '../../../syntax/tree';
import { stemOf } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import { textOf } from '../../../text/span';
import type { Extractable, Hole, NamedHole } from '../../extractionRules';
import type { ModView } from '../../../mods/modView';
import { fileFormat } from '../translation/langFile';
import { isForContentPatcher } from './contentPack';
import { outermostTokensIn, type PatchToken } from './patchTokens';

/** Strings under these fields hold what the player reads. The other fields say what to patch, and when. */
const CONTENT_FIELD = /^(entries|fields|value|maptiles)$/i;

interface ExtractableInPatch extends Extractable {
  write(key: string, holes: readonly NamedHole[]): string;
}

export function extractableInPatch(file: SourceFile, offset: number, mod: ModView): ExtractableInPatch | undefined {
  const { root, error } = fileFormat.parse(file.text);
  if (!root || error || !isForContentPatcher(mod)) return undefined;
  const node = nodeAt(root, offset);
  if (node?.type !== 'string' || isPropertyName(node)) return undefined;
  const fieldNames = namesAbove(node);
  if (!fieldNames.some((name) => CONTENT_FIELD.test(name))) return undefined;

  const text = String(node.value);
  const tokens = outermostTokensIn(text);
  if (tokens.some(({ name, isClosed }) => !isClosed || name.toLowerCase() === 'i18n')) return undefined;
  return {
    ...spanOf(node),
    parts: splitAtTokens(text, tokens),
    context: [subjectOf(fieldNames.at(-1) ?? '', file)],
    write: writeToken,
  };
}

const isPropertyName = (node: Node): boolean => node.parent?.type === 'property' && node.parent.children?.[0] === node;

function splitAtTokens(text: string, tokens: readonly PatchToken[]): (string | Hole)[] {
  const parts: (string | Hole)[] = [];
  let offset = 0;
  for (const token of tokens) {
    parts.push(text.slice(offset, token.start));
    parts.push({ source: textOf(text, token), format: '', name: token.name.replace(/\W/g, '') });
    offset = token.end;
  }
  parts.push(text.slice(offset));
  return parts;
}

/** A word for the key. A field such as `Value` says nothing about its text, so the file's name stands in for it. */
function subjectOf(fieldName: string, file: SourceFile): string {
  if (CONTENT_FIELD.test(fieldName)) return stemOf(file.path);
  return fieldName.replace(/\{\{.*?\}\}/g, '');
}

function writeToken(key: string, holes: readonly NamedHole[]): string {
  if (holes.length === 0) return `{{i18n:${key}}}`;
  const args = holes.map(({ name, source }) => `|${name}=${source}`);
  return `{{i18n:${key} ${args.join(' ')} }}`;
}
