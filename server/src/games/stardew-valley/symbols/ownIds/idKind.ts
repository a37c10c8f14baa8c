// Makes a kind of id from its rules. Packs that are loaded together edit the same assets, so they share their ids.

import type { ModView } from '../../../../mods/modView';
import type { Definition } from '../../../../symbols/occurrence';
import { NONE, unique } from '../../../../text/collections';
import { nameOf } from '../../../../text/paths';
import { listed } from '../../../../text/wording';
import { canMeet } from './builtNames';
import { searchCodeFor, usesInCode } from './codeUses';
import { contentOf } from './gameContent';
import { modsInView, modWithFile, ownTailOf } from './ownership';
import { mapsNaming, unreadPlacesOf } from './places';
import type { IdKind, IdRules } from './rules';
import { verdictOn } from './verdict';

const MAX_FILES_IN_WARNING = 3;

export function idKind(rules: IdRules): IdKind {
  const { id, title, normalize = (name: string) => name } = rules;
  const kind: IdKind = {
    id,
    title,
    rules,
    normalize,
    isShared: true,
    isNamedInCode: true,
    describe: (definition, mod) => rules.describe?.(definition, mod),
    implicitDefinitions(mod) {
      const content = contentOf(mod);
      if (content) return { definitions: rules.idsOfGame(content) };
      return { definitions: rules.impliedDefinitions?.(mod) ?? NONE };
    },
    implicitReferences: (mod) => usesInCode(kind, mod),
    isInScope: (definition, reference, mod) =>
      canMeet(kind, definition, reference, mod) && (rules.isInScope?.(definition, reference, mod) ?? true),
    whenUndefined: (miss, mod) => verdictOn(kind, miss.reference, mod),
    whenUnused: (definition, mod) => whyUnused(kind, definition, mod),
    refuseName: (name, definition, mod) => refuseName(name) ?? rules.refuseName?.(name, definition, mod),
    renameWarning: (definition, _name, mod) => renameWarning(kind, definition, mod),
  };
  searchCodeFor(kind);
  return kind;
}

function whyUnused(kind: IdKind, { name }: Definition, mod: ModView): string | undefined {
  const reason = kind.rules.whyUnused?.(name[0]);
  if (reason === undefined || ownTailOf(name[0], mod) === undefined) return undefined;
  const mods = modsInView(mod);
  if (mods.some(({ layout }) => layout.codeFiles.length > 0 || layout.hasUnseenCode)) return undefined;
  if (mods.some(({ symbols }) => symbols.references(kind).overlapping(name).length > 0)) return undefined;
  return unreadPlacesOf(kind, name[0], mod).length > 0 ? undefined : reason;
}

function refuseName(name: string): string | undefined {
  if (name.includes('{{')) return 'Type the id in full. Where a token stands for a part of it, that token is kept.';
  return name === name.trim() ? undefined : 'An id cannot start or end with a space.';
}

function renameWarning(kind: IdKind, { name: [name], occurrence }: Definition, asker: ModView): string {
  const mod = modWithFile(occurrence?.path ?? '', asker) ?? asker;
  const { inSaves } = kind.rules;
  const sentences = [
    inSaves === undefined
      ? 'Other mods that use the old id will no longer find it.'
      : `Players' saves may hold the old id: ${inSaves}.`,
  ];
  const paths = [...unreadPlacesOf(kind, name, mod).map(({ path }) => path), ...mapsNaming(name, mod)];
  if (paths.length > 0) {
    const files = listed(unique(paths).map(nameOf), MAX_FILES_IN_WARNING);
    sentences.push(`The same text stays in ${files}, where it is not known to mean this ${kind.title}.`);
  }
  return sentences.join(' ');
}
