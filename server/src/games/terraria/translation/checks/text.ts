import type { Catalog } from '../../../../translation/catalog';
import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { nearest } from '../../../../text/nearest';
import { didYouMean, quoted } from '../../../../text/wording';
import type { TextInContext } from '../../../translationRules';
import { checkChatTags } from '../../formats/chatTags';
import { BASE_CULTURE } from '../cultures';
import { checkFormat } from './placeholders';
import { checkPrefix, keysShownAsText } from './wrongPrefix';
import { checkClassName } from './misspeltNames';
import {
  expand,
  type Expansion,
  resolve,
  scopesOf,
  type Substitution,
  substitutionsIn,
} from '../../formats/substitutions';
import { isVanillaKey } from '../vanilla';

export function checkText(context: TextInContext): Diagnostic[] {
  const wrongPrefix = checkPrefix(context);
  if (wrongPrefix.length > 0) return wrongPrefix;
  const wrongName = checkClassName(context);
  if (wrongName.length > 0) return wrongName;
  const keysAsText = keysShownAsText(context);
  return keysAsText.length > 0 ? keysAsText : checkMarkup(context);
}

/** Substitutions, placeholders and chat tags. */
function checkMarkup(context: TextInContext): Diagnostic[] {
  const { text, base = '', entry, mod } = context;
  const whole = { start: 0, end: text.length };
  if (!/[{}[]/.test(text) && !base.includes('{')) return [];

  const expansion = expand(mod.catalog, entry, entry.locale);
  if (expansion.isCutShort)
    return [
      diagnosticAt(whole, 'warning', 'limit', 'This text has too many substitutions within substitutions to check.'),
    ];
  const broken = checkSubstitutions(context, expansion);
  return [...(broken.length > 0 ? broken : checkFormat(context, expansion)), ...checkChatTags(text)];
}

function checkSubstitutions(context: TextInContext, { cyclic }: Expansion): Diagnostic[] {
  return [
    ...cyclic.map((span) =>
      diagnosticAt(
        span,
        'warning',
        'broken-substitution',
        'This leads back to its own text, so the player sees a raw {$…}.',
      ),
    ),
    ...substitutionsIn(context.text).flatMap((substitution) => {
      const message = problemWith(substitution, context);
      return message === undefined ? [] : diagnosticAt(substitution, 'warning', 'broken-substitution', message);
    }),
  ];
}

function problemWith(
  { written, isWellFormed }: Substitution,
  { entry, mod, references, suggests }: TextInContext,
): string | undefined {
  if (!isWellFormed)
    return 'A substitution is {$Key} or {$Key@1}, with only letters, digits, _ and dots in the key. The player sees this as typed.';
  if (resolve(mod.catalog, written, entry.key) !== undefined || mod.hasSyntaxErrorInBase) return undefined;

  const isOwn = (key: string): boolean => mod.layout.namespaces.some((namespace) => key.startsWith(namespace));
  const mayBeElsewhere = written.startsWith('Mods.') ? !isOwn(written) : isVanillaKey(written) || !isOwn(entry.key);
  const scopes = scopesOf(entry.key);
  const isRegistered = (): boolean =>
    scopes.some((scope) =>
      references(scope + written).some(({ key, lookup }) => key.length === 1 && lookup.miss === 'registered'),
    );
  if (mayBeElsewhere || isRegistered()) return undefined;

  const suggestion = suggests ? nearestInReach(mod.catalog, written, scopes) : undefined;
  return `No key ${quoted(written)} is in reach of this entry, so the player sees that name instead of a text.${didYouMean(suggestion)}`;
}

function nearestInReach(catalog: Catalog, written: string, scopes: readonly string[]): string | undefined {
  const mostTypos = Math.min(3, Math.ceil((written.split('.').at(-1)?.length ?? 0) / 4));
  const spellings: string[] = [];
  for (const { key } of catalog.entriesOf(BASE_CULTURE)) {
    for (const scope of scopes) {
      const isNearInLength = Math.abs(key.length - scope.length - written.length) <= mostTypos;
      if (isNearInLength && key.startsWith(scope)) spellings.push(key.slice(scope.length));
    }
  }
  return nearest(written, spellings, mostTypos);
}
