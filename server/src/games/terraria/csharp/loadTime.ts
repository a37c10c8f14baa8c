// While mods load, their keys exist but hold their own names. The texts arrive after every mod's Load. A LocalizedText
// that is kept gets its text then; a string that is kept does not.
// Source: tModLoader, LocalizationLoader.cs, Autoload; ModContent.cs, Load.

import type { Evaluator } from '../../../csharp/evaluator';
import type { MemberScope, TypeSymbol, Use } from '../../../csharp/program/scope';
import type { Request } from '../../../csharp/rules';
import type { Fate } from '../../../csharp/texts/fate';
import { lastNameOf } from '../../../syntax/csharp/outline/declarations';
import { enclosingLambda } from '../../../syntax/csharp/walk';
import type { Flaw } from '../../../translation/reference';

const LOADING_HOOKS = ['Load', 'OnModLoad'];
const UNLOADING_HOOKS = ['Unload', 'OnModUnload'];
const MAX_CALL_DEPTH = 3;

const READ_TOO_EARLY: Flaw = {
  severity: 'warning',
  code: 'early-lookup',
  message:
    'During Load the game has not read the texts yet, so this keeps the key itself. Keep the LocalizedText instead of its string, or read it in SetStaticDefaults.',
};

export function loadTimeFlaw({ outermost }: Request, { stores }: Fate, evaluator: Evaluator): Flaw | undefined {
  const keptStrings = stores.filter(({ text }) => text.isString && !text.isRemote && !enclosingLambda(text.expression));
  if (keptStrings.length === 0 || !runsOnlyWhileLoading(outermost, evaluator)) return undefined;

  // A member that is set again later may well be right by the time that it is shown.
  if (keptStrings.some(({ member }) => isSetOnlyWhileLoading(member, evaluator))) return READ_TOO_EARLY;
  return undefined;
}

function isSetOnlyWhileLoading(member: MemberScope, evaluator: Evaluator): boolean {
  const writes = evaluator.searches.writesTo(member);
  if (!writes) return false;
  return writes.certain.every((write) => isReset(write) || runsOnlyWhileLoading(write, evaluator));
}

function isReset({ assigned, member }: Use): boolean {
  return assigned?.kind === 'constant' || UNLOADING_HOOKS.includes(member?.name ?? '');
}

function runsOnlyWhileLoading(use: Use, evaluator: Evaluator, depth = 0): boolean {
  const { program, file, type, member, expression } = use;
  if (!type || member?.kind !== 'method' || enclosingLambda(expression)) return false;

  const method = { program, file, type, member };
  if (isLoadingHook(method)) return true;
  if (member.modifiers.includes('override') || depth === MAX_CALL_DEPTH) return false;

  const callers = evaluator.searches.callersOf(method);
  if (!callers || callers.hasOthers) return false;
  return callers.calls.every((call) => runsOnlyWhileLoading(call.use, evaluator, depth + 1));
}

/**
 * Whether a method is `ILoadable.Load(Mod)`, or overrides one of the loader's hooks such as `ModType.Load()`.
 * Source: tModLoader, Mod.cs, AddContent; ModType.cs, Load.
 */
function isLoadingHook({ program, type, member }: MemberScope): boolean {
  const owner = program.types.of(type);
  if (!owner || !LOADING_HOOKS.includes(member.name)) return false;
  const typeAndBases = program.types.typeAndBasesOf(owner);

  const [parameter] = member.parameters;
  if (parameter) return parameter.type === 'Mod' && typeAndBases.some(listsLoadableInterface);

  // A method that the mod itself introduces runs whenever the mod calls it.
  const methodsOfSameName = typeAndBases.flatMap((base) => program.membersOf(base, member.name));
  return !methodsOfSameName.some(introducesParameterlessMethod);
}

function introducesParameterlessMethod({ member }: MemberScope): boolean {
  return member.parameters.length === 0 && !member.modifiers.includes('override');
}

function listsLoadableInterface({ parts }: TypeSymbol): boolean {
  return parts.some((part) => part.type.bases.some((base) => lastNameOf(base) === 'ILoadable'));
}
