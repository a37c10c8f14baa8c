// While mods load, their keys exist but hold their own names (LocalizationLoader.Autoload). The texts arrive after every
// mod's Load (ModContent.Load). A LocalizedText that is kept gets its text then; a string that is kept does not.

import type { Evaluator } from '../../../csharp/evaluator';
import type { MemberScope, TypeSymbol, Use } from '../../../csharp/program/scope';
import type { Request } from '../../../csharp/rules';
import type { Fate } from '../../../csharp/texts/fate';
import type { Flaw } from '../../../translation/reference';
import { lastNameOf } from '../../../syntax/csharp/outline/declarations';
import { enclosingLambda } from '../../../syntax/csharp/walk';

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
  const kept = stores.filter(({ text }) => text.isString && !text.isRemote && !enclosingLambda(text.expression));
  if (kept.length === 0 || !runsOnlyWhileLoading(outermost, evaluator)) return undefined;
  // A member that is set again later may well be right by the time that it is shown.
  const isNeverRenewed = kept.some(({ member }) =>
    evaluator.searches
      .writesTo(member)
      ?.certain.every((write) => isReset(write) || runsOnlyWhileLoading(write, evaluator)),
  );
  return isNeverRenewed ? READ_TOO_EARLY : undefined;
}

function isReset({ assigned, member }: Use): boolean {
  return assigned?.kind === 'constant' || UNLOADING_HOOKS.includes(member?.name ?? '');
}

function runsOnlyWhileLoading(use: Use, evaluator: Evaluator, depth = 0): boolean {
  const { program, file, type, member, expression } = use;
  if (!type || !member || enclosingLambda(expression) || member.kind !== 'method') return false;
  if (isLoadingHook({ program, file, type, member })) return true;
  if (member.modifiers.includes('override') || depth === MAX_CALL_DEPTH) return false;
  const { calls = [], hasOthers = true } = evaluator.searches.callersOf({ program, file, type, member }) ?? {};
  return !hasOthers && calls.every((call) => runsOnlyWhileLoading(call.use, evaluator, depth + 1));
}

/** ModType.Load and its like, or ILoadable.Load (Mod.AddContent). */
function isLoadingHook({ program, type, member }: MemberScope): boolean {
  const own = program.types.of(type);
  if (!own || !LOADING_HOOKS.includes(member.name)) return false;
  const lineage = program.types.typeAndBasesOf(own);

  const [parameter] = member.parameters;
  if (parameter) return parameter.type === 'Mod' && lineage.some(listsLoadable);

  // A method that the mod itself introduces runs whenever the mod calls it.
  const namesakes = lineage.flatMap((ancestor) => program.membersOf(ancestor, member.name));
  return namesakes.every((other) => other.member.parameters.length > 0 || other.member.modifiers.includes('override'));
}

const listsLoadable = ({ parts }: TypeSymbol): boolean =>
  parts.some(({ type }) => type.bases.some((base) => lastNameOf(base) === 'ILoadable'));
