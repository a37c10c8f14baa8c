import { describe, expect, test } from 'vitest';
import { renameSymbol } from '../../server/src/edits/renameSymbol';
import { renamingOf } from '../../server/src/edits/translation/rename/mapping';
import { symbolOccurrenceAt } from '../../server/src/features/cursor';
import { usesAt } from '../../server/src/features/references';
import { checkedRename } from '../../server/src/features/translation/renaming';
import { GAMES } from '../../server/src/games';
import { Project } from '../support/fixture';
import { FIXTURES } from './kinds';
import { addIdAssets } from './idAssets';

addIdAssets();

test('each kind of name has a fixture', () => {
  const ids = GAMES.flatMap(({ kinds }) => kinds.map(({ id }) => id));
  expect(Object.keys(FIXTURES)).toEqual(expect.arrayContaining(ids));
});

const allDiagnostics = (project) =>
  project.workspace.mods.flatMap((mod) =>
    [...mod.files.keys()].flatMap((path) => project.allDiagnostics(project.name(path))),
  );

const messagesOf = (project, code) =>
  allDiagnostics(project)
    .filter((diagnostic) => code.test(`${diagnostic.severity} ${diagnostic.code}`))
    .map(({ message }) => message);

const usesAtCursor = (project) =>
  usesAt(project.mod, project.cursor.path, project.cursor.start, false).map(project.lineOf);

describe.each(Object.entries(FIXTURES))('a %s', (_kind, fixture) => {
  const { files, name, definition, uses, misspelt, unused, newName, written = name } = fixture;

  test('completes', () => {
    const project = new Project(files);
    expect(project.labels()).toContain(written);
    expect(project.accept(written)).toBe(project.text(project.cursor.name));
  });

  test('has a hover that names it', () => {
    expect(new Project(files).hover()).toContain(`\`${name}\``);
  });

  test('leads to its definition', () => {
    expect(new Project(files).definitions()).toEqual([definition]);
  });

  test('lists its uses', () => {
    expect(usesAtCursor(new Project(files))).toEqual(uses);
  });

  test('is reported where it is misspelt, with a fix', () => {
    const project = new Project(files);
    expect(messagesOf(project, /^(error|warning)/)).toEqual([expect.stringContaining(misspelt.split(':').at(-1))]);
    project.fix(project.cursor.name, /^Change to/);
    expect(messagesOf(project, /^(error|warning)/)).toEqual([]);
  });

  test('is hinted at where nothing uses it, unless something out of sight could', () => {
    const hints = unused ? [expect.stringContaining(`"${unused}"`)] : [];
    expect(messagesOf(new Project(files), /unused/)).toEqual(hints);
  });

  test('is renamed with all its uses', () => {
    const project = new Project(files);
    const { mod, cursor } = project;
    const codesBefore = allDiagnostics(project).map(({ code }) => code);
    const occurrence = symbolOccurrenceAt(mod, cursor.path, cursor.start);
    const rename = occurrence
      ? renameSymbol(mod, occurrence, newName)
      : checkedRename(mod, renamingOf(mod, name, newName));
    expect(rename.leftovers).toEqual([]);

    project.apply(rename.changes);
    const moved = rename.changes.find(({ path }) => path === cursor.path).edits.filter(({ end }) => end < cursor.start);
    cursor.start += moved.reduce((growth, { start, end, text }) => growth + text.length - (end - start), 0);
    expect(project.hover()).toContain(`\`${newName}\``);
    expect(usesAtCursor(project)).toEqual(uses);
    expect(allDiagnostics(project).map(({ code }) => code)).toEqual(codesBefore);
  });
});
