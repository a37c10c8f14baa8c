// The game writes registered keys to the lang files once, at the end of loading. A key that is first registered during
// play is never written, and without a default its text is the key itself.
// Source: tModLoader, LocalizationLoader.cs, FinishSetup; LanguageManager.cs.patch, GetOrRegister.

import type { Use } from '../../../csharp/program/scope';
import type { Request } from '../../../csharp/rules';
import type { Lookup } from '../../../translation/reference';

/**
 * Our own choice of the hooks that the game calls only in a world. The hooks of tooltips are left out, as other mods
 * call them while loading.
 */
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

/** Gives a request's lookup, turned into a plain one if it registers its key too late to be of use. */
export function lookupInPlay({ lookup, use, outermost, key }: Request): Lookup {
  const { expression } = use;
  if (lookup.miss !== 'registered' || expression.kind !== 'call') return lookup;
  if (!REGISTERING_CALLS.includes(expression.name)) return lookup;

  const hasDefaultText = expression.args.at(-1)?.value !== key;
  if (hasDefaultText || !isInHookOfPlay(outermost)) return lookup;
  return { ...lookup, miss: 'shown' };
}

function isInHookOfPlay({ member }: Use): boolean {
  return member !== undefined && member.modifiers.includes('override') && HOOKS_OF_PLAY.has(member.name);
}
