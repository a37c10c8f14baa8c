import { expect, test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { EN, VINTAGE_STORY } from '../support/mods';

const ITEM = 'assets/grove/itemtypes/fig.json';
const RIGHT = 'grove:item-handbooktext-grove:fig-*';
const WRONG = 'item-handbooktext-fig-dry';
const fig = (code = '"fig"', fields = '') =>
  `//- ${ITEM}\n{ code: ${code}, variantgroups: [{ code: "state", states: ["dry"] }], ${fields} }`;
const english = (...keys) => `//- ${EN}\n{ ${keys.map((key) => `"${key}": "Sweet"`).join(', ')} }`;
const check = (...fixtures) => expectDiagnostics(VINTAGE_STORY, ...fixtures);

test.each([
  ['item-handbooktext-fig-*', RIGHT],
  ['item-handbooktext-grove:fig-*', RIGHT],
  ['grove:item-handbooktitle-fig-dry', 'grove:item-handbooktitle-grove:fig-dry'],
])('%s lacks a domain', (written, right) => {
  const [diagnostic] = check(english(written), fig('⟦warning undefined-key|"fig"⟧')).diagnostics(ITEM);
  expect(diagnostic.message).toContain(`Rename it to "${right}"`);
});

test.each([[[RIGHT]], [[RIGHT, WRONG]], [['item-handbooktext-*']], [['item-*-dry']]])(
  '%s is no fault',
  (keys) => void check(english(...keys), fig()),
);

test('an extra section may name such a key', () =>
  void check(
    english(WRONG),
    fig('"fig"', `attributes: { handbook: { extraSections: [{ text: "grove:${WRONG}" }] } }`),
  ));

test('code may build such a key', () =>
  void check(
    english(WRONG),
    fig(),
    '//- A.cs\nclass A { string F() => Lang.Get("grove:item-handbooktext-" + Code); }',
  ));
