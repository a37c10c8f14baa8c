// A keystroke in C# makes a new `Program`, so a query that reads the program runs again. That would be every file's.
// The work on a file therefore reads the program unrecorded, and depends only on the members and uses that it asked for.

import { CodeReader } from '../csharp/codeReader';
import type { CodeEdit } from '../csharp/program/codeEdit';
import { Program } from '../csharp/program/program';
import type { FileFacts } from '../csharp/rules';
import { query, untracked } from '../db/query';
import type { ModView } from '../mods/modView';
import type { SourceFile } from '../text/sourceFile';
import type { Mod } from './mod';

/** One mod's C#, and the reading of its files. */
export class CSharpIndex {
  readonly program = query<Program>((previous) => {
    const files = this.mod.layout.codeFiles.map((path) => this.mod.read(path));
    const existing = files.filter((file) => file !== undefined);
    return previous?.updatedTo(existing) ?? new Program(existing);
  });

  /** Changes when an edit may change what any file means, as one of a wrapper or of a class's head does. */
  private readonly generation = query(() => this.program().generation);

  /** The mod as the game's rules for C# see it. */
  private readonly view: ModView;

  /** Runs again when something other than a local edit of C# concerns all files, such as the mod's name or settings. */
  private readonly setup = query(() => {
    this.generation();
    return { reader: this.createReader() };
  });

  constructor(private readonly mod: Mod) {
    const program = (): Program => untracked(this.program);
    this.view = Object.create(mod, { program: { get: program } }) as ModView;
  }

  /** For work that is not kept. It depends on all of the program. */
  get reader(): CodeReader {
    this.program();
    return this.currentReader();
  }

  read(file: SourceFile): FileFacts {
    const facts = this.currentReader().read(file);
    if (facts.readSet || mayPointInto(facts, (path) => path !== file.path)) this.dependOnOtherFiles(facts);
    return facts;
  }

  private currentReader(): CodeReader {
    const setup = this.setup();
    // A reader holds nodes of the program's files. After a local edit a new one reads just what `setup` has recorded.
    if (setup.reader.program !== this.view.program) setup.reader = untracked(() => this.createReader());
    return setup.reader;
  }

  private createReader(): CodeReader {
    const { game, config } = this.mod;
    return new CodeReader(this.view.program, game.csharp.rulesFor(this.view), config.wrappers ?? []);
  }

  /** Makes the running query depend on a new one, which is false until an edit of another file outdates `facts`. */
  private dependOnOtherFiles(facts: FileFacts): void {
    let seenFiles = this.view.program.files;
    const isOutdated = query<boolean>((wasOutdated) => {
      const program = this.program();
      const edits = program.editsSince(seenFiles);
      seenFiles = program.files;
      return wasOutdated === true || edits.some((edit) => outdates(edit, facts));
    });
    isOutdated();
  }
}

/** An edit may change what was asked about its file, and it moves the locations that lie in that file. */
function outdates(edit: CodeEdit, facts: FileFacts): boolean {
  return facts.readSet?.isTouchedBy(edit) === true || mayPointInto(facts, (path) => path === edit.after.path);
}

/** A key that takes a literal from another file has an editable range there. A diagnostic can point anywhere. */
function mayPointInto({ references, diagnostics }: FileFacts, isMeant: (path: string) => boolean): boolean {
  if (diagnostics.length > 0) return true;
  return references.some(
    ({ path, editableRanges }) => isMeant(path) || editableRanges.some((range) => isMeant(range.path)),
  );
}
