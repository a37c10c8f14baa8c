// The call that takes the place of a string in C#: of the mod's own helper if one fits, or else of the game's lookup.

import type { Helper } from '../../../csharp/lookups/helpers';
import type { Call, NamedHole } from '../../../games/extractionRules';
import { EditRefusedError, replaceSpan, type TextEdit } from '../../../text/edit';
import { quoted } from '../../../text/wording';
import type { Mod } from '../../../workspace/mod';
import { spellClass } from './classNames';
import type { CodeLiteral } from './literals';

export const canCall = (mod: Mod, literal: CodeLiteral, key: string, holes: readonly NamedHole[]): boolean =>
  callFor(mod, literal, key, holes) !== undefined;

export function callEdits(mod: Mod, literal: CodeLiteral, key: string, holes: readonly NamedHole[]): TextEdit[] {
  const call = callFor(mod, literal, key, holes);
  if (!call) throw new EditRefusedError(`The code here has no way to look ${quoted(key)} up.`);
  if (!call.owner) return [replaceSpan(literal, call.source)];

  const { written, edits } = spellClass(call.owner, literal.site);
  let source = `${written}.${call.source}`;
  // In a hole, the colon of `global::` would start a format.
  if (literal.site.isInInterpolation && written.includes(':')) source = `(${source})`;
  return [replaceSpan(literal, source), ...edits];
}

function callFor(mod: Mod, { site }: CodeLiteral, key: string, holes: readonly NamedHole[]): Call | undefined {
  const { extraction } = mod.game.csharp;
  // The other mods that compile a shared file have neither the new key nor this mod's classes.
  if (extraction.isTooEarly?.(site) || mod.othersCompiling(site.file.path).length > 0) return undefined;
  const values = extraction.valuesOf(holes);
  function fits({ className, name, prefix, mostValues }: Helper): boolean {
    const wouldCallItself = className === site.type.name && name === site.member.name;
    return key.startsWith(prefix) && values.length <= mostValues && !wouldCallItself;
  }
  const helper = mod.codeReader.helpers().find(fits);
  if (!helper) return extraction.callOf(key, holes, site, mod);
  const keyLiteral = JSON.stringify(key.slice(helper.prefix.length));
  return {
    owner: { name: helper.className, namespace: helper.namespace },
    source: `${helper.name}(${[keyLiteral, ...values].join(', ')})`,
  };
}
