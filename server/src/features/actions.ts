import { canNest, convert, nestsInPlace } from '../edits/conversion';
import type { Direction } from '../edits/nesting/reshape';
import { type FileChange, Refusal } from '../text/edit';
import type { Fault } from '../text/fault';
import type { Span } from '../text/span';
import type { LangFile } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';

type Scope = 'selection' | 'file' | 'mod';

export interface Action {
  readonly title: string;
  readonly kind: 'quickfix' | `refactor.rewrite.${Direction}`;
  readonly scope?: Scope;
  readonly fixes?: Fault;
  /** Worked out only when asked for. May throw a refusal. */
  changes(): readonly FileChange[];
}

export function quickFixesFor(mod: Mod, path: string, fault: Fault): Action[] {
  const fixes = (fault.fixes ?? []).map(({ title, changes }) => ({ title, changes: () => changes }));
  const file = fault.code === 'nested-unsupported' ? mod.langFile(path) : undefined;
  if (file) fixes.push({ title: 'Convert to flat', changes: () => changesFor(mod, [file], 'flatten') });
  if (file && canNest(mod, file) && !nestsInPlace(mod, file)) {
    fixes.push({
      title: 'Keep it nested in lang-src and generate this file',
      changes: () => changesFor(mod, [file], 'nest'),
    });
  }
  return fixes.map((fix) => ({ ...fix, kind: 'quickfix', fixes: fault }));
}

export function conversionsAt(mod: Mod, path: string, selection: Span): Action[] {
  const file = mod.langFile(path);
  if (!file) return [];
  const directions: Direction[] = canNest(mod, file) ? ['nest', 'flatten'] : ['flatten'];

  return directions.flatMap((direction) => {
    const shape =
      direction === 'flatten' ? 'flat' : nestsInPlace(mod, file) ? 'nested' : 'nested (as a source in lang-src)';
    const action = (scope: Scope, what: string, files: readonly LangFile[]): Action => ({
      title: `Convert ${what}to ${shape}`,
      kind: `refactor.rewrite.${direction}`,
      scope,
      changes: () => changesFor(mod, files, direction, scope === 'selection' ? selection : undefined),
    });
    return [
      ...(selection.end > selection.start ? [action('selection', 'the selection ', [file])] : []),
      action('file', '', [file]),
      ...(mod.langFiles.length > 1 ? [action('mod', 'all locales ', mod.langFiles)] : []),
    ];
  });
}

function changesFor(mod: Mod, files: readonly LangFile[], direction: Direction, selection?: Span): FileChange[] {
  const changes = files.flatMap((file) => convert(mod, file, direction, selection).changes);
  if (changes.length > 0) return changes;
  throw new Refusal(
    direction === 'nest' ? 'There are no more keys here that can safely be grouped.' : 'There is nothing nested here.',
  );
}
