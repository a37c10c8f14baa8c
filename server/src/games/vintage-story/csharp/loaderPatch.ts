// Whether a mod patches the game's loader so that it reads nested lang files.

import type { Program } from '../../../csharp/program/program';
import { memoizeWeak } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import type { NestingSupport } from '../../translationRules';

/** Our heuristic: a file that has all of these patches `TranslationService` with Harmony. */
const SIGNS_OF_PATCH = [/\bHarmony/, /\btypeof\s*\(\s*[\w.]*\bTranslationService\s*\)/, /[".](Pre)?Load(Entries)?[")]/];

const patchesLoader = memoizeWeak(({ text }: SourceFile) => SIGNS_OF_PATCH.every((sign) => sign.test(text)));

/** No release of the game loads nested files by itself. Source: vsapi, TranslationService.cs, Load. */
export function nestingSupport(program: () => Program, nestedLang: boolean | undefined): NestingSupport {
  if (nestedLang !== undefined) return nestedLang ? 'loads' : 'rejected';
  if (program().files.some(patchesLoader)) return 'presumed';
  return 'rejected';
}
