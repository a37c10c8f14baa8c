import { isDeepStrictEqual } from 'node:util';
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Command,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Action } from '../../features/actions';
import { harmlessFixesFor } from '../../features/quickFixes';
import { conversionsAt, extractionsAt } from '../../features/translation/refactorings';
import type { Diagnostic } from '../../text/diagnostic';
import { EditRefusedError } from '../../text/edit';
import type { SourceFile } from '../../text/sourceFile';
import { BUILD_COMMAND } from '../builder';
import { takesCodeActions } from '../capabilities';
import type { ActionData } from '../contract';
import { toDiagnostic } from '../publisher';
import { answering } from '../refusals';
import { type Session, spanOfRange } from '../session';
import { applyInEditor, toWorkspaceEdit } from '../workspaceEdit';

/** For clients that take only commands. Its argument is the code action that it stands for. */
export const APPLY_ACTION_COMMAND = 'modlang.applyAction';

/** Returns what runs `APPLY_ACTION_COMMAND`. */
export function serveCodeActions(session: Session): (action: CodeAction) => Promise<void> {
  const { connection } = session;

  function actionsAt(
    uri: string,
    range: Range,
  ): { file: SourceFile; diagnostics: Diagnostic[]; actions: Action[] } | undefined {
    const found = session.find(uri);
    if (!found) return undefined;
    const { mod, file } = found;
    const span = spanOfRange(file, range);
    const diagnostics = session
      .diagnosticsIn(file.path)
      .filter(({ start, end }) => start <= span.end && span.start <= end);
    const fixes = harmlessFixesFor(mod, file, diagnostics);
    return {
      file,
      diagnostics,
      actions: [...fixes, ...extractionsAt(mod, file.path, span.start), ...conversionsAt(mod, file.path, span)],
    };
  }

  function withEdit(codeAction: CodeAction, action: Action): CodeAction {
    try {
      return { ...codeAction, edit: toWorkspaceEdit(session, action.changes()) };
    } catch (error) {
      if (error instanceof EditRefusedError) return { ...codeAction, disabled: { reason: error.message } };
      throw error;
    }
  }

  function codeActionsFor(params: CodeActionParams, hasCaughtUp = false): CodeAction[] | null {
    const {
      textDocument: { uri },
      range,
      context: { only, triggerKind },
    } = params;
    const found = actionsAt(uri, range);
    if (!found) return null;
    const { file, diagnostics, actions } = found;
    const support = session.client.textDocument?.codeAction;
    const isWanted = (kind = ''): boolean => only?.some((it) => `${kind}.`.startsWith(`${it}.`)) ?? true;
    // Editors ask at every move of the cursor, which is too often to work edits out just in case.
    const isRoutine = only === undefined || triggerKind === CodeActionTriggerKind.Automatic;
    const isDeferred =
      !takesCodeActions(session.client) || (isRoutine && support?.resolveSupport?.properties.includes('edit'));

    // Refactorings are possible almost anywhere, so offering them unasked would put a light bulb on every line.
    const isIntrusive = ({ kind }: Action): boolean =>
      triggerKind === CodeActionTriggerKind.Automatic &&
      kind !== 'quickfix' &&
      isDeepStrictEqual(range.start, range.end);

    const offered = actions.filter((action) => isWanted(action.kind) && !isIntrusive(action));
    const needsDisk = offered.length > 0 && !isDeferred && !hasCaughtUp;
    if (needsDisk && session.catchUpWithDisk()) return codeActionsFor(params, true);

    const edits = offered.map((action) => {
      const { title, kind, scope, fixes } = action;
      const data: ActionData = { uri, range, scope };
      const codeAction = { title, kind, data, diagnostics: fixes && [toDiagnostic(session, file, fixes)] };
      return isDeferred ? codeAction : withEdit(codeAction, action);
    });
    const builds = diagnostics
      .filter(({ code }) => code === 'stale-output' && isWanted(CodeActionKind.QuickFix))
      .map((diagnostic): CodeAction => {
        const title = 'Bring the flat file up to date…';
        const command = { title, command: BUILD_COMMAND, arguments: [uri] };
        return {
          title,
          kind: CodeActionKind.QuickFix,
          diagnostics: [toDiagnostic(session, file, diagnostic)],
          command,
        };
      });
    return [...edits.filter(({ disabled }: CodeAction) => !disabled || support?.disabledSupport), ...builds];
  }

  function toCommands({ title, data, command }: CodeAction): Command[] {
    if (command) return [command];
    const canApply = session.client.workspace?.applyEdit;
    return canApply ? [{ title, command: APPLY_ACTION_COMMAND, arguments: [{ title, data: data as ActionData }] }] : [];
  }

  function editFor({ title, data }: CodeAction): WorkspaceEdit {
    const { uri, range } = data as ActionData;
    session.catchUpWithDisk();
    const action = actionsAt(uri, range)?.actions.find((other) => other.title === title);
    if (!action) throw new EditRefusedError('The file has changed. Try again.');
    return toWorkspaceEdit(session, action.changes());
  }

  connection.onCodeAction((params) => {
    const codeActions = codeActionsFor(params);
    return takesCodeActions(session.client) ? codeActions : (codeActions?.flatMap(toCommands) ?? null);
  });

  connection.onCodeActionResolve((codeAction) =>
    answering(() => (!codeAction.data || codeAction.edit ? codeAction : { ...codeAction, edit: editFor(codeAction) })),
  );

  return (codeAction) => answering(() => applyInEditor(session, editFor(codeAction), codeAction.title));
}
