import { canNest, convert, nestsInPlace } from '../edits/translation/conversion';
import { extractionAt } from '../edits/translation/extract';
import { isSource } from '../edits/translation/generated/comparison';
import type { Direction } from '../edits/translation/nesting/reshape';
import { type FileChange, EditRefusedError } from '../text/edit';
import type { Diagnostic } from '../text/diagnostic';
import type { Span } from '../text/span';
import { quoted } from '../text/wording';
import type { LangFile } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';

type Scope = 'selection' | 'file' | 'mod';

export interface Action {
  readonly title: string;
  readonly kind: 'quickfix' | 'refactor.extract.key' | `refactor.rewrite.${Direction}`;
  readonly scope?: Scope;
  readonly fixes?: Diagnostic;
  /** Worked out only when asked for. May throw a refusal. */
  changes(): readonly FileChange[];
}

export function extractionsAt(mod: Mod, path: string, offset: number): Action[] {
  const extraction = mod.hasLangShape(path) ? undefined : extractionAt(mod, path, offset);
  if (!extraction) return [];
  const action = (title: string, key: string): Action => ({
    title,
    kind: 'refactor.extract.key',
    changes: () => extraction.changesFor(key),
  });
  return [
    ...extraction.existingKeys.slice(0, 3).map((key) => action(`Use ${quoted(key)}, which has this text`, key)),
    action(`Extract to ${quoted(extraction.suggestedKey)}`, extraction.suggestedKey),
  ];
}

export function conversionsAt(mod: Mod, path: string, selection: Span): Action[] {
  const file = mod.langFile(path);
  if (!file) return [];
  const directions: Direction[] = canNest(mod, file) ? ['nest', 'flatten'] : ['flatten'];

  return directions.flatMap((direction) => {
    const shape =
      direction === 'flatten' ? 'flat' : nestsInPlace(mod, file) ? 'nested' : 'nested (as a source in lang-src)';
    const removesSource = (scope: Scope, files: readonly LangFile[]): boolean =>
      direction === 'flatten' && scope !== 'selection' && files.some(isSource);
    const action = (scope: Scope, what: string, files: readonly LangFile[]): Action => ({
      title: `Convert ${what}to ${shape}${removesSource(scope, files) ? ' (and remove from lang-src)' : ''}`,
      kind: `refactor.rewrite.${direction}`,
      scope,
      changes: () => conversionChanges(mod, files, direction, scope === 'selection' ? selection : undefined),
    });
    return [
      ...(selection.end > selection.start ? [action('selection', 'the selection ', [file])] : []),
      action('file', '', [file]),
      ...(mod.langFiles.length > 1 ? [action('mod', 'all locales ', mod.langFiles)] : []),
    ];
  });
}

export function conversionChanges(
  mod: Mod,
  files: readonly LangFile[],
  direction: Direction,
  selection?: Span,
): FileChange[] {
  const changes = files.flatMap((file) => convert(mod, file, direction, selection).changes);
  if (changes.length > 0) return changes;
  throw new EditRefusedError(
    direction === 'nest' ? 'There are no more keys here that can safely be grouped.' : 'There is nothing nested here.',
  );
}
