import { literalKeyOf } from '../keys/pattern';
import type { Reference } from '../keys/reference';
import { ReferenceIndex } from '../keys/referenceIndex';
import { editFile, replaceSpan } from '../text/edit';
import { type Fault, faultAt, type Fix, type Severity } from '../text/fault';
import { didYouMean, nearest, quoted } from '../text/wording';
import { entryFor, isRegistered, ownerOf, wildcardEntry } from '../workspace/lookup';
import type { Mod } from '../workspace/mod';
import { spellingsFor } from '../workspace/spelling';
import { nearestKey } from './nearestKey';

export function* undefinedKeys(mod: Mod, references: readonly Reference[]): Generator<Fault> {
  // Code that asks whether a key exists is prepared for it not to.
  const probed = new ReferenceIndex(
    references.filter(({ lookup }) => lookup.miss === 'probed'),
    mod.game.keys,
  );
  for (const reference of references) {
    const key = literalKeyOf(reference.key);
    if (key === undefined || reference.lookup.miss === 'expected' || probed.naming(key).length > 0) continue;
    if (reference.isImplied || reference.slots.some(({ isUnclosed }) => isUnclosed)) continue;
    if (entryFor(mod, key, mod.game.baseLocale, reference.lookup.wildcards)) continue;

    const owner = ownerOf(mod, reference.key);
    const fault = owner ? missingFromOwner(mod, owner, reference, key) : withoutNamespace(mod, reference, key);
    if (fault) yield fault;
  }
}

function missingFromOwner(mod: Mod, owner: Mod, reference: Reference, key: string): Fault | undefined {
  if (reference.lookup.miss === 'prose' && /\s/.test(key)) return undefined;
  if (reference.lookup.miss === 'registered') {
    const message = `${quoted(key)} is not in a lang file yet. The game adds it to ${mod.game.baseTitle} when the mod is next built and loaded.`;
    return undefinedKey(reference, key, 'info', message + didYouMean(nearestKey(owner, key)));
  }
  if (isRegistered(owner, key)) return undefined;
  const nameFor = reference.slots[0]?.nameFor;
  if (nameFor) return missingMember(mod, reference, key, nameFor);

  const { baseTitle } = mod.game;
  const shown = mod.game.missingText(key);
  const problem = `${quoted(key)} is not defined in ${baseTitle}, so the player sees ${shown === key ? 'the key itself' : quoted(shown)}.`;
  const wildcard = wildcardEntry(mod, key, mod.game.baseLocale);
  if (wildcard) {
    return undefinedKey(
      reference,
      key,
      'warning',
      `${problem} ${quoted(wildcard.name)} matches it, but this lookup ignores wildcards.`,
    );
  }
  const suggestion = nearestKey(owner, key);
  const fixes =
    suggestion === undefined ? [] : changeKey(mod, reference, suggestion, `Change to ${quoted(suggestion)}`);
  return undefinedKey(reference, key, 'warning', problem + didYouMean(suggestion), fixes);
}

function missingMember(mod: Mod, reference: Reference, name: string, nameFor: (key: string) => string): Fault {
  const names = mod.catalog.entriesOf(mod.game.baseLocale).map(({ key }) => nameFor(key));
  const suggestion = nearest(name, names, Math.ceil(name.length / 5));
  const fixes =
    suggestion === undefined
      ? []
      : [
          {
            title: `Change to ${suggestion}`,
            changes: [editFile(reference.path, [replaceSpan(reference, suggestion)])],
          },
        ];
  const message = `No key in ${mod.game.baseTitle} generates ${name}, so the mod does not compile.${didYouMean(suggestion)}`;
  return undefinedKey(reference, name, 'warning', message, fixes);
}

/** The key is not the mod's, but it would be with the mod's prefix before it. */
function withoutNamespace(mod: Mod, reference: Reference, key: string): Fault | undefined {
  const [passed] = reference.passed;
  const { miss, wildcards } = reference.lookup;
  const meant = mod.layout.namespaces
    .map((namespace) => namespace + passed)
    .find(
      (candidate) =>
        mod.catalog.exact(candidate, mod.game.baseLocale) ??
        (wildcards === 'match' && mod.catalog.wildcardFor(candidate, mod.game.baseLocale)),
    );
  if (meant === undefined || !mod.hasIntactBase) return undefined;

  const mayBeMeant =
    miss === 'registered' || (miss === 'prose' && !/\w[-.]\w/.test(passed)) || mod.game.isLikelyBuiltIn?.(passed);
  const lookedUp = key === passed ? '' : ` This looks up ${quoted(key)}.`;
  const message = `The mod defines ${quoted(meant)}, but the game does not add the mod's prefix.${lookedUp} Unless the base game has that key, the player sees ${quoted(passed)}.`;
  return undefinedKey(
    reference,
    key,
    mayBeMeant ? 'info' : 'warning',
    message,
    changeKey(mod, reference, meant, `Change to ${quoted(meant)}`),
  );
}

const undefinedKey = (
  reference: Reference,
  key: string,
  severity: Severity,
  message: string,
  fixes: Fix[] = [],
): Fault => ({
  ...faultAt(reference, severity, 'undefined-key', message),
  key,
  fixes,
});

/** Possible when retyping one of the reference's literals gives the key. */
function changeKey(mod: Mod, { path, slots }: Reference, key: string, title: string): Fix[] {
  for (const slot of slots) {
    const [after] = slot.after;
    const spelling = spellingsFor(mod, slot, key).find((it) => it.endsWith(after));
    if (spelling === undefined) continue;
    const text = spelling.slice(0, spelling.length - after.length);
    return [{ title, changes: [editFile(path, [replaceSpan(slot, slot.escape(text))])] }];
  }
  return [];
}
