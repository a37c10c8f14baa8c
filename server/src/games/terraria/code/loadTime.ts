// While mods load, their keys exist but hold their own names (LocalizationLoader.Autoload). The texts arrive after every
// mod's Load (ModContent.Load). A LocalizedText that is kept gets its text then; a string that is kept does not.

import type { Evaluator } from '../../../code/evaluator';
import type { Use } from '../../../code/program/scope';
import type { Request } from '../../../code/rules';
import type { Fate } from '../../../code/texts/fate';
import type { Flaw } from '../../../keys/reference';
import { enclosingLambda } from '../../../syntax/csharp/walk';

const LOADING_HOOKS = ['Load', 'OnModLoad'];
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
      ?.certain.every((write) => write.assigned?.kind === 'constant' || runsOnlyWhileLoading(write, evaluator)),
  );
  return isNeverRenewed ? READ_TOO_EARLY : undefined;
}

function runsOnlyWhileLoading(use: Use, evaluator: Evaluator, depth = 0): boolean {
  const { program, file, type, member, expression } = use;
  if (!type || !member || enclosingLambda(expression) || member.kind !== 'method') return false;
  if (member.modifiers.includes('override'))
    return LOADING_HOOKS.includes(member.name) && member.parameters.length === 0;
  if (depth === MAX_CALL_DEPTH) return false;
  const { calls = [], hasOthers = true } = evaluator.searches.callersOf({ program, file, type, member }) ?? {};
  return !hasOthers && calls.every((call) => runsOnlyWhileLoading(call.use, evaluator, depth + 1));
}
