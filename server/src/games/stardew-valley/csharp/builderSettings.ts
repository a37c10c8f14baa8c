import { memoizeWeak } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';

/** How a project has set up the package that generates a class from its default texts. */
export interface BuilderSettings {
  readonly isUsed: boolean;
  readonly className: string;
  /** Absent when it is the project's root namespace, which its code sees anyway. */
  readonly namespace: string | undefined;
  /** Members may be written by hand in a shared project that is not at hand. */
  readonly mayHaveUnseenMembers: boolean;
}

const withoutComments = memoizeWeak(({ text }: SourceFile) => text.replace(/<!--[^]*?-->/g, ''));

/** `files` are the project file and what it imports, the most specific first. */
export function readBuilderSettings(files: readonly SourceFile[]): BuilderSettings {
  const text = files.map(withoutComments).join('\n');
  const property = (name: string): string | undefined =>
    new RegExp(`<TranslationClassBuilder_${name}\\b[^>]*>\\s*([\\w. ]*\\w)\\s*<`, 'i').exec(text)?.[1];
  const imported = new Set(text.toLowerCase().match(/[^"\\/]+\.projitems(?=")/g));
  const lacksSharedProject = imported.size > files.filter(({ path }) => /\.projitems$/i.test(path)).length;
  return {
    isUsed: /<(Global)?PackageReference\b[^>]*ModTranslationClassBuilder/i.test(text),
    className: property('ClassName') ?? 'I18n',
    namespace: property('Namespace'),
    mayHaveUnseenMembers: /\bpartial\b/.test(property('ClassModifiers') ?? '') && lacksSharedProject,
  };
}
