// Strings that name files of a content pack.

import { filesBelow, findFile } from '../../../schema/resources';
import type { Choice, Rules } from '../../../schema/schema';
import type { BoundNode } from '../../../schema/boundNode';
import { fieldOf, stringsIn } from '../../../syntax/tree';
import type { Diagnostic } from '../../../text/diagnostic';
import { nearest } from '../../../text/nearest';
import { type Span, spanOfMatch, textOf } from '../../../text/span';
import { quoted } from '../../../text/wording';
import { patchTokensIn, trimmed } from '../contentPatcher/patchTokens';

const AUDIO = ['.ogg', '.wav'];
const CONTENT = ['.png', '.json', '.tmx', '.tbin', '.xnb', '.fnt'];

const filesOfPack = ({ origin: { owner } }: BoundNode, extensions: readonly string[]): string[] =>
  filesBelow(owner.db, owner.layout.root, extensions);

function fileAt({ text, origin: { owner } }: BoundNode, part: Span): string | undefined {
  const find = (path: string): string | undefined => findFile(owner.db, owner.layout.root, path);
  return find(textOf(text, part)) ?? find(`${textOf(text, part)}.xnb`);
}

function missingFiles(
  value: BoundNode,
  parts: readonly Span[],
  extensions: readonly string[],
  effect: string,
): Diagnostic[] {
  return parts
    .filter((part) => fileAt(value, part) === undefined)
    .map((part) => {
      const path = textOf(value.text, part);
      const diagnostic = value.diagnostic('warning', `The pack has no file ${quoted(path)}, so ${effect}.`, part);
      return value.suggest(diagnostic, nearest(path, filesOfPack(value, extensions), 2));
    });
}

function rulesFor(pathsIn: (value: BoundNode) => Span[]): Pick<Rules, 'link'> {
  return { link: (value) => pathsIn(value).map((part) => fileAt(value, part))[0] };
}

function listedPathsIn({ text }: BoundNode): Span[] {
  const tokens = patchTokensIn(text);
  return Array.from(text.matchAll(/[^,]+/g), (match) => trimmed(text, spanOfMatch(match))).filter(
    ({ start, end }) => end > start && !tokens.some((token) => token.start < end && start < token.end),
  );
}

const absolutePathsIn = ({ text }: BoundNode): Span[] =>
  patchTokensIn(text).flatMap(({ name, inner, segments }) =>
    name.toLowerCase() === 'absolutefilepath' && inner.length === 0 ? segments.slice(0, 1) : [],
  );

/** A patch that asks whether a file is there expects that it may not be. */
const isGuarded = ({ node }: BoundNode): boolean =>
  [...stringsIn(fieldOf(node.parent?.parent, 'When'), { withNames: true })].some(({ value }) =>
    /HasFile/i.test(String(value)),
  );

export const fromFile: Rules = {
  ...rulesFor(listedPathsIn),
  check: (value) =>
    isGuarded(value) ? [] : missingFiles(value, listedPathsIn(value), CONTENT, 'this patch is not applied'),
  complete: (value, typed) => ({
    start: typed.length - typed.slice(typed.lastIndexOf(',') + 1).trimStart().length,
    choices: typed.includes('{{') ? [] : filesOfPack(value, CONTENT).map((label) => ({ label })),
  }),
};

export const audioFile: Rules = {
  ...rulesFor(absolutePathsIn),
  *check(value) {
    yield* missingFiles(value, absolutePathsIn(value), AUDIO, 'the cue does not play');
    const isInPack = !value.hasToken && fileAt(value, { start: 0, end: value.text.length }) !== undefined;
    if (!isInPack) return;
    const diagnostic = value.diagnostic(
      'warning',
      'The game looks for this path in its own Content folder, not in the pack.',
    );
    yield value.suggest(diagnostic, `{{AbsoluteFilePath: ${value.text}}}`);
  },
  complete(value, typed) {
    const start = /^.*\{\{\s*AbsoluteFilePath\s*:\s*/i.exec(typed)?.[0].length;
    const choiceOf = (path: string): Choice => ({
      label: start === undefined ? `{{AbsoluteFilePath: ${path}}}` : path,
    });
    return { start: start ?? 0, choices: filesOfPack(value, AUDIO).map(choiceOf) };
  },
};
