import { describe, expect, test } from 'vitest';
import { updateReview } from '../../server/src/edits/translation/review';
import { Project } from '../support/fixture';
import { Folder } from '../support/folder';
import { DE, DE_DE, DEFAULT, EN, EN_US, FR, STARDEW_VALLEY, TERRARIA, VINTAGE_STORY } from '../support/mods';

const REVIEW = 'modlang-review.jsonl';
const GROVE = `${VINTAGE_STORY}
  //- ${EN}
  { "fig": "A ripe fig", "oak": "Oak", "elm": "Elm" }
  //- ${DE}
  { "fig": "Eine reife Feige", "oak": "Eiche" }
`;
const CHANGED = '{ "fig": "A rotten fig", "oak": "Oak", "elm": "Elm" }';

describe('coverage', () => {
  test.each([
    [
      `${STARDEW_VALLEY}\n  //- ${DEFAULT}\n  { "a": "A", "b": "B" }\n  //- ${FR}\n  { "a": "Ah", "b": "B" // TODO\n  }`,
      'b',
    ],
    [
      `${STARDEW_VALLEY}\n  //- ${DEFAULT}\n  { "a": "A", "b": "B" }\n  //- ${FR}\n  {\n  // TODO\n  // Names\n  "a": "A", "b": "Be" }`,
      'a',
    ],
    [`${TERRARIA}\n  //- ${EN_US}\n  a: A\n  b: B\n  //- ${DE_DE}\n  a: Ah\n  // b: B`, 'Mods.Lamps.b'],
  ])('counts a marked or commented entry as untranslated', (fixture, key) => {
    expect(new Folder(fixture).json('coverage').coverage).toMatchObject([{ total: 2, translated: 1, missing: [key] }]);
  });

  test('is a table with bars, or Markdown', () => {
    const folder = new Folder(GROVE);
    expect(folder.run('coverage').stdout).toContain('de  █████████████░░░░░░░  66%  2/3');
    expect(folder.run('coverage', '--format', 'markdown').stdout).toContain(
      '| de | `█████████████░░░░░░░` 66% | 2 of 3 | 0 |',
    );
  });
});

describe('stale translations', () => {
  const staleIn = (project) => project.diagnostics(DE).filter(({ code }) => code === 'stale-translation');
  function changed() {
    const project = new Project(GROVE);
    return project.apply(updateReview(project.mod)).save(EN, CHANGED);
  }

  test('are not looked for until the user asks', () => {
    expect(staleIn(new Project(GROVE).save(EN, CHANGED))).toEqual([]);
  });

  test('say what changed, and stay when the record is updated', () => {
    const project = changed();
    project.apply(updateReview(project.mod));
    expect(staleIn(project)).toMatchObject([{ key: 'grove:fig', message: expect.stringMatching(/ripe.*rotten/) }]);
  });

  test('end with an edit, an acceptance, or the old text', () => {
    expect(staleIn(changed().save(DE, '{ "fig": "Eine faule Feige" }'))).toEqual([]);
    expect(staleIn(changed().save(EN, '{ "fig": "A ripe fig" }'))).toEqual([]);
    const project = changed();
    project.fix(DE, /Accept/);
    expect(staleIn(project)).toEqual([]);
  });

  test('are accepted on the command line, and follow a rename', () => {
    const folder = new Folder(GROVE);
    const stale = () => folder.json('coverage').coverage[0].stale;
    folder.run('review');
    folder.write(EN, CHANGED);
    folder.run('rename', 'grove:fig', 'grove:fruit');
    expect(stale()).toEqual(['grove:fruit']);
    folder.run('review', '--accept', '*fruit', '--locale', 'de');
    expect(stale()).toEqual([]);
  });

  test.each([
    ['{"version":2}\n', /newer/],
    ['{"version":1}\n<<<<<<< ours\n', /modlang-review\.jsonl, line 2/],
  ])('leave alone a record that cannot be read', (text, message) => {
    const folder = new Folder(GROVE);
    folder.write(REVIEW, text);
    expect(folder.run('review').stderr).toMatch(message);
    expect(folder.run('coverage').stderr).toContain(REVIEW);
    expect(folder.text(REVIEW)).toBe(text);
  });
});
