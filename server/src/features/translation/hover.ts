import { type Entry, locationOf } from '../../translation/entry';
import { describePattern } from '../../symbols/pattern';
import { type Lookup, PLAIN_LOOKUP, type Reference } from '../../translation/reference';
import { compareText, unique } from '../../text/collections';
import { spanOnly } from '../../text/span';
import { counted } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { isTranslatable, needsTranslation } from '../../workspace/queries/coverage';
import { entryFor, visibleMods, targetsOf, translationFor, wildcardEntry } from '../../workspace/queries/lookup';
import { code, coloured, type Hover, link, type Linker, plain, table } from '../markdown';
import { entryAt, referencesAt } from './cursor';

const MAX_BASE_TEXT_LENGTH = 600;
const MAX_OTHER_TEXT_LENGTH = 160;
const MAX_KEYS_IN_FULL = 3;
const MAX_MATCHES = 15;

export function keyHoverAt(mod: Mod, path: string, offset: number, linkTo: Linker): Hover | undefined {
  const subject = referencesAt(mod, path, offset);
  if (subject) {
    const markdown = describeReferences(mod, subject.references, linkTo);
    return markdown === undefined ? undefined : { ...spanOnly(subject), markdown };
  }

  const entry = entryAt(mod, path, offset);
  if (!entry) return undefined;
  const markdown = describeKey(mod, entry.key, { ...PLAIN_LOOKUP, wildcards: 'match' }, linkTo);
  return markdown === undefined ? undefined : { ...entry.nameSpan, markdown };
}

/** A few keys are shown in every locale, and more as a list. */
function describeReferences(mod: Mod, references: readonly Reference[], linkTo: Linker): string | undefined {
  const [first] = references;
  if (first && references.every(({ key }) => key.length === 1 && key[0] === first.key[0]))
    return describeKey(mod, first.key[0], first.lookup, linkTo);

  const targets = new Map(references.flatMap((it) => targetsOf(mod, it).map((entry) => [entry, it.lookup])));
  const isNamed = references.every(({ key, isImplied }) => key.length === 1 || isImplied);
  const isFew = targets.size <= (isNamed ? MAX_KEYS_IN_FULL : 1);
  if (targets.size === 0) return undefined;
  if (!isFew) return describeMatches([...targets.keys()], references, linkTo);
  return [...targets].flatMap(([{ key }, lookup]) => describeKey(mod, key, lookup, linkTo) ?? []).join('\n\n---\n\n');
}

function describeKey(mod: Mod, key: string, lookup: Lookup, linkTo: Linker): string | undefined {
  const { baseLocale } = mod;
  const base = entryFor(mod, key, baseLocale, lookup.wildcards);
  const home = visibleMods(mod).find(({ files }) => base && files.has(base.path)) ?? mod;

  const rows: [string, string][] = [];
  const lacking: string[] = [];
  for (const locale of unique([baseLocale, ...home.locales])) {
    const entry =
      translationFor(mod, key, locale, lookup.wildcards) ??
      (base?.value && !isTranslatable(mod, base) ? base : undefined);
    const blocker = !entry && lookup.wildcards === 'block' ? wildcardEntry(mod, key, locale) : undefined;
    const label = (it: Entry): string => link(plain(locale, 40), linkTo(locationOf(it)));
    const editing = (text: string, edited = key): string | undefined =>
      linkTo.edit && link(text, linkTo.edit(edited, locale));
    if (entry)
      rows.push([
        label(entry),
        [describeText(home, entry, key, locale), editing('✎', entry.key) ?? []].flat().join(' '),
      ]);
    else if (blocker)
      rows.push([label(blocker), `*no text:* ${plain(blocker.name, 80)} *matches, but this lookup ignores wildcards*`]);
    else if (!base || needsTranslation(mod, locale))
      lacking.push(editing(plain(locale, 40), base?.key) ?? plain(locale, 40));
  }
  if (rows.length === 0) return undefined;

  const effect = base && lookup.fallsBack ? ' (players see English)' : '';
  const missing = lacking.length > 0 ? [`Missing in ${lacking.join(', ')}${effect}`] : [];
  return [code(key), table(rows), ...missing].join('\n\n');
}

function describeText(mod: Mod, entry: Entry, key: string, locale: string): string {
  const { game } = mod;
  const most = locale === game.translation.locales.base ? MAX_BASE_TEXT_LENGTH : MAX_OTHER_TEXT_LENGTH;
  const text = entry.value
    ? coloured(game.translation.texts.preview?.(entry, locale, mod) ?? [{ text: entry.value }], most)
    : `*empty: ${plain(game.translation.texts.explainBlank(entry).effect, most)}*`;
  const origin = entry.wildcard && entry.key !== key ? entry.name : entry.locale === locale ? undefined : entry.locale;
  return origin === undefined ? text : `${text} *(from ${plain(origin, 80)})*`;
}

function describeMatches(matches: readonly Entry[], references: readonly Reference[], linkTo: Linker): string {
  const entries = matches.toSorted((a, b) => compareText(a.key, b.key));
  const patterns = unique(references.map(({ key }) => code(describePattern(key))));
  const rows = entries
    .slice(0, MAX_MATCHES)
    .map((entry) => [link(plain(entry.key, 120), linkTo(locationOf(entry))), plain(entry.value ?? '', 80)] as const);
  const rest = entries.length > MAX_MATCHES ? [`and ${entries.length - MAX_MATCHES} more`] : [];
  return [
    `${patterns.length > 2 ? 'This' : patterns.join(' or ')} can be ${counted(entries.length, 'key')}`,
    table(rows),
    ...rest,
  ].join('\n\n');
}
