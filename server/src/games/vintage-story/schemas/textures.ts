// How LibATex gets from the options of an animation to its two images.

import { filesBelow, findFile } from '../../../schema/resources';
import type { Rules } from '../../../schema/schema';
import type { OwningMod, BoundNode } from '../../../schema/boundNode';
import type { Diagnostic } from '../../../text/diagnostic';
import { nearest } from '../../../text/nearest';
import { diskPathsOf, sourcesOf } from '../../shared/mounts';
import { GAME_DOMAINS } from '../data/assetFinder';

/** The start of the names of an image's three options. */
export type Role = 'Animation' | 'Target';

export interface Texture {
  readonly domain: string;
  readonly path: string;
  /** The option that names it. */
  readonly option: BoundNode | undefined;
  readonly file: string | undefined;
}

const QUALIFIED = /^([^:]*):(.*)$/s;

const foldersOf = (domain: string): string[] =>
  (domain === 'game' ? GAME_DOMAINS : [domain.toLowerCase()]).map((it) => `assets/${it}/textures`);
const homesAround = (owner: OwningMod): OwningMod[] => [owner, ...owner.otherVisibleMods()];

function textureAt(owner: OwningMod, domain: string, path: string, option: BoundNode | undefined): Texture {
  const files = homesAround(owner).flatMap(({ db, layout }) =>
    foldersOf(domain)
      .flatMap((folder) => sourcesOf(layout, `${folder}/${path}.png`))
      .map(({ folder, relative }) => findFile(db, folder, relative))
      .filter((file) => file !== undefined),
  );
  return { domain, path, option, file: files[0] };
}

function pathsIn(owner: OwningMod, domain: string): string[] {
  const folders = /^[\w-]+$/.test(domain)
    ? homesAround(owner).flatMap(({ layout }) => foldersOf(domain).flatMap((folder) => diskPathsOf(layout, folder)))
    : [];
  return folders
    .flatMap((folder) => filesBelow(owner.db, folder, ['.png']))
    .map((path) => path.slice(0, -'.png'.length).toLowerCase());
}

function domainOf(animation: BoundNode, role: Role): string {
  const candidates = [
    animation.field(`${role}ModDomain`)?.text,
    QUALIFIED.exec(animation.field(`${role}QualifiedPath`)?.text ?? '')?.[1],
  ];
  return candidates.find(Boolean) ?? animation.origin.owner.layout.name;
}

/** The qualified path is tried first. One in another mod's domain is taken on trust. */
export function textureOf(animation: BoundNode, role: Role): Texture {
  const { owner } = animation.origin;
  const [short, qualified] = [animation.field(`${role}Path`), animation.field(`${role}QualifiedPath`)];
  const [, domain, path] = QUALIFIED.exec(qualified?.text ?? '') ?? [];
  const first = domain === undefined ? undefined : textureAt(owner, domain, path ?? '', qualified);
  if (first && (first.file !== undefined || !short?.text || first.domain !== owner.layout.name)) return first;
  return textureAt(owner, domainOf(animation, role), short?.text ?? '', short ?? qualified);
}

export function* diagnosticsOfTexture(animation: BoundNode, role: Role): Generator<Diagnostic> {
  const { owner } = animation.origin;
  const { domain, path, option, file } = textureOf(animation, role);
  const dropped = 'LibATex drops this animation.';
  if (file !== undefined) return;
  if (path === '' || !option) {
    yield (option ?? animation).diagnostic(
      'warning',
      `This needs ${role}Path, or ${role}QualifiedPath in the form domain:path. ${dropped}`,
    );
    return;
  }

  const before = option.text.slice(0, -path.length);
  const bare = path.replace(/^textures\/|\.png$/gi, '');
  if (path.includes(':'))
    yield option.diagnostic('warning', `A domain belongs in ${role}QualifiedPath or ${role}ModDomain. ${dropped}`);
  else if (bare !== path)
    yield option.suggest(
      option.diagnostic('warning', `textures/ and .png are always added. ${dropped}`),
      before + bare,
    );
  else if (domain === owner.layout.name) {
    const meant = nearest(path, pathsIn(owner, domain), 3);
    yield option.suggest(
      option.diagnostic('warning', `There is no assets/${domain}/textures/${path}.png. ${dropped}`),
      meant && before + meant,
    );
  }
}

export const texturePath = (role: Role, isQualified: boolean): Rules => ({
  link(option) {
    const texture = option.parent && textureOf(option.parent, role);
    return texture?.option === option ? texture.file : undefined;
  },
  complete({ parent, origin: { owner } }, typed) {
    const domain = isQualified || !parent ? (QUALIFIED.exec(typed)?.[1] ?? owner.layout.name) : domainOf(parent, role);
    return {
      start: 0,
      choices: pathsIn(owner, domain).map((path) => ({ label: isQualified ? `${domain}:${path}` : path })),
    };
  },
});
