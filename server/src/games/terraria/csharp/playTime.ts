// The game writes registered keys to the lang files once, at the end of loading (LocalizationLoader.FinishSetup).
// A key that is first registered during play is never written, and without a default its text is the key itself.

import type { Request } from '../../../csharp/rules';
import type { Lookup } from '../../../translation/reference';

/** Hooks that the game calls only in a world. Those of tooltips are left out, as other mods call them while loading. */
const HOOKS_OF_PLAY = new Set([
  'AI',
  'CanUseItem',
  'GetChat',
  'ModifyBuffText',
  'MouseOver',
  'OnChatButtonClicked',
  'OnEnterWorld',
  'OnHitNPC',
  'OnKill',
  'PostAI',
  'PostUpdate',
  'PostUpdateWorld',
  'PreAI',
  'PreKill',
  'PreUpdate',
  'ProcessTriggers',
  'RightClick',
  'SetChatButtons',
  'UpdateAccessory',
  'UpdateArmorSet',
  'UseItem',
]);

const REGISTERING_CALLS = ['GetOrRegister', 'GetLocalization'];

/** The lookup of a request, as a plain one if it registers its key too late to be of use. */
export function lookupInPlay({ lookup, use, outermost, key }: Request): Lookup {
  const { expression } = use;
  if (lookup.miss !== 'registered' || expression.kind !== 'call') return lookup;
  if (!REGISTERING_CALLS.includes(expression.name)) return lookup;

  const hasDefault = expression.args.at(-1)?.value !== key;
  const { member } = outermost;
  const isInPlay = member !== undefined && member.modifiers.includes('override') && HOOKS_OF_PLAY.has(member.name);
  return isInPlay && !hasDefault ? { ...lookup, miss: 'shown' } : lookup;
}
