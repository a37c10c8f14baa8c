import { namesAbove, nodeAt, spanOf } from '../../../syntax/tree';
import { stemOf } from '../../../text/paths';
import { textOf } from '../../../text/span';
import type { CallSite, ExtractionRules, Hole, NamedHole } from '../../extractionRules';
import type { ModView } from '../../modView';
import { GeneratedClass, memberNameOf } from './generatedClass';
import { isInModClass, tableInReach } from './tableInReach';
import { isForContentPatcher } from '../contentPatcher/contentPack';
import { patchTokensIn } from '../contentPatcher/patchTokens';
import { fileFormat } from '../translation/langFile';
import { tokensIn } from '../translation/tokens';

/** Strings in these hold what the player reads; the others say what to patch, and when. */
const EDITS = /^(entries|fields|value|maptiles)$/i;

/** Tokens have no formats, so the caller applies them. */
const valueOf = ({ source, format }: Hole): string => (format ? `$"{${source}${format}}"` : source);

const valuesOf = (holes: readonly NamedHole[]): string[] =>
  holes.length > 0
    ? [
        `new { ${holes.map((hole) => (hole.name === valueOf(hole) ? hole.name : `${hole.name} = ${valueOf(hole)}`)).join(', ')} }`,
      ]
    : [];

export const extraction: ExtractionRules = {
  keyFrom: (groups) => groups.map((words) => words.join('-').toLowerCase()).join('.'),
  textOf: (parts) => parts.map((part) => (typeof part === 'string' ? part : `{{${part.name}}}`)).join(''),
  valuesOf,

  callOf(key, holes, site, mod) {
    const { className: name, isUsed, namespace } = new GeneratedClass(mod).settings;
    if (isUsed) {
      // Each token of the text becomes a parameter, and there is no value for one that is typed out.
      if (site.parts.some((part) => typeof part === 'string' && tokensIn(part).length > 0)) return undefined;
      const values = holes.map((hole) => `${hole.name}: ${valueOf(hole)}`);
      return {
        owner: { name, namespace: namespace ?? rootNamespaceFor(site, name, mod) },
        source: `${memberNameOf(key, name)}(${values.join(', ')})`,
      };
    }
    const table = tableInReach(site);
    const lookup = `Get(${[JSON.stringify(key), ...valuesOf(holes)].join(', ')})`;
    // `Get` gives a Translation, which only converts to a string (SMAPI, Translation.cs).
    return table && { ...table, source: `${table.source}.${lookup}${site.becomesString ? '' : '.ToString()'}` };
  },

  // SMAPI sets Helper after it has constructed the mod (SCore.TryLoadMod), and the mod hands it on later still.
  isTooEarly: (site) => site.runsAtCreation && (site.member.modifiers.includes('static') || isInModClass(site)),

  inData(file, offset, mod) {
    const { root, error } = fileFormat.parse(file.text);
    const node = root && !error && isForContentPatcher(mod) ? nodeAt(root, offset) : undefined;
    const names = node ? namesAbove(node) : [];
    const isName = node?.parent?.type === 'property' && node.parent.children?.[0] === node;
    if (node?.type !== 'string' || isName || !names.some((name) => EDITS.test(name))) return undefined;

    const text = String(node.value);
    const tokens = patchTokensIn(text).filter(
      (token, _, all) => !all.some(({ start, end }) => start < token.start && token.end <= end),
    );
    if (tokens.some(({ name, isClosed }) => !isClosed || name.toLowerCase() === 'i18n')) return undefined;
    const parts = tokens.flatMap((token, index) => [
      text.slice(tokens[index - 1]?.end ?? 0, token.start),
      { source: textOf(text, token), format: '', name: token.name.replace(/\W/g, '') },
    ]);
    return {
      ...spanOf(node),
      parts: [...parts, text.slice(tokens.at(-1)?.end ?? 0)],
      context: [EDITS.test(names.at(-1) ?? '') ? stemOf(file.path) : (names.at(-1) ?? '').replace(/\{\{.*?\}\}/g, '')],
      write: (key, holes) =>
        `{{i18n:${key}${holes.map(({ name, source }) => ` |${name}=${source}`).join('')}${holes.length > 0 ? ' ' : ''}}}`,
    };
  },
};

/** Where the generated class is unless the project says otherwise. None if the file sees it already. */
function rootNamespaceFor({ file }: CallSite, className: string, mod: ModView): string | undefined {
  if (new RegExp(`(?<![\\w.])${className}\\.\\w+\\(`).test(file.text)) return undefined;
  const { projectFiles } = mod.layout;
  const projectName = stemOf(projectFiles[0] ?? '').replace(/[ -]/g, '_');
  const settings = projectFiles.map((path) => mod.read(path)?.text ?? '').join('\n');
  const written = /<RootNamespace>\s*(.*?)\s*</.exec(settings)?.[1] ?? projectName;
  const namespace = written.replace(/\$\(MSBuildProjectName\)/i, projectName);
  return /^[\w.]+$/.test(namespace) ? namespace : undefined;
}
