import { type FileContent, NO_CONTENT } from '../../code/rules';
import { bodyOf } from '../../syntax/csharp/body';
import type { SourceFile } from '../../text/sourceFile';
import type { ModView } from '../game';
import { type BuiltKey, FAMILIES, faultOfBuilt, referenceTo } from './data/builtKeys';

/** The property of a layer that names its tab on the world map (vsessentialsmod WorldMapManager.cs, getTabsOrdered). */
const GROUP_CODE = 'LayerGroupCode';

export function mapLayerNamesIn(file: SourceFile, mod: ModView): FileContent {
  if (!file.text.includes(GROUP_CODE)) return NO_CONTENT;
  const { program } = mod;
  const properties = program.types.declaredIn(file).flatMap((type) => program.membersOf(type, GROUP_CODE));
  const keys: BuiltKey[] = [];
  for (const property of properties) {
    const { modifiers } = property.member;
    const [value] = bodyOf(property).results;
    if (property.file.path !== file.path || !modifiers.includes('override') || value?.kind !== 'text') continue;
    const { start, end } = value;
    keys.push({ path: file.path, start, end, family: FAMILIES.mapLayer, code: value.value, role: 'checked' });
  }
  const faults = keys.map((key) => faultOfBuilt(key, mod)).filter((fault) => fault !== undefined);
  return { references: keys.map(referenceTo), faults };
}
