import fs from 'node:fs';
import { expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { contributes } from '../../package.json';

await oniguruma.loadWASM(fs.readFileSync('node_modules/vscode-oniguruma/release/onig.wasm'));
const registry = new textmate.Registry({
  onigLib: Promise.resolve({
    createOnigScanner: (patterns) => new oniguruma.OnigScanner(patterns),
    createOnigString: (text) => new oniguruma.OnigString(text),
  }),
  loadGrammar: async (scope) =>
    JSON.parse(fs.readFileSync(contributes.grammars.find(({ scopeName }) => scopeName === scope).path, 'utf8')),
});

/** The pieces of a text whose innermost scope starts with `wanted`. */
async function piecesScoped(grammarScope, text, wanted) {
  const grammar = await registry.loadGrammar(grammarScope);
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes.at(-1).startsWith(wanted))
      .map((it) => line.slice(it.startIndex, it.endIndex));
  });
}

test.each([
  [`{ bare: 1, 'single': 2, "double": "a: b" }`, 'support.type.property-name', ['bare', "'single'", '"double"']],
  ['{ "a": "{0} and {1:0.#} for {playername}" }', 'variable', ['{0}', '{1:0.#}', '{playername}']],
  ['{ "a": "{p0:none|# fig}" }', 'variable', ['{p0:', '|', '#', '}']],
  ['{ "a": "<a href=\\"x\\">y</a> 1 < 2" }', 'entity.name.tag', ['<a', '>', '</a', '>']],
  ['{ "a": "http://b\nc" } // note', 'comment', ['// note']],
  ['{ "a": "\\q \\\'" }', 'invalid', ['\\q']],
  ['{ "a": "{{ who }} {{i18n:a.{{Day}} |b=1}}" }', 'variable', ['{{ who', ' }}', '{{i18n', '{{Day', '}}', '}}']],
  ['{ "a": "${he^she}$ a^b ${{cost}}" }', 'keyword', ['${', '^', '}$']],
  ['{ "a-*": "*" }', 'keyword', ['*']],
])('JSON: %s', async (text, scope, pieces) => {
  expect(await piecesScoped('source.json.modlang', text, scope)).toEqual(pieces);
});

const HJSON = `# head
Items: {
	Lamp.Name: Lamp: the "best" // no comment
	Count: 5 // comment
	Tip:
		'''
		Not: a name {0} {$Other.Key@1}
		'''
	Quoted: "{^0:a;b} [c/FF0000:red]" # last
	After: text
}
End: x`;

test.each([
  ['support.type.property-name', ['Items', 'Lamp.Name', 'Count', 'Tip', 'Quoted', 'After', 'End']],
  ['comment', ['# head', '// comment', '# last']],
  ['variable', ['{0}', '{^0:', ';', '}']],
  ['entity.name.type', ['Other.Key']],
  ['entity.name.tag', ['[c/FF0000:', ']']],
])('Hjson: %s', async (scope, pieces) =>
  expect(await piecesScoped('source.hjson.modlang', HJSON, scope)).toEqual(pieces),
);
