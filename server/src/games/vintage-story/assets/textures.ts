// How LibATex gets from the options of an animation to its two images.

import { filesBelow, findFile } from '../../../assets/resources';
import type { Rules } from '../../../assets/schema';
import type { Home, Value } from '../../../assets/value';
import type { Fault } from '../../../text/fault';
import { nearest } from '../../../text/nearest';
import { diskPathsOf, sourcesOf } from '../../shared/mounts';
import { GAME_DOMAINS } from '../data/assetFinder';

/** The start of the names of an image's three options. */
export type Role = 'Animation' | 'Target';

export interface Texture {
  readonly domain: string;
  readonly path: string;
  /** The option that names it. */
  readonly option: Value | undefined;
  readonly file: string | undefined;
}

const QUALIFIED = /^([^:]*):(.*)$/s;

const foldersOf = (domain: string): string[] =>
  (domain === 'game' ? GAME_DOMAINS : [domain.toLowerCase()]).map((it) => `assets/${it}/textures`);
const homesAround = (home: Home): Home[] => [home, ...home.neighbours()];

function textureAt(home: Home, domain: string, path: string, option: Value | undefined): Texture {
  const files = homesAround(home).flatMap(({ resources, layout }) =>
    foldersOf(domain)
      .flatMap((folder) => sourcesOf(layout, `${folder}/${path}.png`))
      .map(({ folder, relative }) => findFile(resources, folder, relative))
      .filter((file) => file !== undefined),
  );
  return { domain, path, option, file: files[0] };
}

function pathsIn(home: Home, domain: string): string[] {
  const folders = /^[\w-]+$/.test(domain)
    ? homesAround(home).flatMap(({ layout }) => foldersOf(domain).flatMap((folder) => diskPathsOf(layout, folder)))
    : [];
  return folders
    .flatMap((folder) => filesBelow(home.resources, folder, ['.png']))
    .map((path) => path.slice(0, -'.png'.length).toLowerCase());
}

function domainOf(animation: Value, role: Role): string {
  const candidates = [
    animation.field(`${role}ModDomain`)?.text,
    QUALIFIED.exec(animation.field(`${role}QualifiedPath`)?.text ?? '')?.[1],
  ];
  return candidates.find(Boolean) ?? animation.origin.home.layout.name;
}

/** The qualified path is tried first. One in another mod's domain is taken on trust. */
export function textureOf(animation: Value, role: Role): Texture {
  const { home } = animation.origin;
  const [short, qualified] = [animation.field(`${role}Path`), animation.field(`${role}QualifiedPath`)];
  const [, domain, path] = QUALIFIED.exec(qualified?.text ?? '') ?? [];
  const first = domain === undefined ? undefined : textureAt(home, domain, path ?? '', qualified);
  if (first && (first.file !== undefined || !short?.text || first.domain !== home.layout.name)) return first;
  return textureAt(home, domainOf(animation, role), short?.text ?? '', short ?? qualified);
}

export function* faultsOfTexture(animation: Value, role: Role): Generator<Fault> {
  const { home } = animation.origin;
  const { domain, path, option, file } = textureOf(animation, role);
  const dropped = 'LibATex drops this animation.';
  if (file !== undefined) return;
  if (path === '' || !option) {
    yield (option ?? animation).fault(
      'warning',
      `This needs ${role}Path, or ${role}QualifiedPath in the form domain:path. ${dropped}`,
    );
    return;
  }

  const before = option.text.slice(0, -path.length);
  const bare = path.replace(/^textures\/|\.png$/gi, '');
  if (path.includes(':'))
    yield option.fault('warning', `A domain belongs in ${role}QualifiedPath or ${role}ModDomain. ${dropped}`);
  else if (bare !== path)
    yield option.suggest(option.fault('warning', `textures/ and .png are always added. ${dropped}`), before + bare);
  else if (domain === home.layout.name) {
    const meant = nearest(path, pathsIn(home, domain), 3);
    yield option.suggest(
      option.fault('warning', `There is no assets/${domain}/textures/${path}.png. ${dropped}`),
      meant && before + meant,
    );
  }
}

export const texturePath = (role: Role, isQualified: boolean): Rules => ({
  link(option) {
    const texture = option.parent && textureOf(option.parent, role);
    return texture?.option === option ? texture.file : undefined;
  },
  complete({ parent, origin: { home } }, typed) {
    const domain = isQualified || !parent ? (QUALIFIED.exec(typed)?.[1] ?? home.layout.name) : domainOf(parent, role);
    return {
      start: 0,
      choices: pathsIn(home, domain).map((path) => ({ label: isQualified ? `${domain}:${path}` : path })),
    };
  },
});
