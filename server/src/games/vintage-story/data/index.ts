// The keys that a mod's assets name or imply.

import { query } from '../../../db/query';
import { type FileFacts, mergeFacts, NO_FACTS } from '../../../csharp/rules';
import { OPTIONAL_LOOKUP } from '../../../translation/reference';
import { parseJson } from '../../../syntax/json/parser';
import { groupBy } from '../../../text/collections';
import type { Diagnostic } from '../../../text/diagnostic';
import { lazy, memoizeWeak } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../modView';
import { syntaxDiagnostic } from '../../shared/langContent';
import { AssetFinder } from './assetFinder';
import { partsOf, textsIn } from './assetTexts';
import { type BuiltKey, diagnosticOfBuilt, keyOfBuilt, referenceTo } from './builtKeys';
import { builtKeysIn } from './codeFields';
import { configLibKeysIn } from './configLib';
import { keysIn } from './keyFields';
import { definitionIn } from './types/definition';
import { typeNameReader } from './types/typeNames';

interface AssetFacts extends FileFacts {
  readonly builtKeys: readonly BuiltKey[];
}

/** What a file says by itself. */
const factsOf = memoizeWeak((file: SourceFile): AssetFacts => {
  const { root, error } = parseJson(file.text);
  // Commenting a whole file out is how authors switch an asset off.
  const diagnostics = error && root ? [syntaxDiagnostic(file, error, 'The game cannot read this file.')] : [];
  const parts = partsOf(file, root).map((part) => ({ part, texts: lazy(() => textsIn(part)) }));
  const keys = parts.flatMap(({ part, texts }) => [...keysIn(file, part, texts), ...configLibKeysIn(file, texts)]);
  const builtKeys = parts.flatMap(({ part, texts }) => builtKeysIn(file.path, part, texts));
  return { diagnostics, references: [...keys, ...builtKeys.map(referenceTo)], builtKeys };
});

export function dataReader(mod: ModView): (file: SourceFile) => FileFacts {
  const assets = new AssetFinder(mod);
  const readTypeNames = typeNameReader(mod, assets);

  const placesByKey = query(() => {
    const files = mod.layout.dataFiles.map((path) => mod.read(path)).filter((file) => file !== undefined);
    const loaded = files.filter((file) => definitionIn(file, assets)?.isEnabled ?? true);
    const places = loaded.flatMap((file) => factsOf(file).builtKeys);
    return groupBy(places, keyOfBuilt);
  });

  /** Many types share one tab, and only the first of them gets the fault. */
  function diagnosticAtFirstPlace(built: BuiltKey): Diagnostic | undefined {
    const firstWith = (wanted: BuiltKey['role']): BuiltKey | undefined =>
      placesByKey()
        .get(keyOfBuilt(built))
        ?.find(({ role }) => role === wanted);
    const diagnostic = diagnosticOfBuilt(built, mod, () => firstWith('use') !== undefined);
    return diagnostic && firstWith('checked') === built ? diagnostic : undefined;
  }

  return (file) => {
    const { references, diagnostics, builtKeys } = factsOf(file);
    const type = definitionIn(file, assets);
    const names = type ? readTypeNames(type, file.path) : NO_FACTS;
    if (type && !type.isEnabled) {
      const neverLookedUp = references.map((reference) => ({ ...reference, lookup: OPTIONAL_LOOKUP }));
      return mergeFacts([{ references: neverLookedUp, diagnostics }, names]);
    }
    if (diagnostics.length > 0) return mergeFacts([{ references, diagnostics }, names]);
    const missing = builtKeys.map(diagnosticAtFirstPlace).filter((diagnostic) => diagnostic !== undefined);
    return mergeFacts([{ references, diagnostics: missing }, names]);
  };
}
