// The keys that a mod's assets name or imply.

import { type FileContent, mergeContents, NO_CONTENT } from '../../../code/rules';
import { OPTIONAL_LOOKUP } from '../../../keys/reference';
import { parseJson } from '../../../syntax/json/parser';
import { groupBy } from '../../../text/collections';
import type { Fault } from '../../../text/fault';
import { lazy, perObject } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../game';
import { syntaxFault } from '../../shared/langContent';
import { AssetFinder } from './assetFinder';
import { partsOf, textsIn } from './assetTexts';
import { type BuiltKey, faultOfBuilt, keyOfBuilt, referenceTo } from './builtKeys';
import { builtKeysIn } from './codeFields';
import { configLibKeysIn } from './configLib';
import { keysIn } from './keyFields';
import { definitionIn } from './types/definition';
import { typeNameReader } from './types/typeNames';

interface AssetContent extends FileContent {
  readonly builtKeys: readonly BuiltKey[];
}

/** What a file says by itself. */
const contentOf = perObject((file: SourceFile): AssetContent => {
  const { root, error } = parseJson(file.text);
  // Commenting a whole file out is how authors switch an asset off.
  const faults = error && root ? [syntaxFault(file, error, 'The game cannot read this file.')] : [];
  const parts = partsOf(file, root).map((part) => ({ part, texts: lazy(() => textsIn(part)) }));
  const keys = parts.flatMap(({ part, texts }) => [...keysIn(file, part, texts), ...configLibKeysIn(file, texts)]);
  const builtKeys = parts.flatMap(({ part, texts }) => builtKeysIn(file.path, part, texts));
  return { faults, references: [...keys, ...builtKeys.map(referenceTo)], builtKeys };
});

export function dataReader(mod: ModView): (file: SourceFile) => FileContent {
  const assets = new AssetFinder(mod);
  const readTypeNames = typeNameReader(mod, assets);

  const placesByKey = lazy(() => {
    const files = mod.layout.dataFiles.map((path) => mod.read(path)).filter((file) => file !== undefined);
    const loaded = files.filter((file) => definitionIn(file, assets)?.isEnabled ?? true);
    const places = loaded.flatMap((file) => contentOf(file).builtKeys);
    return groupBy(places, keyOfBuilt);
  });

  /** Many types share one tab, and only the first of them gets the fault. */
  function faultAtFirstPlace(built: BuiltKey): Fault | undefined {
    const firstWith = (wanted: BuiltKey['role']): BuiltKey | undefined =>
      placesByKey()
        .get(keyOfBuilt(built))
        ?.find(({ role }) => role === wanted);
    const fault = faultOfBuilt(built, mod, () => firstWith('use') !== undefined);
    return fault && firstWith('checked') === built ? fault : undefined;
  }

  return (file) => {
    const { references, faults, builtKeys } = contentOf(file);
    const type = definitionIn(file, assets);
    const names = type ? readTypeNames(type, file.path) : NO_CONTENT;
    if (type && !type.isEnabled) {
      const neverLookedUp = references.map((reference) => ({ ...reference, lookup: OPTIONAL_LOOKUP }));
      return mergeContents([{ references: neverLookedUp, faults }, names]);
    }
    if (faults.length > 0) return mergeContents([{ references, faults }, names]);
    const missing = builtKeys.map(faultAtFirstPlace).filter((fault) => fault !== undefined);
    return mergeContents([{ references, faults: missing }, names]);
  };
}
