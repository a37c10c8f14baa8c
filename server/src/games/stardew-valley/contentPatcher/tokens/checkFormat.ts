// Tokens and arguments that are newer than the pack's Format. Source: Content Patcher, BaseMigration.cs, TryMigrate,
// and the migrations of the versions named here.

import type { EmbeddedText } from '../../../../symbols/embeddedText';
import type { TokenUse } from '../../formats/tokenString';
import { builtInToken } from '../builtInTokens';
import { type FormatVersion, isOlderThan, type ShortVersion } from '../formatVersion';
import { isFilled } from './arguments';

/** Before this, `Token: value` stands for `Token |contains=value`, and `Random: a, b | key` for `|key=`. */
export const NAMED_ARGUMENTS_SINCE: ShortVersion = '1.15';

export interface NewFeature {
  readonly at: EmbeddedText;
  readonly title: string;
  readonly since: ShortVersion;
}

/** The migrations go by the name as it is typed, so an alias passes them. */
export function featureNewerThan(format: FormatVersion | undefined, use: TokenUse): NewFeature | undefined {
  const { name, input, namedArguments } = use;
  const token = builtInToken(name.text);
  const features: NewFeature[] = [];
  if (token?.since) features.push({ at: name, title: `The token ${token.name}`, since: token.since });
  if (name.text.includes('/')) features.push({ at: name, title: "Another mod's token", since: '1.9' });

  const hasInput = isFilled(input) && !isOlderThan(format, NAMED_ARGUMENTS_SINCE);
  if (hasInput && token?.inputSince)
    features.push({ at: input, title: `Input for ${token.name}`, since: token.inputSince });
  if (hasInput && token?.input === 'players' && /^anyPlayer$/i.test(input.text)) {
    features.push({ at: input, title: 'anyPlayer', since: '1.25' });
  }
  for (const at of namedArguments.filter(({ text }) => text.includes('='))) {
    if (/^valueAt\s*=/.test(at.text)) features.push({ at, title: 'valueAt', since: '1.23' });
    features.push({ at, title: 'A named argument', since: NAMED_ARGUMENTS_SINCE });
  }
  return features.find(({ since }) => isOlderThan(format, since));
}
