import {
  type CodeAction,
  CodeActionKind,
  CodeActionTriggerKind,
  LSPErrorCodes,
  type Range,
  ResponseError,
} from 'vscode-languageserver';
import { type Action, conversionsAt, quickFixesFor } from '../features/actions';
import { Refusal } from '../text/edit';
import type { Fault } from '../text/fault';
import type { SourceFile } from '../text/sourceFile';
import { BUILD_COMMAND } from './builder';
import type { ActionData } from './contract';
import type { Diagnostics } from './diagnostics';
import { type Session, spanOfRange } from './session';
import { toWorkspaceEdit } from './workspaceEdit';

export function serveCodeActions(session: Session, diagnostics: Diagnostics): void {
  const { connection } = session;

  function actionsAt(uri: string, range: Range): { file: SourceFile; faults: Fault[]; actions: Action[] } | undefined {
    const found = session.find(uri);
    if (!found) return undefined;
    const { mod, file } = found;
    const span = spanOfRange(file, range);
    const faults = diagnostics.faultsIn(file.path).filter(({ start, end }) => start <= span.end && span.start <= end);
    const fixes = faults.flatMap((fault) => quickFixesFor(mod, file.path, fault));
    return { file, faults, actions: [...fixes, ...conversionsAt(mod, file.path, span)] };
  }

  function withEdit(codeAction: CodeAction, action: Action): CodeAction {
    try {
      return { ...codeAction, edit: toWorkspaceEdit(session, action.changes()) };
    } catch (error) {
      if (error instanceof Refusal) return { ...codeAction, disabled: { reason: error.message } };
      throw error;
    }
  }

  connection.onCodeAction(({ textDocument: { uri }, range, context: { only, triggerKind } }) => {
    const found = actionsAt(uri, range);
    if (!found) return null;
    const { file, faults, actions } = found;
    const support = session.client.textDocument?.codeAction;
    const isWanted = (kind = ''): boolean => only?.some((it) => `${kind}.`.startsWith(`${it}.`)) ?? true;
    // Editors ask at every move of the cursor, which is too often to convert whole files just in case.
    const isDeferred = ({ kind }: Action): boolean =>
      kind !== 'quickfix' && only === undefined && (support?.resolveSupport?.properties.includes('edit') ?? false);

    // A conversion is possible anywhere, so offering it unasked would put a light bulb on every line.
    const isIntrusive = ({ scope }: Action): boolean =>
      triggerKind === CodeActionTriggerKind.Automatic && scope !== undefined && scope !== 'selection';

    const edits = actions
      .filter((action) => isWanted(action.kind) && !isIntrusive(action))
      .map((action) => {
        const { title, kind, scope, fixes } = action;
        const data: ActionData = { uri, range, scope };
        const codeAction = { title, kind, data, diagnostics: fixes && [diagnostics.toDiagnostic(file, fixes)] };
        return isDeferred(action) ? codeAction : withEdit(codeAction, action);
      });
    const builds = faults
      .filter(({ code }) => code === 'stale-output' && isWanted(CodeActionKind.QuickFix))
      .map((fault): CodeAction => {
        const title = 'Bring the flat file up to date…';
        const command = { title, command: BUILD_COMMAND, arguments: [uri] };
        return { title, kind: CodeActionKind.QuickFix, diagnostics: [diagnostics.toDiagnostic(file, fault)], command };
      });
    return [...edits.filter(({ disabled }: CodeAction) => !disabled || support?.disabledSupport), ...builds];
  });

  connection.onCodeActionResolve((codeAction) => {
    const data = codeAction.data as ActionData | undefined;
    if (!data || codeAction.edit) return codeAction;
    const action = actionsAt(data.uri, data.range)?.actions.find(({ title }) => title === codeAction.title);
    const resolved = action && withEdit(codeAction, action);
    if (resolved?.edit) return resolved;
    return Promise.reject(
      new ResponseError(LSPErrorCodes.RequestFailed, resolved?.disabled?.reason ?? 'The file has changed. Try again.'),
    );
  });
}
