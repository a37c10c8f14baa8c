// Decides which of a file's references are reported for a missing key.

import { describePattern, type KeyPattern } from '../../../symbols/pattern';
import { type Lookup, PLAIN_LOOKUP, type Reference } from '../../../translation/reference';
import { groupBy } from '../../../text/collections';
import { type Diagnostic, isSerious } from '../../../text/diagnostic';
import { memoizeWeak } from '../../../text/memo';
import type { Mod } from '../../../workspace/mod';
import { hasTarget } from '../../../workspace/queries/lookup';
import { MAX_MISSES_WITH_SUGGESTIONS } from '../nearestKey';
import { explainMiss } from './explanations';
import { explainTypo } from './typos';

export function undefinedKeys(mod: Mod, references: readonly Reference[]): Diagnostic[] {
  const misses = new Misses(mod, references);
  const bySpan = groupBy(references, ({ start, end }) => `${start} ${end}`);
  const groups = Array.from(bySpan.values(), (group) => ({ group, shown: misses.shownAmong(group) }));
  const missCount = groups.reduce((count, { shown }) => count + shown.length, 0);
  const suggests = missCount <= MAX_MISSES_WITH_SUGGESTIONS;

  const diagnostics: Diagnostic[] = [];
  for (const { group, shown } of groups) {
    const explained = shown
      .map((miss) => explainMiss(mod, miss, suggests))
      .filter((diagnostic) => diagnostic !== undefined);
    // Where a miss by itself is only worth an `info`, a typo may show that it is a mistake.
    const typo = explained.some(isSerious) ? undefined : misses.typoAmong(group);
    if (typo) diagnostics.push(typo);
    else diagnostics.push(...explained);
  }
  return diagnostics;
}

const isTolerant = ({ lookup }: Reference): boolean => lookup.miss === 'expected' || lookup.miss === 'probed';

/** Whether a missing key is reported at this reference: it is neither relayed nor still being typed. */
const answersForKey = ({ isRelayed, editableRanges }: Reference): boolean =>
  !isRelayed && !editableRanges.some(({ isUnclosed }) => isUnclosed);

class Misses {
  /** Code that asks whether a key exists is prepared for that very key not to. */
  private readonly probed: ReadonlySet<string>;
  private readonly isFound = memoizeWeak((reference: Reference) => hasTarget(this.mod, reference));
  /** Counts the keys of a list that are undefined. Many references share one list, so the count is kept. */
  private readonly countMissing = memoizeWeak((keys: readonly KeyPattern[]) => {
    const lookup: Lookup = { ...PLAIN_LOOKUP, wildcards: 'match' };
    return keys.filter((key) => !hasTarget(this.mod, { key, lookup })).length;
  });

  constructor(
    private readonly mod: Mod,
    references: readonly Reference[],
  ) {
    const probes = references.filter(({ lookup }) => lookup.miss === 'probed');
    this.probed = new Set(probes.map(({ key }) => this.idOf(key)));
  }

  /** Picks, from the references that share one span, the ones whose miss a player sees. */
  shownAmong(group: readonly Reference[]): Reference[] {
    const missing = group.filter((reference) => this.isShownMiss(reference));
    const [first] = missing;
    if (!first) return [];
    // If no key that is made of this text exists, one diagnostic covers them all.
    if (group.every((other) => other === first || this.isSurelyMissing(other))) return [first];
    // Of several keys that a span can mean, only one need be real.
    return missing.filter(({ isAlternative }) => !isAlternative);
  }

  /** Where a miss is not shown or cannot be proved, a key that is spelt almost alike may still give it away. */
  typoAmong(group: readonly Reference[]): Diagnostic | undefined {
    const [first] = group;
    if (!first || !answersForKey(first) || group.some(this.isFound)) return undefined;
    for (const reference of group) {
      // The readers of data files judge their own optional lookups.
      const isOptionalData = isTolerant(reference) && this.mod.files.get(reference.path) !== 'code';
      if (isOptionalData || this.isLookupToBlame(reference)) continue;
      const diagnostic = explainTypo(this.mod, reference);
      if (diagnostic) return diagnostic;
    }
    return undefined;
  }

  private isShownMiss(reference: Reference): boolean {
    if (isTolerant(reference) || !answersForKey(reference) || this.isFound(reference)) return false;
    if (this.probed.has(this.idOf(reference.key)) || this.isLookupToBlame(reference)) return false;
    if (this.isKeptFromLookup(reference)) return false;
    const { fallbacks = [] } = reference;
    return fallbacks.every((key) => this.isSurelyMissing({ ...reference, key, passed: key }));
  }

  /** When none of the values that reach a lookup makes a key, the mistake is in what the lookup adds to them. */
  private isLookupToBlame({ siblings }: Reference): boolean {
    return siblings !== undefined && this.countMissing(siblings) === siblings.length;
  }

  /**
   * When most of the values that may reach a lookup under a condition make no key, the condition is there to stop them.
   */
  private isKeptFromLookup({ siblings, isDoubtful }: Reference): boolean {
    if (!isDoubtful || !siblings) return false;
    const missing = this.countMissing(siblings);
    return missing > 1 && missing * 2 >= siblings.length;
  }

  private isSurelyMissing(reference: Reference): boolean {
    if (this.isFound(reference)) return false;
    let { lookup } = reference;
    if (isTolerant(reference)) lookup = { ...lookup, miss: 'shown' };
    return explainMiss(this.mod, { ...reference, lookup }, false) !== undefined;
  }

  private idOf(key: KeyPattern): string {
    return this.mod.normalizeKey(describePattern(key));
  }
}
