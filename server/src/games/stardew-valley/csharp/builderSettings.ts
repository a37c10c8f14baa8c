// The MSBuild properties of the package that generates a class from a mod's default texts.
// Source: ModTranslationClassBuilder, TranslationClassBuilder.cs, Execute and ReadOption.

import { memoizeWeak } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';

export interface BuilderSettings {
  readonly isUsed: boolean;
  readonly className: string;
  /** Absent when the class is in the project's root namespace, which the project's code sees anyway. */
  readonly namespace: string | undefined;
  /** Members may be written by hand in a shared project that is not at hand. */
  readonly mayHaveUnseenMembers: boolean;
}

const withoutComments = memoizeWeak(({ text }: SourceFile) => text.replace(/<!--[^]*?-->/g, ''));

/** `files` are the project file and what it imports, the most specific first. */
export function readBuilderSettings(files: readonly SourceFile[]): BuilderSettings {
  const text = files.map(withoutComments).join('\n');
  const importedSharedProjects = new Set(text.toLowerCase().match(/[^"\\/]+\.projitems(?=")/g));
  const foundSharedProjects = files.filter(({ path }) => /\.projitems$/i.test(path));
  const lacksSharedProject = importedSharedProjects.size > foundSharedProjects.length;
  const isPartial = /\bpartial\b/.test(optionIn(text, 'ClassModifiers') ?? '');
  return {
    isUsed: /<(Global)?PackageReference\b[^>]*ModTranslationClassBuilder/i.test(text),
    className: optionIn(text, 'ClassName') ?? 'I18n',
    namespace: optionIn(text, 'Namespace'),
    mayHaveUnseenMembers: isPartial && lacksSharedProject,
  };
}

function optionIn(projectText: string, name: string): string | undefined {
  const element = new RegExp(`<TranslationClassBuilder_${name}\\b[^>]*>\\s*([\\w. ]*\\w)\\s*<`, 'i');
  return element.exec(projectText)?.[1];
}
