import type { Catalog } from '../../../translation/catalog';
import type { Entry } from '../../../translation/entry';
import { OPTIONAL_LOOKUP, type Reference } from '../../../translation/reference';
import { offsetsInValue } from '../../../syntax/hjson/strings';
import { matchesIn } from '../../../text/matches';
import type { SourceFile } from '../../../text/sourceFile';
import { mapSpan, type Span, spanOfMatch } from '../../../text/span';
import type { ModView } from '../../modView';
import { BASE_CULTURE } from '../translation/cultures';

/** `{$Key}` or `{$Key@1}`, or the start of one. */
export interface Substitution extends Span {
  readonly written: string;
  /** Added to the numbers of the placeholders in the inserted text. */
  readonly shift: number;
  readonly isWellFormed: boolean;
}

const SUBSTITUTION = /\{\$([\p{L}\p{Mn}\p{Nd}\p{Pc}.]*)(?:(?:@(\d+))?(\}))?/gu;
/** No real text comes near this, but ten keys that each insert the next ten times would pass any memory. */
const MAX_INSERTIONS = 1000;

export const substitutionsIn = (text: string): Substitution[] =>
  text.includes('{$')
    ? matchesIn(text, SUBSTITUTION).map((match) => {
        const [, written = '', shift = '0', closer] = match;
        return {
          ...spanOfMatch(match),
          written,
          shift: Number(shift),
          isWellFormed: closer !== undefined && written !== '',
        };
      })
    : [];

/** Such a text reads in the player's language as soon as its parts do. */
export const isOnlySubstitutions = (text: string): boolean =>
  text.startsWith('{$') && text.replace(SUBSTITUTION, '').trim() === '';

/** What the game puts before a key that is written in the text of `owner`, in the order that it tries them. */
export function scopesOf(owner: string): string[] {
  const names = owner.split('.');
  return ['', ...names.map((_, dropped) => `${names.slice(0, names.length - dropped).join('.')}.`)];
}

/** Only English files make keys exist. */
export const resolve = (catalog: Catalog, written: string, owner: string): string | undefined =>
  scopesOf(owner)
    .map((scope) => scope + written)
    .find((key) => catalog.exact(key, BASE_CULTURE));

export interface Expansion {
  readonly text: string;
  /** Substitutions whose text is not in this mod. They stay in `text` as they are written. */
  readonly unknown: readonly string[];
  /** The substitutions of the text itself that lead back to it. */
  readonly cyclic: readonly Span[];
  readonly isCutShort: boolean;
}

/** A text with its substitutions inserted, as a player of `locale` gets it. */
export function expand(catalog: Catalog, { key: ownKey, value }: Entry, locale: string): Expansion {
  const unknown: string[] = [];
  const cyclic = new Set<Span>();
  let insertions = 0;

  function visit(text: string, path: readonly string[], origin?: Span): string {
    let result = '';
    let copied = 0;
    for (const substitution of substitutionsIn(text).filter(({ isWellFormed }) => isWellFormed)) {
      const key = resolve(catalog, substitution.written, path.at(-1) ?? '');
      if (key === ownKey) cyclic.add(origin ?? substitution);
      if (key === undefined || path.includes(key) || ++insertions > MAX_INSERTIONS) {
        unknown.push(text.slice(substitution.start, substitution.end));
        continue;
      }
      const inserted = (catalog.exact(key, locale) ?? catalog.exact(key, BASE_CULTURE))?.value ?? '';
      result +=
        text.slice(copied, substitution.start) +
        shifted(visit(inserted, [...path, key], origin ?? substitution), substitution.shift);
      copied = substitution.end;
    }
    return result + text.slice(copied);
  }
  return { text: visit(value ?? '', [ownKey]), unknown, cyclic: [...cyclic], isCutShort: insertions > MAX_INSERTIONS };
}

/** The game leaves `{0,5}` as it is. */
const shifted = (text: string, shift: number): string =>
  shift === 0 ? text : text.replace(/(?<=\{\^?)\d+(?=(:[^\r\n]+?)?\})/g, (index) => String(Number(index) + shift));

export function substitutionReferences(file: SourceFile, entries: readonly Entry[], { catalog }: ModView): Reference[] {
  return entries.flatMap(({ key: owner, value, valueSpan }) => {
    const substitutions = substitutionsIn(value ?? '');
    if (substitutions.length === 0) return [];
    const offsetOf = offsetsInValue(file.text, valueSpan);
    return substitutions.map(({ start, written }): Reference => {
      const span = mapSpan({ start: start + 2, end: start + 2 + written.length }, offsetOf);
      return {
        path: file.path,
        ...span,
        key: [resolve(catalog, written, owner) ?? written],
        passed: [written],
        // A miss is reported with the text's other faults.
        lookup: OPTIONAL_LOOKUP,
        editableRanges: [
          {
            path: file.path,
            ...span,
            before: [''],
            after: [''],
            isUnclosed: false,
            escape: (text) => text,
            scopes: scopesOf(owner),
          },
        ],
      };
    });
  });
}
