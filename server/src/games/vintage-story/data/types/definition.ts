// Reads a block, item or entity type. Source: vsessentialsmod, RegistryObjectType.cs, CreateBasetype and loadInherits.

import { parseJson } from '../../../../syntax/json/parser';
import { fieldOf, membersOf, spanOf } from '../../../../syntax/tree';
import { memoizeWeak } from '../../../../text/memo';
import type { SourceFile } from '../../../../text/sourceFile';
import type { Span } from '../../../../text/span';
import type { AssetFinder } from '../assetFinder';
import { field, isFalse, type Json, jsonOf, merged, textOf } from '../json';
import { type AssetLocation, locationOfFile, parseLocation } from '../../formats/assetLocation';
import { patched } from '../patches';

export type TypeKind = 'block' | 'item' | 'entity';

export interface TypeDefinition {
  readonly kind: TypeKind;
  readonly code: AssetLocation;
  /** Where the file gives its code, or inherits it. */
  readonly span: Span;
  /** The fields with the mod's patches applied, and with those that the type inherits. */
  readonly fields: Json;
  readonly isEnabled: boolean;
  /** False if the type's file or a file that it inherits from cannot be read. */
  readonly isComplete: boolean;
}

const KINDS = new Map<string, TypeKind>([
  ['blocktypes', 'block'],
  ['itemtypes', 'item'],
  ['entities', 'entity'],
]);

const MAX_ANCESTORS = 8;

/** The fields that decide the codes and names of a type, and whether a player meets it. */
const DECISIVE =
  /^(code|enabled|class|inheritFrom|variantgroups|(skip|allowed)Variants|creativeinventory(Stacks)?|behaviors|attributes|client|server|hitboxSize)(ByType)?$/i;

const readTypeFile = memoizeWeak((file: SourceFile) => {
  const { root, error } = parseJson(file.text);
  const anchor = fieldOf(root, 'code') ?? fieldOf(root, 'inheritFrom');
  const decisive = membersOf(root).filter(({ name }) => DECISIVE.test(name));
  return {
    fields: new Map(decisive.map(({ name, value }) => [name, jsonOf(value)])),
    span: anchor && spanOf(anchor),
    hasSyntaxError: error !== undefined,
  };
});

export function definitionIn(file: SourceFile, assets: AssetFinder): TypeDefinition | undefined {
  const location = locationOfFile(file.path);
  const kind = KINDS.get(location?.path.split('/')[0] ?? '');
  const span = kind && readTypeFile(file).span;
  if (!location || !span) return undefined;

  const { fields, isComplete } = withInherited(file, location, location.domain, assets);
  const code = textOf(field(fields, 'code'));
  if (code === undefined) return undefined;
  const isEnabled = !isFalse(field(fields, 'enabled'));
  return { kind, code: parseLocation(code, location.domain), span, fields, isEnabled, isComplete };
}

/** `domain` is that of the type itself. It is the default even for the files that the type's ancestors name. */
function withInherited(
  file: SourceFile,
  location: AssetLocation,
  domain: string,
  assets: AssetFinder,
  depth = 0,
): Pick<TypeDefinition, 'fields' | 'isComplete'> {
  const written = readTypeFile(file);
  const fields = assets.patchesOf(location).reduce<Json>(patched, written.fields);
  const inheritFrom = textOf(field(fields, 'inheritFrom'));
  if (inheritFrom === undefined) return { fields, isComplete: !written.hasSyntaxError };

  const parentLocation = parseLocation(inheritFrom, domain);
  const parentFile = depth < MAX_ANCESTORS ? assets.read(inheritFrom, domain) : undefined;
  if (!parentFile) return { fields, isComplete: false };
  const parent = withInherited(parentFile, parentLocation, domain, assets, depth + 1);
  return { fields: merged(parent.fields, fields, 'replace'), isComplete: !written.hasSyntaxError && parent.isComplete };
}
