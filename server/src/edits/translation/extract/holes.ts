// Names the expressions in an interpolated string, for the games whose placeholders have names.

import type { Hole, NamedHole } from '../../../games/extractionRules';
import { KEYWORDS } from './keywords';

/** Gives one hole for each distinct expression, with a name that no other has. */
export function nameHoles(holes: readonly Hole[]): NamedHole[] {
  const bySource = new Map(holes.map((hole) => [hole.source, hole]));
  const takenNames = new Set<string>();
  return Array.from(bySource.values(), (hole, index) => {
    const stem = identifierFrom(hole.name);
    let name = stem;
    for (let number = index + 1; takenNames.has(name.toLowerCase()); number++) name = stem + String(number);
    takenNames.add(name.toLowerCase());
    return { ...hole, name, index };
  });
}

/** A name that starts in lower case and that C# accepts. */
function identifierFrom(name: string): string {
  if (!/^\p{L}/u.test(name)) return 'value';
  const word = name.charAt(0).toLowerCase() + name.slice(1);
  return KEYWORDS.has(word) ? `${word}Value` : word;
}
