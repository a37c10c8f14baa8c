// What an edit must leave as it is.

import { expect, test } from 'vitest';
import { Draft } from '../../server/src/edits/draft';
import { removeEntries } from '../../server/src/edits/translation/entries';
import { setText } from '../../server/src/edits/translation/locales';
import { renameInReview, updateReview } from '../../server/src/edits/translation/review';
import { Project } from '../support/fixture';
import { DE, EN, EN_US, TERRARIA, VINTAGE_STORY } from '../support/mods';

const RECORD = 'modlang-review.jsonl';
const grove = () =>
  new Project(VINTAGE_STORY, `//- ${EN}\n{ "a": "1", "b": "2", "c": "3" }\n//- ${DE}\n{ "a": "eins", "b": "zwei" }`);

test('removing several entries takes those and no others', () => {
  const project = grove();
  const draft = new Draft(project.mod);
  removeEntries(draft, project.langFile(EN).entries.slice(0, 2));
  expect(JSON.parse(project.apply(draft.changes()).text(EN))).toEqual({ c: '3' });
});

test('a new text in Hjson does not swallow the comment beside it', () => {
  const project = new Project(TERRARIA, `//- ${EN_US}\nCount: 1 // why\nName: Lamp`);
  project.apply(setText(project.mod, 'Mods.Lamps.Count', 'en-US', 'Many'));
  project.apply(setText(project.mod, 'Mods.Lamps.Name', 'en-US', 'Torch'));
  expect(project.text(EN_US)).toBe('Count: "Many" // why\nName: Torch\n');
});

test('a new text in Hjson does not take the place of another that is commented out', () => {
  const project = new Project(TERRARIA, `//- ${EN_US}\nName: Lamp\n// Old: Candle`);
  project.apply(setText(project.mod, 'Mods.Lamps.New', 'en-US', 'Torch'));
  expect(project.text(EN_US)).toContain('// Old: Candle');
});

test('the review record keeps its rows while a file is broken, and through a rename', () => {
  const project = grove();
  const before = project.apply(updateReview(project.mod)).text(RECORD);
  project.save(DE, '{ "a": "eins" "b": "zwei" }');
  expect(() => updateReview(project.mod)).toThrow('de.json, line 1');

  project.apply(renameInReview(project.mod, (key) => (key === 'grove:a' ? 'grove:aa' : undefined)));
  expect(project.text(RECORD)).toBe(before.replace('grove:a', 'grove:aa'));
});
