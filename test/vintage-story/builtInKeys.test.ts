import { test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { EN, VINTAGE_STORY } from '../support/mods';

test.each([
  ['handbooktitle-pulverizer', 'info'],
  ['lantern-handbook-help-title', 'info'],
  ['handbooktitle-press', 'warning'],
])('the section title %s, which the mod has in its own domain, gets the severity %s', (key, severity) => {
  const sections = `[{ title: "⟦${severity} undefined-key|${key}⟧", text: "grove:press-help" }]`;
  expectDiagnostics(
    VINTAGE_STORY,
    `//- ${EN}\n{ "block-press": "Press", "${key}": "Use", "press-help": "Turn it" }`,
    `//- assets/grove/blocktypes/press.json\n{ code: "press", attributes: { handbook: { extraSections: ${sections} } } }`,
  );
});
