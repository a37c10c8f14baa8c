// What Extract writes, built by Mono's C# compiler (`mcs`) against stubs of the games' APIs.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CONTEXTS, extracted } from '../support/extractContexts';
import { DEFAULT } from '../support/mods';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'modlang-compiler-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function mcs(...args) {
  const options = ['-target:library', '-langversion:experimental', '-warn:0'];
  const { error, status, stderr, stdout } = spawnSync('mcs', [...options, ...args], { cwd: folder, encoding: 'utf8' });
  if (error) throw new Error('These tests need mcs, from the package mono-mcs.', { cause: error });
  return status === 0 ? '' : stderr + stdout;
}

function errorsIn(code) {
  fs.writeFileSync(path.join(folder, 'Code.cs'), code);
  return mcs('-r:Stubs.dll', 'Code.cs');
}

/** What ModTranslationClassBuilder generates, for keys such as `jar.ripe-figs`. */
function generatedClass(project) {
  const methods = Object.entries(JSON.parse(project.text(DEFAULT))).map(([key, text]) => {
    const name = key.replace(/(^|[.-])(.)/g, (_, mark, first) => (mark === '.' ? '_' : '') + first.toUpperCase());
    const parameters = [...String(text).matchAll(/\{\{(\w+)\}\}/g)].map(([, token]) => `object ${token}`);
    return `public static string ${name}(${parameters.join(', ')}) => "";`;
  });
  return `namespace Stall { static class I18n { ${methods.join(' ')} } }`;
}

beforeAll(() => expect(mcs('-out:Stubs.dll', path.join(import.meta.dirname, 'Stubs.cs'))).toBe(''));

test('the stubs tell a Translation from a string', () => {
  expect(errorsIn('class A : StardewModdingAPI.Mod { int M() => Helper.Translation.Get("a").Length; }')).toMatch(
    /CS1061/,
  );
});

function codeAfter(context) {
  const project = extracted(context);
  return project.text('Code.cs') + (context.game === 'builder' ? generatedClass(project) : '');
}

const BUILDABLE = CONTEXTS.filter(({ result, isNewSyntax }) => result !== undefined && !isNewSyntax);
const needsOwnBuild = ({ code }) => code.includes('#define');

// Starting the compiler takes far longer than a file does, so namespaces keep the results apart in one build.
test('every result builds', () => {
  const codes = BUILDABLE.filter((it) => !needsOwnBuild(it)).map(codeAfter);
  codes.forEach((code, n) => fs.writeFileSync(path.join(folder, `Case${n}.cs`), `namespace Case${n} {\n${code}\n}`));
  const errors = mcs('-r:Stubs.dll', ...codes.map((_, n) => `Case${n}.cs`));
  expect(errors, codes.filter((_, n) => errors.includes(`Case${n}.cs`)).join('\n')).toBe('');
});

test.each(BUILDABLE.filter(needsOwnBuild))('%# $code', (context) => expect(errorsIn(codeAfter(context))).toBe(''));
