import { isDeepStrictEqual } from 'node:util';
import { type CodeAction, CodeActionKind, CodeActionTriggerKind, type Range } from 'vscode-languageserver';
import { type Action, conversionsAt, extractionsAt } from '../../features/actions';
import { quickFixesFor } from '../../features/quickFixes';
import { Refusal } from '../../text/edit';
import type { Fault } from '../../text/fault';
import type { SourceFile } from '../../text/sourceFile';
import { BUILD_COMMAND } from '../builder';
import type { ActionData } from '../contract';
import type { Diagnostics } from '../diagnostics';
import { toDiagnostic } from '../publisher';
import { answering } from '../refusals';
import { type Session, spanOfRange } from '../session';
import { toWorkspaceEdit } from '../workspaceEdit';

export function serveCodeActions(session: Session, diagnostics: Diagnostics): void {
  const { connection } = session;

  function actionsAt(uri: string, range: Range): { file: SourceFile; faults: Fault[]; actions: Action[] } | undefined {
    const found = session.find(uri);
    if (!found) return undefined;
    const { mod, file } = found;
    const span = spanOfRange(file, range);
    const faults = diagnostics.faultsIn(file.path).filter(({ start, end }) => start <= span.end && span.start <= end);
    const fixes = faults.flatMap((fault) => quickFixesFor(mod, file, fault));
    return {
      file,
      faults,
      actions: [...fixes, ...extractionsAt(mod, file.path, span.start), ...conversionsAt(mod, file.path, span)],
    };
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
    // Editors ask at every move of the cursor, which is too often to work edits out just in case.
    const isDeferred =
      (only === undefined || triggerKind === CodeActionTriggerKind.Automatic) &&
      support?.resolveSupport?.properties.includes('edit');

    // Refactorings are possible almost anywhere, so offering them unasked would put a light bulb on every line.
    const isIntrusive = ({ kind }: Action): boolean =>
      triggerKind === CodeActionTriggerKind.Automatic &&
      kind !== 'quickfix' &&
      isDeepStrictEqual(range.start, range.end);

    const edits = actions
      .filter((action) => isWanted(action.kind) && !isIntrusive(action))
      .map((action) => {
        const { title, kind, scope, fixes } = action;
        const data: ActionData = { uri, range, scope };
        const codeAction = { title, kind, data, diagnostics: fixes && [toDiagnostic(session, file, fixes)] };
        return isDeferred ? codeAction : withEdit(codeAction, action);
      });
    const builds = faults
      .filter(({ code }) => code === 'stale-output' && isWanted(CodeActionKind.QuickFix))
      .map((fault): CodeAction => {
        const title = 'Bring the flat file up to date…';
        const command = { title, command: BUILD_COMMAND, arguments: [uri] };
        return { title, kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(session, file, fault)], command };
      });
    return [...edits.filter(({ disabled }: CodeAction) => !disabled || support?.disabledSupport), ...builds];
  });

  connection.onCodeActionResolve((codeAction) =>
    answering(() => {
      const data = codeAction.data as ActionData | undefined;
      if (!data || codeAction.edit) return codeAction;
      const action = actionsAt(data.uri, data.range)?.actions.find(({ title }) => title === codeAction.title);
      if (!action) throw new Refusal('The file has changed. Try again.');
      return { ...codeAction, edit: toWorkspaceEdit(session, action.changes()) };
    }),
  );
}
