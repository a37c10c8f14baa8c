// C# against a few texts. "✗key" must get a warning there and only there, and "?key" a note.

import { expectDiagnostics } from './fixture';
import { EN, VINTAGE_STORY } from './mods';

export const TEXTS = `//- ${EN}\n{\n"ok": "OK",\n"gui-ok": "OK",\n"gui-ok-tip": "Tip",\n"hud-ok": "OK"\n}`;
export const marked = (code) =>
  code.replace(/"✗([^"]*)"/g, '"⟦warning undefined-key|$1⟧"').replace(/"\?([^"]*)"/g, '"⟦info undefined-key|$1⟧"');
export const check = (...files) =>
  void expectDiagnostics(VINTAGE_STORY, TEXTS, ...files.map((code, index) => `//- File${index}.cs\n${marked(code)}`));
export const inMethod = (code) => `class C { void M(bool b, int n, object o) { ${code} } }`;
