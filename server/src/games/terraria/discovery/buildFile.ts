import { matchesPattern, patternOfGlob } from '../../../symbols/pattern';
import { mayBacktrackBadly } from '../../../text/regex';
import type { SourceFile } from '../../../text/sourceFile';

/** What build.txt says. */
export interface BuildFile {
  readonly isTranslationMod: boolean;
  /** Whether it has any setting that tModLoader knows; the name is too common to prove anything. */
  readonly isOfMod: boolean;
  /** The game packs a DLL from the mod's folder in place of compiling it: ModCompile.cs, BuildMod. */
  readonly isPrecompiled: boolean;
  /** Whether a path, relative to the mod, is neither compiled nor packed. */
  ignores(path: string): boolean;
}

export function readBuildFile(file: SourceFile | undefined): BuildFile {
  const lines = [...(file?.text ?? '').matchAll(/^[ \t]*(\w+)[ \t]*=(.*)$/gm)];
  const settings = new Map(lines.map(([, name = '', value = '']) => [name, value.trim()]));
  const masks = (settings.get('buildIgnore') ?? '')
    .split(',')
    .map((mask) => matcherFor(mask.trim().replaceAll('\\', '/').toLowerCase()));
  return {
    isTranslationMod: settings.get('translationMod')?.toLowerCase() === 'true',
    isPrecompiled: settings.get('noCompile')?.toLowerCase() === 'true',
    isOfMod: ['displayName', 'modReferences', 'buildIgnore', 'translationMod'].some((name) => settings.has(name)),
    ignores(path) {
      const lower = path.toLowerCase();
      return masks.some((matches) => matches(lower));
    },
  };
}

/** `*` runs across folders too. */
function matcherFor(mask: string): (path: string) => boolean {
  const source = `^${mask
    .replace(/[^\w*?]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*')}$`;
  if (!mask.includes('?') || mayBacktrackBadly(source)) {
    const glob = patternOfGlob(mask.replaceAll('?', '*'));
    return (path) => matchesPattern(glob, path);
  }
  const regex = new RegExp(source);
  return (path) => regex.test(path);
}
