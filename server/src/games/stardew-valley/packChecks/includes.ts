// Only content.json and what it includes are read. Source: Content Patcher, IncludePatch.cs, AttemptLoad.

import type { ModView } from '../../../mods/modView';
import { endOf, fieldOf, itemsOf, spanOf } from '../../../syntax/tree';
import { type Diagnostic, diagnosticAt, type Fix } from '../../../text/diagnostic';
import { editFile, insertAt } from '../../../text/edit';
import { indentAt, lineBreakOf, startsLine } from '../../../text/lines';
import { memoizeWeak } from '../../../text/memo';
import { hasExtension, pathFrom } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import { headOf } from '../../../text/span';
import {
  appliedFilesOf,
  entryFileOf,
  hasBrokenPatchFile,
  hasIdlePatches,
  ownFile,
  patchFileOf,
} from '../contentPatcher/contentPack';
import { formatVersionOf, isOlderThan } from '../contentPatcher/formatVersion';
import { treeOf } from '../contentPatcher/packTree';
import type { Patch } from '../contentPatcher/patch';
import { fileFormat } from '../translation/langFile';
import { spanOfField } from './places';

function filesNamedBy({ fromFiles }: Patch, mod: ModView): SourceFile[] {
  return fromFiles.map((fromFile) => ownFile(mod, fromFile)).filter((file) => file !== undefined);
}

/** Whether an Include names its own file, or one that every way to it has passed. Paths with tokens do not count. */
export function isInLoop(include: Patch, path: string, mod: ModView): boolean {
  return filesNamedBy(include, mod).some((file) => file.path === path || isOnlyReachedThrough(file.path, path, mod));
}

function isOnlyReachedThrough(gate: string, path: string, mod: ModView): boolean {
  const applied = appliedFilesOf(mod);
  const [entryPath] = applied.keys();
  // The loop also visits the files that it adds.
  const above = new Set([path]);
  for (const current of above) {
    if (current === gate) continue;
    if (current === entryPath) return false;
    for (const inclusion of applied.get(current)?.includedBy ?? []) above.add(inclusion.path);
  }
  return true;
}

export function includeLoops(file: SourceFile, mod: ModView): Diagnostic[] {
  const includes = patchFileOf(mod, file).patches.filter(({ action }) => action === 'include');
  const loops = includes.filter((include) => isInLoop(include, file.path, mod));
  const message =
    'This includes a file that it is itself a part of. Content Patcher skips it, since it would never end.';
  return loops.map((include) => diagnosticAt(spanOfField(file, include, 'FromFile'), 'warning', 'patch', message));
}

export function notIncluded(file: SourceFile, mod: ModView): Diagnostic[] {
  if (!hasIdlePatches(file, mod) || hasBrokenPatchFile(mod)) return [];
  const { root } = treeOf(file);
  const nameNode = fieldOf(root, 'Changes')?.parent?.children?.[0];
  const span = nameNode ? spanOf(nameNode) : headOf(file.text);
  const severity = isSwitchedOff(file, mod) ? 'hint' : 'info';
  const message = 'Nothing includes this file, so none of its patches is applied.';
  return [{ ...diagnosticAt(span, severity, 'patch', message), fixes: includeInContentJson(file, mod) }];
}

/** Its name still stands somewhere, as in an Include that is commented out. */
function isSwitchedOff({ path }: SourceFile, mod: ModView): boolean {
  const relative = pathFrom(mod.layout.root, path).toLowerCase();
  return [...appliedFilesOf(mod).keys()].some((applied) => {
    const file = mod.read(applied);
    return file !== undefined && jsonPathsIn(file).has(relative);
  });
}

/** All that looks like the path of a JSON file, in lower case and with single forward slashes. */
const jsonPathsIn = memoizeWeak(({ text }: SourceFile): ReadonlySet<string> => {
  const pieces = text.split(/["',\r\n]/).map((piece) => piece.trim());
  const paths = pieces.filter((piece) => hasExtension(piece, '.json'));
  return new Set(
    paths.map((path) =>
      path
        .toLowerCase()
        .replace(/[\\/]+/g, '/')
        .replace(/^[/*\s]+/, ''),
    ),
  );
});

function includeInContentJson({ path }: SourceFile, mod: ModView): Fix[] {
  const entryFile = entryFileOf(mod);
  const relative = pathFrom(mod.layout.root, path);
  // A comma would split the path in two.
  if (!entryFile || /,|\{\{/.test(relative) || isOlderThan(formatVersionOf(mod), '1.16')) return [];
  const last = itemsOf(fieldOf(treeOf(entryFile).root, 'Changes')).at(-1);
  if (!last) return [];

  const { text } = entryFile;
  const gap = startsLine(text, last.offset) ? lineBreakOf(text) + indentAt(text, last.offset) : ' ';
  const patch = `{ "Action": "Include", "FromFile": ${fileFormat.writeText(relative, '"')} }`;
  const changes = [editFile(entryFile.path, [insertAt(endOf(last), `,${gap}${patch}`)])];
  return [{ title: 'Include it in content.json', changes }];
}
