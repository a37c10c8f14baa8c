import { convert } from '../../edits/translation/conversion';
import type { Direction } from '../../edits/translation/nesting/reshape';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { BadInput, Exit, type ExitStatus } from '../exit';
import { Selection } from '../selection';
import { complain, print, printable, shownPath } from '../terminal';

export interface ConvertOptions {
  readonly write?: boolean;
}

export function convertCommand(path: string, direction: Direction, { write = false }: ConvertOptions): ExitStatus {
  const selection = new Selection([path]);
  const { mod, file } = langFileIn(selection, path);
  const conversion = convert(mod, file, direction);
  const target = shownPath(conversion.path);
  const isNewSource = conversion.path === file.sourceToBe;
  const removesSource = conversion.path === file.output;

  if (!write) {
    process.stdout.write(conversion.text);
    if (isNewSource) {
      const advice = `--write keeps this one flat and saves the nested text as its source, ${target}.`;
      complain(`The game drops a nested lang file. ${advice}`);
    }
    if (removesSource) complain(`--write leaves this text in ${target}, and removes its source.`);
  } else if (removesSource) {
    selection.write(conversion.changes);
    print(printable(`Removed ${shownPath(file.path)}. From now on, edit ${target}.`));
  } else if (conversion.changes.length === 0) {
    print(printable(`${target} needs no change.`));
  } else {
    selection.write(conversion.changes);
    const sentences = [`Wrote ${target}.`];
    if (isNewSource) {
      sentences.push(`The game drops nested files, so ${shownPath(file.path)} is flat.`);
      sentences.push('From now on, edit the source and run "modlang build".');
    }
    print(printable(sentences.join(' ')));
  }
  return Exit.Fine;
}

function langFileIn(selection: Selection, typed: string): { mod: Mod; file: LangFile } {
  const [path = ''] = selection.roots;
  const mod = selection.workspace.modOf(path);
  const file = mod?.langFile(path);
  if (file?.source.unreadable) throw new BadInput(`${typed} cannot be read: ${file.source.unreadable}.`);
  if (mod && file) return { mod, file };

  const source = mod?.langFiles.find(({ output }) => output === path);
  if (source) throw new BadInput(`${typed} is generated. Convert its source, ${shownPath(source.path)}.`);
  const unloaded = mod?.layout.unloadedFiles.find((candidate) => candidate.path === path);
  throw new BadInput(unloaded?.message ?? `${typed} is not a lang file of a mod.`);
}
