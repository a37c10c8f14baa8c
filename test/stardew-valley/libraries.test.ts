import { test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';

const NO = '"⟦warning undefined-key|no⟧"';
const REFERENCE = '<ProjectReference Include="..\\Core\\Core.csproj" />';

function check(code, reference = REFERENCE) {
  expectDiagnostics(`
    //- Core/Core.csproj
    <Project Sdk="Microsoft.NET.Sdk" />
    //- Core/i18n/default.json
    {}
    //- Core/Code.cs
    ${code}
    //- Stall/Stall.csproj
    <Project Sdk="Microsoft.NET.Sdk"><ItemGroup>${reference}</ItemGroup></Project>
    //- Stall/i18n/default.json
    {}
  `);
}

test.each([
  'public class Menu(ITranslationHelper t) { public string M() => t.Get("no"); }',
  'public class Menu { ITranslationHelper t; public Menu(ITranslationHelper t) { this.t = t; } string M(string n) => t.Get($"{n}.title"); }',
  'public static class Menu { public static string M(IModHelper helper) => helper.Translation.Get("no"); }',
])('a library may be handed the table of another mod: %s', (code) => check(code));

test.each([
  `public class ModEntry : Mod { public override void Entry(IModHelper helper) { helper.Translation.Get(${NO}); } }`,
  `public class ModEntry : Mod { public void M() { Helper.Translation.Get(${NO}); } }`,
  `class Menu(ITranslationHelper t) { public string M() => t.Get(${NO}); }`,
  `public class Menu(ITranslationHelper t) { string M() => t.Get(${NO}); } class ModEntry : Mod { void M() { new Menu(Helper.Translation); } }`,
])('a library has its own table too: %s', (code) => check(code));

test('a mod that no project refers to is no library', () =>
  check(`public class Menu(ITranslationHelper t) { public string M() => t.Get(${NO}); }`, ''));
