import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { liveDiagnostics } from '../../server/src/checks/live';
import { GAMES } from '../../server/src/games';
import { Workspace } from '../../server/src/workspace/workspace';
import { SEEDED } from '../support/cases';
import { EXAMPLES, indexOf } from '../support/examples';
import { Project, ROOT } from '../support/fixture';
import { TANGLED_MODS } from '../support/tangledMods';

const ACTIONS = [
  ...['type', 'type', 'type', 'save', 'close'],
  ...['changeOnDisk', 'changeOnDisk', 'rename', 'delete'],
  ...['deleteFolder', 'restoreFolder', 'ignore', 'switchBranch', 'changeUnreported'],
];

const folderOf = (name) => name.slice(0, name.lastIndexOf('/'));

/** Changes one word or drops one line, so that the file mostly stays readable. */
function changed(text, place) {
  const words = [...text.matchAll(/\w+/g)];
  const { index = 0 } = words[place % words.length] ?? {};
  const lines = text.split('\n');
  return place % 4 === 0
    ? lines.toSpliced(place % lines.length, 1).join('\n')
    : `${text.slice(0, index)}x${text.slice(index)}`;
}

class Editor {
  project = new Project();
  buffers = new Map();
  diagnosticsIn = liveDiagnostics(this.project.workspace);

  constructor(readonly files) {
    for (const [name, text] of files) this.project.save(name, text);
  }

  type(name, place) {
    const text = this.buffers.get(name) ?? this.project.text(name);
    if (text === undefined) return;
    this.buffers.set(name, changed(text, place));
    this.project.workspace.setText(this.project.path(name), this.buffers.get(name));
  }

  save(name) {
    if (this.buffers.has(name)) this.project.save(name, this.buffers.get(name));
  }

  close(name) {
    if (this.buffers.delete(name)) this.project.workspace.close(this.project.path(name));
  }

  changeOnDisk(name, place) {
    this.project.save(name, changed(this.files.get(name), place));
  }

  changeUnreported(name, place) {
    this.project.disk.write(this.project.path(name), changed(this.files.get(name), place));
    this.project.workspace.rescan();
  }

  rename(name) {
    const text = this.project.text(name);
    this.delete(name);
    if (text !== undefined) this.project.save(name.replace(/\b(de|fr)\b(?=[^/]*$)|(?=\.cs$)/, 'it'), text);
  }

  delete(name) {
    for (const open of [...this.buffers.keys()]) if (open.startsWith(name)) this.close(open);
    this.project.remove(name);
  }

  deleteFolder(name) {
    this.delete(folderOf(name));
  }

  /** The watcher names only the folder. */
  restoreFolder(name) {
    const { disk, workspace, path } = this.project;
    const folder = folderOf(name);
    this.delete(folder);
    for (const [other, text] of this.files) if (other.startsWith(`${folder}/`)) disk.write(path(other), text);
    workspace.changedOnDisk(path(folder));
  }

  ignore(name, place) {
    const { disk, workspace, path } = this.project;
    const gitignore = `${folderOf(name)}/.gitignore`;
    disk.write(path(gitignore), name.split('/').at(-1));
    workspace.changedOnDisk(path(place % 2 === 0 ? gitignore : folderOf(name)));
  }

  /** Many files change before the first is reported, and a watcher may name only their folder. */
  switchBranch(_name, place) {
    const { disk, workspace, path } = this.project;
    const names = [...this.files.keys()];
    for (const [index, name] of names.entries())
      disk.write(path(name), index % 3 === place % 3 ? changed(this.files.get(name), place) : this.files.get(name));
    for (const name of place % 2 === 0 ? names : new Set(names.map((name) => name.split('/')[0])))
      workspace.changedOnDisk(path(name));
  }

  index() {
    return indexOf(this.project.workspace, this.diagnosticsIn);
  }

  freshIndex() {
    const workspace = new Workspace(this.project.disk, GAMES);
    workspace.setRoots([ROOT]);
    for (const [name, text] of this.buffers) workspace.setText(this.project.path(name), text);
    return indexOf(workspace);
  }
}

describe.each([
  ['the example mods', EXAMPLES],
  ['mods with ignored files, project files and uses of each other', TANGLED_MODS],
])('in %s', (_title, files) => {
  const step = fc.record({
    action: fc.constantFrom(...ACTIONS),
    name: fc.constantFrom(...files.keys()),
    place: fc.noBias(fc.nat(999)),
    // Several changes may come before anyone asks.
    isAsked: fc.constantFrom(true, true, true, false),
  });

  test('the live index equals a fresh one after any edits and disk events', { timeout: 600_000 }, () => {
    const property = fc.property(fc.array(step, { minLength: 4, maxLength: 10 }), (steps) => {
      const editor = new Editor(files);
      editor.index();
      for (const { action, name, place, isAsked } of steps) {
        editor[action](name, place);
        if (isAsked) expect(editor.index()).toEqual(editor.freshIndex());
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) / 25 });
  });
});
