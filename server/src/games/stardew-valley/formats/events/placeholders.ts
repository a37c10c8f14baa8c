// A mod's C# may fetch a script and fill in a placeholder such as `{fare}` before it starts the event.

import { dequal } from 'dequal';
import { queryByObject } from '../../../../db/query';
import type { ModView } from '../../../../mods/modView';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { matchesIn } from '../../../../text/matches';
import { spanOfMatch } from '../../../../text/span';
import { modsInView } from '../../symbols/ownIds/ownership';

const PLACEHOLDER = /\{\w+\}/g;
const REPLACE_CALL = /\.Replace\(\s*@?"\{\w+\}"/g;

/** Masks the placeholders that the C# beside the pack replaces. The game would get any other as it is typed. */
export function withPlaceholdersMasked(script: EmbeddedText, pack: ModView): EmbeddedText {
  const placeholders = script.text.includes('{') ? matchesIn(script.text, PLACEHOLDER) : [];
  if (placeholders.length === 0) return script;
  const replaced = replacedInCode(pack);
  return script.withHoles(placeholders.filter(([written]) => replaced.has(written)).map(spanOfMatch));
}

const replacedInCode = queryByObject((pack: ModView): Set<string> => {
  const replaced = new Set<string>();
  for (const mod of modsInView(pack)) {
    for (const path of mod.layout.codeFiles) {
      for (const [call] of matchesIn(mod.read(path)?.text ?? '', REPLACE_CALL)) {
        replaced.add(call.slice(call.indexOf('{'), -'"'.length));
      }
    }
  }
  return replaced;
}, dequal);
