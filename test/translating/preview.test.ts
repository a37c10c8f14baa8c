import { expect, test } from 'vitest';
import { tryText } from '../../server/src/features/translation/table';
import { Project } from '../support/fixture';
import { EN, EN_US, TERRARIA, VINTAGE_STORY } from '../support/mods';

const render = (fixture, text) => {
  const { mod } = new Project(fixture);
  return tryText(mod, mod.langFiles[0].entries[0], mod.baseLocale, text).previews;
};

test('VTML is shown as styled text', () => {
  const fixture = `${VINTAGE_STORY}\n  //- ${EN}\n  { "a": "A" }`;
  expect(render(fixture, '<strong>Ripe</strong> <font color="#ff0000">fig</font>')).toMatchObject([
    [{ text: 'Ripe', isBold: true }, { text: ' ' }, { text: 'fig', colour: 'ff0000' }],
  ]);
});

test('chat colours and each plural form are shown', () => {
  const previews = render(`${TERRARIA}\n  //- ${EN_US}\n  a: A`, '[c/00ff00:{0}] {^0:lamp;lamps}');
  expect(previews.map((runs) => runs.map(({ text }) => text).join(''))).toEqual([
    '0 lamps',
    '1 lamp',
    '2 lamps',
    '5 lamps',
  ]);
  expect(previews[0][0].colour).toBe('00ff00');
});
