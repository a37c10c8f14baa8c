import type { WorkspaceEdit } from 'vscode-languageserver';
import { reorder } from '../../edits/translation/conversion';
import { extractionAt } from '../../edits/translation/extract';
import { addLanguage, setText } from '../../edits/translation/locales';
import { renamingOf } from '../../edits/translation/rename/mapping';
import { updateReview } from '../../edits/translation/review';
import { type KeyAtCursor, keyAt } from '../../features/translation/references';
import { checkedRename } from '../../features/translation/renaming';
import { referencesAt } from '../../features/translation/cursor';
import { type FileChange, EditRefusedError } from '../../text/edit';
import { offsetAt } from '../../text/lines';
import type { SourceFile } from '../../text/sourceFile';
import { quoted } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { visibleMods } from '../../workspace/queries/lookup';
import { type Cursor, type CursorDescription, DESCRIBE_CURSOR, type EditRequest, MAKE_EDIT } from '../contract';
import { answering } from '../refusals';
import { confirmRename } from '../renameQuestion';
import { rangeOf, type Session } from '../session';
import { toWorkspaceEdit } from '../workspaceEdit';

/** Rename, and the edits for which the client first asks the user something. */
export function serveEditing(session: Session): void {
  const { connection } = session;

  function locate({
    uri,
    position,
  }: Cursor): { mod: Mod; file: SourceFile; offset: number; named: KeyAtCursor | undefined } | undefined {
    const found = session.find(uri);
    const offset = found ? offsetAt(found.file, position) : 0;
    return found && { ...found, offset, named: keyAt(found.mod, found.file.path, offset) };
  }

  async function renameChanges(mod: Mod, from: string, to: string): Promise<readonly FileChange[]> {
    if (mod.isBaseGame) throw new EditRefusedError('This key belongs to the base game.');
    const renaming = renamingOf(mod, from, to);
    if (!renaming) throw new EditRefusedError(`No key is or starts with ${quoted(from)}.`);
    const result = checkedRename(mod, renaming);
    if (result.breakages.length + result.leftovers.length === 0) return result.changes;

    const { revision } = session.workspace;
    if (!(await confirmRename(session, mod, renaming, result))) return [];
    session.catchUpWithDisk();
    if (revision === session.workspace.revision) return result.changes;
    // Files have changed while the question was open, and the answer holds only for the places that it named.
    const current = session.workspace.modOf(mod.layout.langFiles[0]?.path ?? '') ?? mod;
    const { changes, breakages, leftovers } = checkedRename(current, renaming);
    const isWorse = breakages.length > result.breakages.length || leftovers.length > result.leftovers.length;
    return isWorse ? renameChanges(current, from, to) : changes;
  }

  connection.onPrepareRename(({ textDocument: { uri }, position }) => {
    const { mod, file, offset, named } = locate({ uri, position }) ?? {};
    // A class name is the C# extension's to rename.
    if (
      !mod ||
      !file ||
      !named ||
      referencesAt(mod, file.path, offset ?? 0)?.references.some(({ isImplied }) => isImplied)
    )
      return null;
    return { range: rangeOf(file, named), placeholder: named.isPrefix ? named.key.slice(0, -1) : named.key };
  });

  connection.onRenameRequest(({ textDocument: { uri }, position, newName }) =>
    answering(async () => {
      session.catchUpWithDisk();
      const named = locate({ uri, position })?.named;
      return named ? toWorkspaceEdit(session, await renameChanges(named.home, named.key, newName)) : null;
    }),
  );

  connection.onRequest(DESCRIBE_CURSOR, (cursor: Cursor & { key?: string }): CursorDescription | null => {
    const found = locate(cursor);
    if (!found) return null;
    const { mod, file, offset, named } = found;
    const key = cursor.key ?? named?.key;
    const home = modFolderOf(mod, key);
    return {
      key,
      texts: home.locales.map((locale) => ({
        locale,
        text: home.catalog.exact(key ?? '', locale)?.value ?? undefined,
      })),
      otherLocales: mod.game.translation.locales.known.filter(
        (it) => !mod.locales.some((locale) => locale.toLowerCase() === it.toLowerCase()),
      ),
      suggestedKey: extractionAt(mod, file.path, offset)?.suggestedKey,
    };
  });

  connection.onRequest(MAKE_EDIT, (request: EditRequest) =>
    answering(async (): Promise<WorkspaceEdit> => {
      session.catchUpWithDisk();
      const found = locate(request);
      if (!found) throw new EditRefusedError('This file is not part of a mod.');
      return toWorkspaceEdit(session, await changesFor(request, found));
    }),
  );

  function changesFor(
    request: EditRequest,
    { mod, file, offset, named }: NonNullable<ReturnType<typeof locate>>,
  ): readonly FileChange[] | Promise<readonly FileChange[]> {
    switch (request.kind) {
      case 'setText':
        return setText(modFolderOf(mod, request.key), request.key, request.locale, request.text);
      case 'addLanguage':
        return addLanguage(mod, request.locale);
      case 'review':
        return updateReview(
          mod,
          (entry) => entry === (request.accept && mod.catalog.exact(request.accept.key, request.accept.locale)),
        );
      case 'order':
        return reorder(mod, file.path);
      case 'renamePrefix':
        return renameChanges(named?.home ?? mod, `${request.from.replace(/\*$/, '')}*`, request.to);
      case 'extract': {
        const extraction = extractionAt(mod, file.path, offset);
        if (!extraction) throw new EditRefusedError('There is no text here that can be moved to a key.');
        return extraction.changesFor(request.key);
      }
    }
  }
}

/** A text of the base game is overridden in the mod, never edited where it is installed. */
const modFolderOf = (mod: Mod, key = ''): Mod =>
  visibleMods(mod).find((it) => !it.isBaseGame && it.catalog.exact(key, it.game.translation.locales.base)) ?? mod;
