import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, open, striate, test } from './helpers.js';

test('the packed package installs elsewhere, and serves, computes and imports with types', async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), 'striate-'));
  const run = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 26 });
  let server;
  try {
    // From a copy without scripts: packing would build again, under the other tests' feet.
    const { scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(scripts.prepare).toContain('build');
    for (const name of [...manifest.files, 'README.md', 'LICENSE'])
      cpSync(name, join(folder, 'source', name), { recursive: true });
    writeFileSync(join(folder, 'source/package.json'), JSON.stringify(manifest));
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    const tarball = run('npm', 'pack', './source', '--silent').trim();
    rmSync(join(folder, 'source'), { recursive: true });
    run('npm', 'install', '--offline', '--no-audit', `./${tarball}`);

    copyFileSync('public/images/grass.png', join(folder, 'lawn.png'));
    const { alpha } = striate('compute', '#/population-code/slope?images=grass').values;
    const computed = JSON.parse(
      run('npx', '--offline', 'striate', 'compute', '#/population-code/slope', '--image', 'lawn.png'),
    );
    expect(computed.values.alpha).toBeCloseTo(alpha, 6);

    const program = (bytes) =>
      `import { readImage, spectralSlope } from 'striate'; console.log(spectralSlope(await readImage(${bytes})).alpha.toFixed(9));`;
    writeFileSync(join(folder, 'use.js'), `import fs from 'node:fs'; ${program('fs.readFileSync("lawn.png")')}`);
    expect(Number(run(process.execPath, 'use.js'))).toBeCloseTo(alpha, 6);
    writeFileSync(
      join(folder, 'use.ts'),
      `${program('new Uint8Array()')}\n// @ts-expect-error\nspectralSlope('lawn');`,
    );
    run(
      process.execPath,
      resolve('node_modules/typescript/bin/tsc'),
      'use.ts',
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
    );

    server = spawn(join(folder, 'node_modules/.bin/striate'), ['--port', '0']);
    const [address] = /http\S+/.exec(await once(server.stdout, 'data'));
    await expect((await open(page, `${address}#/cortical-map/look`)).locator('.stage canvas')).toHaveCount(3);
  } finally {
    await page.close();
    server?.kill();
    rmSync(folder, { recursive: true });
  }
});
