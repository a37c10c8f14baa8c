import type { LangFileRole } from '../games/layout';
import { applyEdits, editFile, type FileChange, EditRefusedError, type TextEdit } from '../text/edit';
import { editsByLine } from '../text/editsByLine';
import { nameOf } from '../text/paths';
import { PLAIN_UTF8, type SourceFile } from '../text/sourceFile';
import type { LangFile } from '../workspace/langFile';
import { Mod } from '../workspace/mod';
import { visibleMods } from '../workspace/queries/lookup';
import { treeWithUntranslated } from '../workspace/queries/untranslated';
import { Document } from './document';

/** Changes that are not made yet, and the mods as they would then be, so that an edit can be read back. */
export class Draft {
  /** The original mod and its neighbours, in that order. */
  mods: readonly Mod[];
  private readonly files = new Map<string, { file: SourceFile; onlyEdits: readonly TextEdit[] | undefined }>();
  private readonly deleted = new Set<string>();
  private roles: readonly LangFileRole[];

  constructor(readonly original: Mod) {
    this.roles = original.layout.langFiles;
    this.mods = this.fork();
  }

  /** A draft that holds the edits and deletions among some changes already. */
  static of(mod: Mod, changes: readonly FileChange[]): Draft {
    const draft = new Draft(mod);
    for (const change of changes) {
      if (change.kind === 'edit') draft.edit(change.path, change.edits);
      if (change.kind === 'delete') draft.delete(change.path);
    }
    return draft;
  }

  get mod(): Mod {
    return this.mods[0] ?? this.original;
  }

  langFile(path: string): LangFile {
    const file = this.mod.langFile(path);
    if (!file) throw new EditRefusedError(`${nameOf(path)} is not a lang file of this mod.`);
    return file;
  }

  /** Refuses a file that an edit could damage. */
  open(path: string): Document {
    const file = this.langFile(path);
    return new Document(this.mod.game, file.source, treeWithUntranslated(this.mod, file));
  }

  edit(path: string, edits: readonly TextEdit[]): void {
    const file = this.read(path);
    if (!file || edits.length === 0) return;
    if (file.encoding.isLossy)
      throw new EditRefusedError(`${nameOf(path)} is not valid UTF-8, so rewriting it would lose characters.`);
    this.files.set(path, {
      file: { ...file, text: applyEdits(file.text, edits) },
      onlyEdits: this.files.has(path) ? undefined : edits,
    });
    for (const mod of this.mods) mod.fileChanged(path);
  }

  addLangFile(role: LangFileRole, text: string): void {
    if (this.read(role.path)) throw new EditRefusedError(`${nameOf(role.path)} exists already.`);
    this.files.set(role.path, { file: { path: role.path, text, encoding: PLAIN_UTF8 }, onlyEdits: undefined });
    this.deleted.delete(role.path);
    this.roles = [...this.roles, role];
    this.mods = this.fork();
  }

  /** The flat file of a nested source takes its place, as the game goes on loading that. */
  delete(path: string): void {
    if (!this.read(path)) return;
    this.files.delete(path);
    if (this.original.read(path)) this.deleted.add(path);
    const role = this.roles.find((other) => other.path === path);
    const successors =
      role?.output === undefined ? [] : [{ ...role, path: role.output, output: undefined, sourceToBe: path }];
    this.roles = this.roles.flatMap((other) => (other === role ? successors : other));
    this.mods = this.fork();
  }

  changes(): FileChange[] {
    const writes = [...this.files].flatMap(([path, { file, onlyEdits }]): FileChange[] => {
      const before = this.original.read(path)?.text;
      if (before === undefined) return [{ kind: 'create', path, text: file.text }];
      return before === file.text ? [] : [editFile(path, onlyEdits ?? editsByLine(before, file.text))];
    });
    return [...writes, ...[...this.deleted].map((path): FileChange => ({ kind: 'delete', path }))];
  }

  private read(path: string): SourceFile | undefined {
    if (this.deleted.has(path)) return undefined;
    return this.files.get(path)?.file ?? this.original.read(path);
  }

  private fork(): Mod[] {
    const read = (path: string): SourceFile | undefined => this.read(path);
    const forks: Mod[] = visibleMods(this.original).map((mod, index) => {
      if (mod.isBaseGame) return mod;
      const layout = index === 0 ? { ...mod.layout, langFiles: this.roles } : mod.layout;
      return new Mod(mod.game, layout, mod.config, { read, readSaved: read, resources: mod.resources }, () =>
        forks.filter((_, at) => at !== index),
      );
    });
    return forks;
  }
}
