import { MessageType } from 'vscode-languageserver';
import { build, ChangedByHand } from '../edits/translation/generated/build';
import { carryIntoSource } from '../edits/translation/generated/carry';
import { isSource, type Source } from '../edits/translation/generated/comparison';
import { recordPathFor } from '../edits/translation/generated/record';
import { keepReviewCurrent } from '../edits/translation/review';
import { writeChanges } from '../host/writeChanges';
import { type FileChange, EditRefusedError } from '../text/edit';
import { pathFrom } from '../text/paths';
import type { Mod } from '../workspace/mod';
import { reviewOf } from '../workspace/queries/review';
import { inert } from './contract';
import { pathOf, type Session } from './session';
import { applyInEditor, toWorkspaceEdit } from './workspaceEdit';

/** The command's argument is the URI of a nested source or of its flat file. */
export const BUILD_COMMAND = 'modlang.buildFile';

const CARRY = { title: 'Carry into the source' };
const OVERWRITE = { title: 'Overwrite' };

/** Writes the files that are generated from a saved file, and asks before it destroys anyone's work there. */
export class Builder {
  constructor(
    private readonly session: Session,
    private readonly onWritten: () => void,
  ) {}

  async buildOnSave(path: string): Promise<void> {
    const { workspace, options } = this.session;
    const isSavedSource = workspace.modOf(path)?.layout.langFiles.some((role) => role.path === path && role.output);
    if (isSavedSource && options.isTrusted !== false) await this.buildOrWarn(path);
  }

  /** Records a saved translation as up to date, so that it is marked when its base text changes again. */
  updateReviewOnSave(path: string): void {
    const { workspace, options } = this.session;
    if (options.isTrusted === false) return;
    const modBeforeRescan = workspace.modOf(path);
    if (modBeforeRescan?.files.get(path) !== 'lang' || !reviewOf(modBeforeRescan)) return;

    this.session.catchUpWithDisk();
    const mod = workspace.modOf(path);
    // The record describes what is saved. It can wait for the next save, so a refusal needs no message.
    if (!mod || mod.langFiles.some((file) => mod.hasUnsavedChanges(file.path))) return;
    try {
      this.save(keepReviewCurrent(mod));
    } catch (error) {
      if (!(error instanceof EditRefusedError)) throw error;
    }
  }

  async buildOnRequest(uri: string): Promise<void> {
    await this.buildOrWarn(pathOf(uri) ?? '');
  }

  private async buildOrWarn(path: string): Promise<void> {
    try {
      await this.writeOrAsk(path);
    } catch (error) {
      if (!(error instanceof EditRefusedError)) throw error;
      this.session.tell(MessageType.Warning, `The flat file was not written. ${error.message}`);
    }
  }

  private async writeOrAsk(path: string): Promise<void> {
    try {
      this.write(path, { overwrite: false });
    } catch (error) {
      if (!(error instanceof ChangedByHand)) throw error;
      const choice = await this.ask(error.message);
      if (choice?.title === OVERWRITE.title) this.write(path, { overwrite: true });
      if (choice?.title === CARRY.title) await this.carry(path);
    }
  }

  private ask(question: string): Promise<{ title: string } | undefined> {
    const { connection, client } = this.session;
    if (client.workspace?.applyEdit) return connection.window.showWarningMessage(inert(question), CARRY, OVERWRITE);
    const advice = 'To keep the changes, run "modlang build --carry".';
    return connection.window.showWarningMessage(inert(`${question} ${advice}`), OVERWRITE);
  }

  private write(path: string, options: { overwrite: boolean }): void {
    const { mod, source } = this.sourceFor(path);
    if (mod.hasUnsavedChanges(source.path)) throw new EditRefusedError('Save its source first.');
    this.save(build(mod, source, options));
  }

  private save(changes: readonly FileChange[]): void {
    const { workspace } = this.session;
    writeChanges(changes, workspace);
    for (const change of changes) workspace.changedOnDisk(change.path);
    this.onWritten();
  }

  /** The source changes in the editor, where the user can look at the result and undo it. */
  private async carry(path: string): Promise<void> {
    const { mod, source } = this.sourceFor(path);
    const edit = toWorkspaceEdit(this.session, carryIntoSource(mod, source));
    await applyInEditor(this.session, edit, CARRY.title);
    this.session.tell(
      MessageType.Info,
      `The changes are now in ${pathFrom(mod.layout.root, source.path)}. Save it to write the flat file.`,
    );
  }

  /** Reads the flat file and its record afresh: not every editor reports changes on disk. */
  private sourceFor(path: string): { mod: Mod; source: Source } {
    const { workspace } = this.session;
    this.session.catchUpWithDisk();
    const { source } = this.findSource(path);
    workspace.changedOnDisk(source.output);
    workspace.changedOnDisk(recordPathFor(source.path));
    return this.findSource(path);
  }

  private findSource(path: string): { mod: Mod; source: Source } {
    const mod = this.session.workspace.modOf(path);
    const source = mod?.langFiles.filter(isSource).find((file) => file.path === path || file.output === path);
    if (!mod || !source) throw new EditRefusedError('It has no nested source.');
    return { mod, source };
  }
}
