import { isDeepStrictEqual } from 'node:util';
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Command,
  type Diagnostic as LspDiagnostic,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Action } from '../../features/actions';
import { harmlessFixesFor } from '../../features/quickFixes';
import { rewritesAt } from '../../features/rewrites';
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

/** This command stands in for a code action, its argument, in clients that take only commands. */
export const APPLY_ACTION_COMMAND = 'modlang.applyAction';

/** What can be done in a range of a file, and the diagnostics that touch that range. */
interface ActionsInRange {
  readonly file: SourceFile;
  readonly diagnostics: readonly Diagnostic[];
  readonly actions: readonly Action[];
}

export function serveCodeActions(session: Session): void {
  session.connection.onCodeAction((params) => {
    const codeActions = codeActionsFor(session, params);
    if (!codeActions || takesCodeActions(session.client)) return codeActions;
    return toCommands(session, codeActions);
  });

  session.connection.onCodeActionResolve((codeAction) =>
    answering(() => {
      if (!codeAction.data || codeAction.edit) return codeAction;
      return { ...codeAction, edit: editFor(session, codeAction) };
    }),
  );
}

/** Runs `APPLY_ACTION_COMMAND`. */
export function applyAction(session: Session, codeAction: CodeAction): Promise<void> {
  return answering(() => applyInEditor(session, editFor(session, codeAction), codeAction.title));
}

function codeActionsFor(session: Session, params: CodeActionParams, hasCaughtUp = false): CodeAction[] | null {
  const { range } = params;
  const { uri } = params.textDocument;
  const found = actionsAt(session, uri, range);
  if (!found) return null;
  const { file, diagnostics, actions } = found;

  const offered = actions.filter((action) => isRequested(params, action.kind) && !isIntrusive(params, action));
  const isDeferred = defersEdits(session, params);
  const needsDisk = offered.length > 0 && !isDeferred && !hasCaughtUp;
  if (needsDisk && session.catchUpWithDisk()) return codeActionsFor(session, params, true);

  const showsDisabled = session.client.textDocument?.codeAction?.disabledSupport;
  const codeActions: CodeAction[] = [];
  for (const action of offered) {
    const { title, kind, scope, fixes } = action;
    const data: ActionData = { uri, range, scope };
    let codeAction: CodeAction = { title, kind, data };
    if (fixes) codeAction.diagnostics = [toDiagnostic(session, file, fixes)];
    if (!isDeferred) codeAction = withEdit(session, codeAction, action);
    if (!codeAction.disabled || showsDisabled) codeActions.push(codeAction);
  }
  if (isRequested(params, CodeActionKind.QuickFix)) {
    const stale = diagnostics.filter(({ code }) => code === 'stale-output');
    for (const diagnostic of stale) codeActions.push(buildAction(uri, toDiagnostic(session, file, diagnostic)));
  }
  return codeActions;
}

function actionsAt(session: Session, uri: string, range: Range): ActionsInRange | undefined {
  const found = session.find(uri);
  if (!found) return undefined;
  const { mod, file } = found;
  const span = spanOfRange(file, range);
  const diagnostics = session
    .diagnosticsIn(file.path)
    .filter(({ start, end }) => start <= span.end && span.start <= end);
  const actions = [
    ...harmlessFixesFor(mod, file, diagnostics),
    ...extractionsAt(mod, file.path, span.start),
    ...conversionsAt(mod, file.path, span),
    ...rewritesAt(mod, file, span.start),
  ];
  return { file, diagnostics, actions };
}

/** A request for a kind, such as `refactor`, covers the kinds below it, such as `refactor.extract`. */
function isRequested({ context }: CodeActionParams, kind: string): boolean {
  if (!context.only) return true;
  return context.only.some((requested) => kind === requested || kind.startsWith(`${requested}.`));
}

/** Refactorings are possible almost anywhere, so offering them unasked would put a light bulb on every line. */
function isIntrusive({ context, range }: CodeActionParams, { kind }: Action): boolean {
  const isAutomatic = context.triggerKind === CodeActionTriggerKind.Automatic;
  return isAutomatic && kind !== 'quickfix' && isDeepStrictEqual(range.start, range.end);
}

/** Editors ask at every move of the cursor, which is too often to compute edits just in case. */
function defersEdits({ client }: Session, { context }: CodeActionParams): boolean {
  if (!takesCodeActions(client)) return true;
  const isRoutine = context.only === undefined || context.triggerKind === CodeActionTriggerKind.Automatic;
  const resolvable = client.textDocument?.codeAction?.resolveSupport?.properties ?? [];
  return isRoutine && resolvable.includes('edit');
}

function withEdit(session: Session, codeAction: CodeAction, action: Action): CodeAction {
  try {
    return { ...codeAction, edit: toWorkspaceEdit(session, action.changes()) };
  } catch (error) {
    if (error instanceof EditRefusedError) return { ...codeAction, disabled: { reason: error.message } };
    throw error;
  }
}

function buildAction(uri: string, diagnostic: LspDiagnostic): CodeAction {
  const title = 'Bring the flat file up to date…';
  const command = { title, command: BUILD_COMMAND, arguments: [uri] };
  return { title, kind: CodeActionKind.QuickFix, diagnostics: [diagnostic], command };
}

function toCommands({ client }: Session, codeActions: readonly CodeAction[]): Command[] {
  const commands: Command[] = [];
  for (const { title, data, command } of codeActions) {
    if (command) {
      commands.push(command);
    } else if (client.workspace?.applyEdit) {
      commands.push({ title, command: APPLY_ACTION_COMMAND, arguments: [{ title, data: data as ActionData }] });
    }
  }
  return commands;
}

/** Computes the edit of an action that was offered earlier, from the files as they are now. */
function editFor(session: Session, { title, data }: CodeAction): WorkspaceEdit {
  const { uri, range } = data as ActionData;
  session.catchUpWithDisk();
  const action = actionsAt(session, uri, range)?.actions.find((candidate) => candidate.title === title);
  if (!action) throw new EditRefusedError('The file has changed. Try again.');
  return toWorkspaceEdit(session, action.changes());
}
