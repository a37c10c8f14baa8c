import type { Helper } from '../../code/lookups/helpers';
import type { NamedHole } from '../../games/extractionRules';
import { outlineOf } from '../../syntax/csharp/outline/outline';
import { insertAt, replaceSpan, type TextEdit } from '../../text/edit';
import { lineBreakOf } from '../../text/lines';
import type { SourceFile } from '../../text/sourceFile';
import type { Mod } from '../../workspace/mod';
import type { CodeLiteral } from './literals';

export function callEdits(mod: Mod, literal: CodeLiteral, key: string, holes: readonly NamedHole[]): TextEdit[] {
  const { extraction } = mod.game;
  const { file, program, type } = literal.scope;
  const values = extraction.valuesOf(holes);
  const fits = ({ prefix, takesValues }: Helper): boolean =>
    key.startsWith(prefix) && (takesValues || holes.length === 0);
  const helper = mod.codeReader.helpers().find(fits);
  const call = helper
    ? {
        source: `${helper.name}(${[JSON.stringify(key.slice(helper.prefix.length)), ...values].join(', ')})`,
        using: helper.namespace,
      }
    : extraction.callOf(key, holes, literal.scope, mod);

  const { using = '' } = call;
  const isInView =
    using === '' ||
    `${type?.namespace ?? ''}.`.startsWith(`${using}.`) ||
    program.types.usingsIn(file).some(({ target, alias }) => target === using && !alias);
  return [replaceSpan(literal, call.source), ...(isInView ? [] : [addUsing(file, using)])];
}

function addUsing(file: SourceFile, namespace: string): TextEdit {
  const { text } = file;
  const head = text.slice(0, outlineOf(file).types[0]?.start);
  const lines = [...head.matchAll(/^using ([\w.]+);.*?(\r?\n)/gm)];
  const before = lines.findLast(([, name = '']) => name < namespace || name.startsWith('System'));
  return insertAt(
    before ? before.index + before[0].length : (lines[0]?.index ?? 0),
    `using ${namespace};${lineBreakOf(text)}`,
  );
}
