// No C# may hang the analysis, make it lose a key, or make the editor differ from a fresh check.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matchesPattern } from '../../server/src/symbols/pattern';
import { SEEDED } from '../support/cases';
import { indexOf } from '../support/examples';
import { Project } from '../support/fixture';
import { EN, VINTAGE_STORY } from '../support/mods';
import { anyMethod, anyProgram, keysLookedUpBy, sourceOf } from '../support/programs';

const runs = (share) => ({ ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) / share });
const TEXTS = `//- ${EN}\n{ "x": "X", "y": "Y" }`;
const projectOf = (program) =>
  new Project(
    VINTAGE_STORY,
    TEXTS,
    ...program.map((method, number) => `//- C${number}.cs\n${sourceOf(method, number)}`),
  );

test('every key that a program looks up fits one of its references', { timeout: 600_000 }, () => {
  let [all, exact] = [0, 0];
  const property = fc.property(anyProgram, fc.array(fc.boolean(), { minLength: 3 }), (program, coins) => {
    const references = projectOf(program).mod.references.all.filter(({ isForwarding }) => !isForwarding);
    for (const key of keysLookedUpBy(program, coins)) {
      const fitting = references.filter((reference) => matchesPattern(reference.key, key));
      expect(fitting, `${key} in\n${program.map(sourceOf).join('\n')}`).not.toEqual([]);
      all++;
      if (fitting.some((reference) => reference.key.length === 1)) exact++;
    }
  });
  fc.assert(property, runs(10));
  // Holes alone would fit anything.
  expect(exact / all).toBeGreaterThan(0.6);
});

test('after edits of such a program, the live index equals a fresh one', { timeout: 600_000 }, () => {
  const edits = fc.array(fc.tuple(fc.nat(2), anyMethod), { minLength: 1, maxLength: 3 });
  const property = fc.property(anyProgram, edits, (original, steps) => {
    const program = [...original];
    const live = projectOf(program);
    for (const [number, method] of steps) {
      indexOf(live.workspace);
      program[number] = method;
      live.save(`C${number}.cs`, `${sourceOf(method, number)}\n`);
      expect(indexOf(live.workspace)).toEqual(indexOf(projectOf(program).workspace));
    }
  });
  fc.assert(property, runs(50));
});

describe('a plain typo is still found beside', () => {
  const each = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');
  const inMethod = (code) => `void M(string p) { ${code} }`;

  test.each([
    [
      'fields that all feed each other',
      `${each(60, (at) => `string f${at};`)} ${inMethod(`${each(3600, (at) => `f${at % 60} = f${(at / 60) | 0} + f${at % 7};`)} Lang.Get(f0);`)}`,
    ],
    [
      'methods that double at each step',
      `${each(60, (at) => `string K${at}(string p) => K${at + 1}(p) + K${at + 1}(p + "a");`)} string A => Lang.Get(K0(""));`,
    ],
    [
      'wrappers that all call each other',
      each(30, (at) => `void W${at}(string p) { Lang.Get(p); ${each(30, (other) => `W${other}(p + "a");`)} }`),
    ],
    [
      'a long row of variables',
      inMethod(`var v0 = p; ${each(5000, (at) => `var v${at + 1} = v${at};`)} Lang.Get(v5000.Name);`),
    ],
    [
      'a variable with many values and many lookups',
      inMethod(`var k = p; ${each(1500, (at) => `if (b) k += "${at}"; Lang.Get(k);`)}`),
    ],
    [
      'a text that is handed round',
      `${each(40, (at) => `void H${at}(string t) { ${each(40, (other) => `H${other}(t);`)} }`)} ${inMethod(each(200, () => 'H0(Lang.Get("grove:x"));'))}`,
    ],
    [
      'collections that hold themselves',
      'List<string> a = b.ToList(), b = a.Select(x => a[0] + x).ToList(); string A => Lang.Get(a[n] + b.First());',
    ],
    [
      'constructors and classes that call themselves',
      'class D : E { string k; D(string p) : this(p) { k = new D(k).k; } string A => Lang.Get(new D("").k); } class E : D { }',
    ],
    ['a long chain of calls', inMethod(`a${'.B(Lang.Get(p))'.repeat(5000)};`)],
    [
      'a long row of operators',
      inMethod(`Lang.Get(p${' + a - b ?? c'.repeat(5000)}); Lang.Get(${'a ? p : '.repeat(5000)}p);`),
    ],
    [
      'deep nesting',
      inMethod(`${'if (a) { x => !('.repeat(3000)}Lang.Get(p)${'); }'.repeat(3000)} ${'if (a) '.repeat(3000)};`),
    ],
    [
      'a long row of branches',
      inMethod(`var k = p; ${each(3000, (at) => `if (n == ${at}) k = "grove:x"; else`)} k = p; Lang.Get(k);`),
    ],
  ])('%s', { timeout: 60_000 }, (_, members) => {
    const project = new Project(VINTAGE_STORY, TEXTS).save(
      'A.cs',
      `class A { ${members} string Typo => Lang.Get("grove:typo"); }`,
    );
    expect(project.diagnostics('A.cs').map(({ key }) => key)).toContain('grove:typo');
  });
});

test('a file whose values take too many ways says so', () => {
  const lookups = 'if (b) k += "a"; Lang.Get(k);'.repeat(300);
  const project = new Project(VINTAGE_STORY, TEXTS).save('A.cs', `class A { void M() { var k = ""; ${lookups} } }`);
  expect(project.codes('A.cs')).toContain('info limit');
});
