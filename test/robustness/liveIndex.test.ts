import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GAMES } from '../../server/src/games';
import { Workspace } from '../../server/src/workspace/workspace';
import { SEEDED } from '../support/cases';
import { EXAMPLES, exampleProject, indexOf } from '../support/examples';
import { ROOT } from '../support/fixture';

const names = [...EXAMPLES.keys()];
const step = fc.record({
  action: fc.constantFrom('type', 'type', 'type', 'save', 'close', 'rename', 'delete', 'deleteFolder', 'switchBranch'),
  name: fc.constantFrom(...names),
  place: fc.noBias(fc.nat(999)),
});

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
  project = exampleProject();
  buffers = new Map();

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
    this.delete(name.slice(0, name.lastIndexOf('/')));
  }

  /** Many files change before the first is reported, and a watcher may name only their folder. */
  switchBranch(_name, place) {
    const { disk, workspace, path } = this.project;
    for (const [index, name] of names.entries())
      disk.write(path(name), index % 3 === place % 3 ? changed(EXAMPLES.get(name), place) : EXAMPLES.get(name));
    for (const name of place % 2 === 0 ? names : new Set(names.map((it) => it.split('/')[0])))
      workspace.changedOnDisk(path(name));
  }

  fresh() {
    const workspace = new Workspace(this.project.disk, GAMES);
    workspace.setPlaces([ROOT]);
    for (const [name, text] of this.buffers) workspace.setText(this.project.path(name), text);
    return workspace;
  }
}

test(
  'after any edits, saves, renames, deletions and bursts, the live index equals a fresh one',
  { timeout: 600_000 },
  () => {
    const property = fc.property(fc.array(step, { minLength: 4, maxLength: 10 }), (steps) => {
      const editor = new Editor();
      indexOf(editor.project.workspace);
      for (const { action, name, place } of steps) {
        editor[action](name, place);
        expect(indexOf(editor.project.workspace)).toEqual(indexOf(editor.fresh()));
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) / 25 });
  },
);
