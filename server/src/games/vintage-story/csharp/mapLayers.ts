// The keys that name the tabs of a mod's layers on the world map.

import { type FileFacts, NO_FACTS } from '../../../csharp/rules';
import { bodyOf } from '../../../syntax/csharp/body';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../../mods/modView';
import { type BuiltKey, FAMILIES, checkBuiltKey, referenceTo } from '../data/builtKeys';

/** This property of a layer gives the code of its tab. Source: vsessentialsmod, WorldMapManager.cs, getTabsOrdered. */
const GROUP_CODE = 'LayerGroupCode';

export function mapLayerNamesIn(file: SourceFile, mod: ModView): FileFacts {
  if (!file.text.includes(GROUP_CODE)) return NO_FACTS;
  const { program } = mod;
  const properties = program.types.declaredIn(file).flatMap((type) => program.membersOf(type, GROUP_CODE));
  const keys: BuiltKey[] = [];
  for (const property of properties) {
    const isOverrideHere = property.file.path === file.path && property.member.modifiers.includes('override');
    if (!isOverrideHere) continue;
    const [value] = bodyOf(property).results;
    if (value?.kind !== 'text') continue;
    const { start, end } = value;
    keys.push({ path: file.path, start, end, family: FAMILIES.mapLayer, code: value.value, role: 'checked' });
  }
  const diagnostics = keys.map((key) => checkBuiltKey(key, mod)).filter((diagnostic) => diagnostic !== undefined);
  return { references: keys.map(referenceTo), diagnostics };
}
