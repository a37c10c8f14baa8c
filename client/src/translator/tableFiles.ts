import * as vscode from 'vscode';
import type { WorkspaceEdit } from 'vscode-languageclient/node';
import type { Edit } from '../../../server/src/lsp/contract';
import { applyEdit, createdBy, nameOf } from '../applyEdit';
import { refuseIfReadOnly } from '../readOnly';
import type { Server } from '../server';
import { applyPatch, inverseOf, type Patch, patchOf } from './patch';

interface FilePatch extends Patch {
  readonly uri: vscode.Uri;
}

/** A lang file without entries. The games cannot read a JSON file of no length. */
const emptyFile = ({ path }: vscode.Uri): string => (path.endsWith('.json') ? '{}\n' : '');

/**
 * Makes the table's edits, and takes them back. The editor's own undo would need the file in front,
 * where it would catch the next keys, and would also take back what was typed there.
 */
export class TableFiles {
  private readonly steps = new Map<number, FilePatch[]>();
  private readonly edited = new Set<string>();

  constructor(
    private readonly server: Server,
    private readonly modUri: string,
  ) {}

  has(step: number): boolean {
    return this.steps.has(step);
  }

  forgetSteps(): void {
    this.steps.clear();
  }

  /** Edits with the same `step` are undone together. */
  async make(step: number, request: Edit): Promise<void> {
    const edit = await this.server.workOut(this.modUri, request);
    const files = await this.filesChangedBy(edit);
    if (files.length === 0) return;

    await applyEdit(this.server.client, edit, { reveals: false });
    for (const { uri, before } of files) {
      const document = await vscode.workspace.openTextDocument(uri);
      const patch = { uri, ...patchOf(before, document.getText()) };
      this.edited.add(String(uri));
      this.steps.set(step, [...(this.steps.get(step) ?? []), patch]);
    }
  }

  undo(step: number): Promise<void> {
    const patches = this.steps.get(step) ?? [];
    return this.applyAll(patches.toReversed().map((patch) => ({ ...patch, ...inverseOf(patch) })));
  }

  redo(step: number): Promise<void> {
    return this.applyAll(this.steps.get(step) ?? []);
  }

  async save(): Promise<void> {
    for (const document of vscode.workspace.textDocuments)
      if (document.isDirty && this.edited.has(String(document.uri))) await document.save();
  }

  /** The files in which an edit makes a difference, each with its present text. */
  private async filesChangedBy(edit: WorkspaceEdit): Promise<{ uri: vscode.Uri; before: string }[]> {
    const converted = await this.server.client.protocol2CodeConverter.asWorkspaceEdit(edit);
    const created = new Set(createdBy(edit).map(String));
    const files = [];
    for (const [uri, edits] of converted.entries()) {
      if (created.has(String(uri))) {
        files.push({ uri, before: emptyFile(uri) });
        continue;
      }
      const document = await vscode.workspace.openTextDocument(uri);
      const makesDifference = edits.some(({ range, newText }) => document.getText(range) !== newText);
      if (makesDifference) files.push({ uri, before: document.getText() });
    }
    return files;
  }

  /** Applies all of the patches, or throws and applies none. */
  private async applyAll(patches: readonly FilePatch[]): Promise<void> {
    const [first] = patches;
    if (!first) return;
    const edit = new vscode.WorkspaceEdit();
    for (const address of new Set(patches.map(({ uri }) => String(uri)))) {
      const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(address));
      let text = document.getText();
      for (const patch of patches.filter(({ uri }) => String(uri) === address)) {
        const patched = applyPatch(text, patch);
        if (patched === undefined) throw new Error(`${nameOf(patch.uri)} has been changed at that place since.`);
        text = patched;
      }
      const { start, before, after } = patchOf(document.getText(), text, 0);
      const range = new vscode.Range(document.positionAt(start), document.positionAt(start + before.length));
      edit.replace(document.uri, range, after);
    }
    await refuseIfReadOnly(edit);
    const isApplied = await vscode.workspace.applyEdit(edit);
    if (!isApplied) throw new Error(`The editor did not change ${nameOf(first.uri)}.`);
  }
}
