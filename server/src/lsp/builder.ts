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

/** Takes the address of a nested source or of its flat file. */
export const BUILD_COMMAND = 'modlang.buildFile';

const CARRY = { title: 'Carry into the source' };
const OVERWRITE = { title: 'Overwrite' };

/** Writes the files that follow from a saved one, and asks before it destroys anyone's work there. */
export class Builder {
  constructor(
    private readonly session: Session,
    private readonly onWritten: () => void,
  ) {}

  async buildOnSave(path: string): Promise<void> {
    const { workspace, options } = this.session;
    const isSavedSource = workspace.modOf(path)?.layout.langFiles.some((role) => role.path === path && role.output);
    if (isSavedSource && options.isTrusted !== false) await this.buildOrAsk(path);
  }

  /** Without this, a translation that is edited now would not be marked when its base text changes again. */
  updateReviewOnSave(path: string): void {
    const { workspace, options } = this.session;
    const known = workspace.modOf(path);
    if (known?.files.get(path) !== 'lang' || options.isTrusted === false || !reviewOf(known)) return;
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
    await this.buildOrAsk(pathOf(uri) ?? '');
  }

  private async buildOrAsk(path: string): Promise<void> {
    try {
      try {
        this.write(path, false);
      } catch (error) {
        if (!(error instanceof ChangedByHand)) throw error;
        const choice = await this.ask(error.message);
        if (choice?.title === OVERWRITE.title) this.write(path, true);
        if (choice?.title === CARRY.title) await this.carry(path);
      }
    } catch (error) {
      if (!(error instanceof EditRefusedError)) throw error;
      this.session.tell(MessageType.Warning, `The flat file was not written. ${error.message}`);
    }
  }

  private ask(question: string): Promise<{ title: string } | undefined> {
    const { connection, client } = this.session;
    if (client.workspace?.applyEdit) return connection.window.showWarningMessage(inert(question), CARRY, OVERWRITE);
    const advice = 'To keep the changes, run "modlang build --carry".';
    return connection.window.showWarningMessage(inert(`${question} ${advice}`), OVERWRITE);
  }

  private write(path: string, overwrite: boolean): void {
    const { mod, source } = this.sourceFor(path);
    if (mod.hasUnsavedChanges(source.path)) throw new EditRefusedError('Save its source first.');
    this.save(build(mod, source, { overwrite }));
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
    await applyInEditor(this.session, toWorkspaceEdit(this.session, carryIntoSource(mod, source)), CARRY.title);
    this.session.tell(
      MessageType.Info,
      `The changes are now in ${pathFrom(mod.layout.root, source.path)}. Save it to write the flat file.`,
    );
  }

  /** Reads the flat file and its record afresh: not every editor reports changes on disk. */
  private sourceFor(path: string): { mod: Mod; source: Source } {
    const { workspace } = this.session;
    const find = (): { mod: Mod; source: Source } => {
      const mod = workspace.modOf(path);
      const source = mod?.langFiles.filter(isSource).find((file) => file.path === path || file.output === path);
      if (!mod || !source) throw new EditRefusedError('It has no nested source.');
      return { mod, source };
    };
    this.session.catchUpWithDisk();
    const { source } = find();
    for (const changed of [source.output, recordPathFor(source.path)]) workspace.changedOnDisk(changed);
    return find();
  }
}
