import type { Reference } from '../../translation/reference';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import type { SourceFile } from '../../text/sourceFile';
import { headOf } from '../../text/span';
import type { Mod } from '../../workspace/mod';
import { hasTarget } from '../../workspace/queries/lookup';

/** Says on a mod's manifest that no texts were found, if the mod seems to have or to need some. */
export function noTextsFound(mod: Mod, manifest: SourceFile): Diagnostic[] {
  const { textSearch, unloadedFiles } = mod.layout;
  // A lang file that does not load has a diagnostic of its own, which says why.
  if (!textSearch || unloadedFiles.length > 0) return [];
  if (textSearch.clue === undefined && !mod.references.all.some((reference) => needsOwnText(mod, reference))) return [];

  const reason = textSearch.clue ?? 'It looks keys up, so put its texts there.';
  const message = `Modlang found no texts of this mod in ${textSearch.place}, and so has checked none. ${reason}`;
  return [diagnosticAt(headOf(manifest.text), 'info', 'limit', message)];
}

function needsOwnText(mod: Mod, reference: Reference): boolean {
  const { key, lookup, path, isImplied, isForwarding } = reference;
  const { keys } = mod.game.translation;
  // A game that registers keys also makes up a text for each name that it derives.
  if (isImplied && keys.canBeRegistered) return false;
  const isOptional = lookup.miss === 'expected' || lookup.miss === 'probed';
  if (!isImplied && isOptional) return false;
  if (isForwarding || mod.othersCompiling(path).length > 0) return false;

  if (keys.areShared && !mod.layout.namespaces.some((prefix) => key[0].startsWith(prefix))) return false;
  if (!keys.areShared && isImplied) return false;
  return !hasTarget(mod, reference);
}
