import { expect, test } from 'vitest';
import { Project } from '../support/fixture';
import { EN, VINTAGE_STORY } from '../support/mods';

const FITS = 'Fits(ref failureCode)';

test.each([
  ['CanPlaceBlock', `return ${FITS};`, true],
  ['TryPlaceBlock', `if (!${FITS}) return false; return true;`, true],
  ['TryPlaceBlock', `if (${FITS}) return true; failureCode = "__ignore__"; return false;`, false],
  ['TryPlaceBlock', `if (!${FITS} && !Hangs(ref failureCode)) return false; return true;`, false],
  ['CanGrow', `return ${FITS};`, false],
])('the failure code of a helper, from %s: %s', (method, body, isShown) => {
  const code = `class Fig : Block {
    bool ${method}(ref string failureCode) { ${body} }
    bool Fits(ref string failureCode) { failureCode = "wet"; return false; }
  }`;
  const project = new Project(VINTAGE_STORY, `//- ${EN}\n{ "placefailure-wet": "Wet" }`, `//- Code.cs\n${code}`);
  expect(project.diagnostics('Code.cs').some(({ severity }) => severity === 'warning')).toBe(isShown);
});
