import type { Reference } from '../../translation/reference';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import type { SourceFile } from '../../text/sourceFile';
import { headOf } from '../../text/span';
import type { Mod } from '../../workspace/mod';
import { hasTarget } from '../../workspace/queries/lookup';
import { othersCompiling } from '../../workspace/sharedCode';

/** For the manifest of a mod that seems to have texts or to need some, while none was found. */
export function noTextsFound(mod: Mod, manifest: SourceFile): Diagnostic[] {
  const { textSearch, unloadedFiles } = mod.layout;
  // A file that does not load has been told why.
  if (!textSearch || unloadedFiles.length > 0) return [];
  if (textSearch.clue === undefined && !mod.references.all.some((reference) => needsOwnText(mod, reference))) return [];

  const reason = textSearch.clue ?? 'It looks keys up, so put its texts there.';
  const message = `Modlang found no texts of this mod in ${textSearch.place}, and so has checked none. ${reason}`;
  return [diagnosticAt(headOf(manifest.text), 'info', 'limit', message)];
}

function needsOwnText(mod: Mod, reference: Reference): boolean {
  const { key, lookup, path, isImplied, isForwarding } = reference;
  const isOptional = lookup.miss === 'expected' || lookup.miss === 'probed';
  // A game that registers keys also makes up a text for each name that it derives.
  if (isImplied ? mod.game.translation.keys.canBeRegistered : isOptional) return false;
  if (isForwarding || othersCompiling(mod, path).length > 0) return false;
  const isOwn = mod.game.translation.keys.areShared
    ? mod.layout.namespaces.some((prefix) => key[0].startsWith(prefix))
    : !isImplied;
  return isOwn && !hasTarget(mod, reference);
}
