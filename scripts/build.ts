import { writeFileSync } from 'node:fs';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { licencesOfBundledPackages } from './licences';

/** These libraries are half of the program's bytes, and most commands never need them. Each gets a file of its own. */
const LOADED_ON_DEMAND = {
  protocol: 'vscode-languageserver/node',
  encodings: 'iconv-lite',
  pictures: 'server/src/features/pictureLibrary.ts',
  workbooks: 'server/src/host/workbookLibraries.ts',
};

const leaveOutOnDemand: Plugin = {
  name: 'leave-out-on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /^vscode-languageserver(\/node)?$/ }, () => ({
      path: './protocol.js',
      external: true,
    }));
    bundler.onResolve({ filter: /^iconv-lite$/ }, () => ({ path: './encodings.js', external: true }));
    bundler.onResolve({ filter: /\/pictureLibrary$/ }, () => ({ path: './pictures.js', external: true }));
    bundler.onResolve({ filter: /\/workbookLibraries$/ }, () => ({ path: './workbooks.js', external: true }));
  },
};

/** Escapes all that is not ASCII. One wider character makes Node keep the whole source at two bytes a character. */
function asAscii(source: string): string {
  return source.replace(/[^\0-\x7f]/g, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return `\\u${code.padStart(4, '0')}`;
  });
}

async function bundleForNode(options: Pick<BuildOptions, 'entryPoints' | 'plugins'>): Promise<Metafile> {
  const { metafile, outputFiles } = await build({
    ...options,
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    // The `main` build of jsonc-parser loads its parts in a way that a bundler cannot follow.
    mainFields: ['module', 'main'],
    minifySyntax: true,
    sourcemap: true,
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
  for (const { path, text } of outputFiles) {
    const mode = text.startsWith('#!') ? 0o755 : 0o644;
    writeFileSync(path, asAscii(text), { mode });
  }
  return metafile;
}

async function buildAll(): Promise<void> {
  await build({
    entryPoints: ['table', 'animation'].flatMap((page) => [
      { in: `client/webview/${page}/main.ts`, out: page },
      { in: `client/webview/${page}/${page}.css`, out: page },
    ]),
    outdir: 'dist',
    bundle: true,
    logLevel: 'warning',
  });
  const bundles = await Promise.all([
    bundleForNode({ entryPoints: { modlang: 'server/src/cli/main.ts' }, plugins: [leaveOutOnDemand] }),
    bundleForNode({ entryPoints: { extension: 'client/src/extension.ts', ...LOADED_ON_DEMAND } }),
  ]);
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licencesOfBundledPackages(bundles));
}

void buildAll();
