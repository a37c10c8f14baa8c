// The game takes only $h, $s, $u, $l, $a and a number for a portrait.
// Source: Stardew Valley, Dialogue.cs, checkEmotions.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { spanOfMatch } from '../../../../text/span';

/** A dollar sign and a letter that ends a segment, but is neither a portrait nor $b, $e or $k. */
const UNKNOWN_PORTRAIT = /(?<![$\\])\$(?![hsulabek])[\p{Script=Latin}\p{Script=Cyrillic}](?=#|$)/gu;

export function mistypedPortraits(masked: string, isDialogue: () => boolean): Diagnostic[] {
  const matches = matchesIn(masked, UNKNOWN_PORTRAIT);
  if (matches.length === 0 || !isDialogue()) return [];
  return matches.map((match) => {
    const message = `The game has no portrait or break ${match[0]}, so the player sees it as typed. Portraits are $h, $s, $u, $l, $a and numbers such as $0.`;
    return diagnosticAt(spanOfMatch(match), 'warning', 'bad-format', message);
  });
}
